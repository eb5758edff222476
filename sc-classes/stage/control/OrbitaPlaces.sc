// Where in a hall sources are heard, by the energy vector of the gains that its speakers get.
OrbitaPlaces {
	// In degrees. Panning between two speakers moves the energy vector a little, so a source in
	// the room keeps its own direction up to the first of these, and has lost it by the second.
	const nearAngle = 7, farAngle = 12;
	// An energy vector that is shorter than this has no direction to speak of.
	const leastFocus = 0.1;
	// `home` is the layout whose channels the sources on paths name. The last two are by channel.
	var <hall, <home, isAtHome, <isFlat, laws, gainsByChannel, positions;

	*new { |hall, home| ^super.newCopyArgs(hall, home, hall == home).init }

	init {
		var heights = hall.positions.collect(_[2]);
		isFlat = heights.notEmpty and: { heights.maxItem - heights.minItem < (hall.radius / 20) };
		if(hall.isAmbisonic.not) { laws = OrbitaRoomGains(hall) };
		gainsByChannel = IdentityDictionary.new;
		positions = IdentityDictionary.new
	}

	// Where a channel of the home layout is heard.
	positionOf { |channel|
		^positions[channel] ?? {
			positions[channel] = this.ofChannels(IdentityDictionary[channel -> 1]);
			positions[channel]
		}
	}

	// `gains` go from channels of the home layout to amplitudes. Returns nil for silence.
	ofChannels { |gains|
		var sum = 0, loudest;
		if(gains.every(_ == 0)) { ^nil };
		if(hall.isAmbisonic) { ^this.prInSoundField(gains) };
		gains.keysValuesDo { |channel, gain|
			if(gain != 0) { sum = this.prGainsOf(channel) * gain + sum }
		};
		laws.energyVector(sum) !? { |vector| ^vector * laws.distanceOf(sum) };
		loudest = gains.keys.maxItem { |channel| gains[channel].abs };
		^hall.positionOf(hall.subwoofers.wrapAt(home.subwoofers.indexOf(loudest) ? 0))
	}

	// For a source in the room, which keeps its distance. Speakers that are all at one height say
	// nothing about its height, and so it keeps that too.
	ofPoint { |point, law, spread|
		var heard = laws !? { laws.energyVector(laws.at(point, law, spread)) }, own;
		if(heard.isNil) { ^point };
		if(isFlat.not) { ^this.prTurned(point, heard) };
		own = this.prTurned([point[0], point[1], 0], [heard[0], heard[1], 0]);
		^[own[0], own[1], point[2]]
	}

	prTurned { |point, heard|
		var distance = OrbitaVector.length(point), focus = OrbitaVector.length(heard), angle, part;
		if(distance < 1e-6 or: { focus < 1e-6 }) { ^point };
		angle = (OrbitaVector.dot(point, heard) / (distance * focus)).clip(-1.0, 1.0).acos.raddeg;
		part = angle.linlin(nearAngle, farAngle, 0, 1) * focus.linlin(0, leastFocus, 0, 1).squared;
		^if(part == 0) { point } { blend(point, heard * (distance / focus), part) }
	}

	// In AmbiX the channels add up in phase, so their directions count by amplitude.
	prInSoundField { |gains|
		var sum = 0, total = 0;
		gains.keysValuesDo { |channel, gain|
			sum = this.prDirectionOf(channel) * gain.abs + sum;
			total = total + gain.abs
		};
		^sum * (hall.radius / total)
	}

	prDirectionOf { |channel|
		if(home.subwoofers.includes(channel)) { ^#[0, 0, 0] };
		^OrbitaVector.unit(home.positionOf(channel)) ? #[0, 0, 0]
	}

	prGainsOf { |channel|
		^gainsByChannel[channel] ?? {
			gainsByChannel[channel] = this.prNewGainsOf(channel);
			gainsByChannel[channel]
		}
	}

	// As OrbitaSceneOutput bridges it.
	prNewGainsOf { |channel|
		var gains = Signal.newClear(hall.size);
		if(isAtHome) { ^hall.channels.indexOf(channel) !? gains.put(_, 1) ? gains };
		if(home.subwoofers.includes(channel) and: { hall.subwoofers.notEmpty }) { ^gains };
		^laws.at(this.prDirectionOf(channel) * hall.radius)
	}
}
