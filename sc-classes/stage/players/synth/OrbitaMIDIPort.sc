// The 16 channels of a keyboard or of one playing of a file, and their MPE zones.
OrbitaMIDIPort {
	const <drumChannel = 9, masterRange = 2, memberRange = 48;
	// `zoneSizes` count the members of the lower zone, whose master is the first channel, and of
	// the upper one, whose master is the last.
	var <number, <channels, zoneSizes;

	*new { |number = 0|
		var channels = Array.fill(16, { |i| OrbitaMIDIChannel(number * 16 + i) });
		^super.newCopyArgs(number, channels, [0, 0])
	}

	// Returns the uid as MIDIIn gives it, which is with a sign. It takes a MIDIEndPoint too.
	*checkDevice { |what, device|
		var uid = if(device.isKindOf(MIDIEndPoint)) { device.uid } { device };
		var fits = uid.isKindOf(SimpleNumber) and: { uid == uid.floor }
		and: { uid >= (2 ** 31).neg } and: { uid < (2 ** 32) };
		if(fits.not) {
			OrbitaCheck.refuse(what, device,
				"one of MIDIClient.sources, or its uid, which is a whole number of 32 bits")
		};
		^if(uid >= (2 ** 31)) { uid - (2 ** 32) } { uid }.asInteger
	}

	hasZones { ^zoneSizes.sum > 0 }
	hasDrums { ^channels[drumChannel].master.isNil }
	restart { channels.do(_.restart) }

	// The channel, and its members if it is the master of a zone.
	reachOf { |index|
		var channel = channels[index];
		^if(this.hasZones) { [channel] ++ this.prMembersOf(channel) } { [channel] }
	}

	// Returns the channels that may have changed.
	control { |index, controller, value|
		var channel = channels[index], reached = this.reachOf(index);
		var isForZone = controller == OrbitaMIDIChannel.sostenuto
		or: { controller >= OrbitaMIDIChannel.allSoundOff };
		if(isForZone) { ^reached.do(_.control(controller, value)) };
		channel.control(controller, value);
		if(controller == OrbitaMIDIChannel.dataEntry) {
			if(channel.parameter == OrbitaMIDIChannel.zoneSize) { this.prSetZone(index, value) }
		} {
			if(controller != OrbitaMIDIChannel.fineDataEntry) { ^reached }
		};
		// All members of a zone have one range.
		if(channel.master.notNil) { this.prMembersOf(channel.master).do(_.range_(channel.range)) };
		^channels
	}

	prMembersOf { |master| ^channels.select { |channel| channel.master === master } }

	// The other zone gives way.
	prSetZone { |index, size|
		var zone = #[0, 15].indexOf(index) ?? { ^this };
		var before = channels.size.collect(this.prZoneOf(_));
		zoneSizes[zone] = size.asInteger.min(15);
		if(size > 0) { zoneSizes[1 - zone] = zoneSizes[1 - zone].min(14 - zoneSizes[zone]).max(0) };
		channels.do { |channel, i|
			var itsZone = this.prZoneOf(i), master = itsZone !? { channels[itsZone * 15] };
			channel.master = if(master !== channel) { master };
			if(itsZone != before[i]) {
				channel.range_(nil).shape_(nil);
				if(i != index) { channel.liftKeys.resetControllers }
			};
			if(itsZone == zone) { channel.range = if(i == index) { masterRange } { memberRange } }
		}
	}

	// 0 for the lower zone, 1 for the upper, or nil.
	prZoneOf { |index|
		^[index, 15 - index].detectIndex { |distance, zone|
			zoneSizes[zone] > 0 and: { distance <= zoneSizes[zone] }
		}
	}
}
