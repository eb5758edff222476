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
		this.checkGain(what + "gain", gain);
		position = position.as(Array).copy.extend(3, 0).collect(_.asFloat);
		^this.new(channel, nil, gain).movedTo(position)
	}

	// One below -1 is surely in decibels, and would be a blast.
	*checkGain { |what, gain|
		if(OrbitaCheck.isNumber(gain) and: { gain < -1 }) {
			OrbitaError.raise("%: % looks like decibels, but a gain is a factor. Write %.dbamp.",
				what, gain, gain)
		};
		^OrbitaCheck.between(what, gain, -1, loudest)
	}

	*byChannel { |speakers| ^speakers[OrbitaSort.order(speakers.collect(_.channel))] }

	movedTo { |point|
		if(OrbitaVector.length(point) > farthest) {
			OrbitaError.raise(
				"SpeakerLayout: the speaker on channel % would be at %. "
				"No speaker may be more than % m from the listener. Is the unit millimetres?",
				channel, point, farthest
			)
		};
		^this.class.new(channel, point, gain, isSubwoofer)
	}

	onChannel { |number| ^this.class.new(number, position, gain, isSubwoofer) }
	withGain { |factor| ^this.class.new(channel, position, factor, isSubwoofer) }
	distance { ^OrbitaVector.length(position) }

	// Two speakers within a millimetre of each other become one when layouts are combined.
	canShareWith { |other|
		^isSubwoofer.not and: { (other.position - position).abs.sum < 0.001 }
	}

	storeArgs { ^[channel, position, gain, isSubwoofer] }

	== { |that| ^this.compareObject(that, #[channel, position, gain, isSubwoofer]) }
	hash { ^this.instVarHash(#[channel, position, gain, isSubwoofer]) }
}
