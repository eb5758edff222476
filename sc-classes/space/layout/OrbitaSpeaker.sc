// One loudspeaker. A subwoofer has an output and takes no part in panning, and its position may be
// nil. Immutable.
OrbitaSpeaker {
	const <highestChannel = 1023, <farthest = 10000, <loudest = 1000;
	var <channel, <position, <gain, <isSubwoofer;

	*new { |channel, position, gain = 1, isSubwoofer = false|
		^super.newCopyArgs(channel, position, gain, isSubwoofer)
	}

	// From what a user has typed.
	*checked { |what, channel, position, gain|
		var isPoint = position.isKindOf(SequenceableCollection)
		and: { position.size.inclusivelyBetween(2, 3) }
		and: { position.every(OrbitaCheck.isNumber(_)) };
		if(isPoint.not) {
			OrbitaCheck.refuse(what + "position", position, "[x, y, z] or [x, y], in metres")
		};
		channel = OrbitaCheck.whole(what + "channel", channel, 0, highestChannel);
		OrbitaCheck.between(what + "gain", gain, loudest.neg, loudest);
		position = position.as(Array).copy.extend(3, 0).collect(_.asFloat);
		^this.new(channel, nil, gain).movedTo(position)
	}

	*byChannel { |speakers| ^speakers[OrbitaSort.order(speakers.collect(_.channel))] }

	movedTo { |point|
		if(OrbitaVector.length(point) > farthest) {
			OrbitaError.raise(
				"SpeakerLayout: the speaker on channel % would be at %. "
				"No speaker may be more than % m from the listener.",
				channel, point, farthest
			)
		};
		^this.class.new(channel, point, gain, isSubwoofer)
	}

	onChannel { |number| ^this.class.new(number, position, gain, isSubwoofer) }
	distance { ^OrbitaVector.length(position) }

	// Two speakers within a millimetre of each other become one when layouts are combined.
	canShareWith { |other|
		^isSubwoofer.not and: { (other.position - position).abs.sum < 0.001 }
	}

	== { |that| ^this.compareObject(that, #[channel, position, gain, isSubwoofer]) }
	hash { ^this.instVarHash(#[channel, position, gain, isSubwoofer]) }
}
