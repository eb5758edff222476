// The SynthDefs and buses of a ChaosScene, live or rendered.
//
//   sources in the room  ->  the hall's buses  ->  alignment, level and fade  ->  outputs
//   sources on channels  ->  the same, or if the hall is another than their own: its buses, and a bridge
//   all of them          ->  the reverberator's four buses  ->  the hall's buses
OrbitaWiring {
	var scene, <layout, hallBus, homeBus, <sendBus, <masters, <parts;

	// `takeBuses` returns the first of so many. `outputs` are the channels that are to sound.
	*new { |scene, buffers, name, takeBuses, outputs| ^super.newCopyArgs(scene, scene.prOutputLayout).prInit(buffers, name, takeBuses, outputs) }

	*outputsOf { |layout| ^(layout.channels ++ layout.subwoofers).sort }

	// A NaN on a bus that all share would silence the others too.
	*sane { |signal| ^Sanitize.ar(if(signal.rate == \audio) { signal } { K2A.ar(signal) }) }

	// `masters` run in their order, after all parts. The last has the gate.
	synthDefs { ^masters ++ parts.collect(_[\def]) }

	foldsDown { ^scene.foldDown }

	prInit { |buffers, name, takeBuses, outputs|
		var entries = scene.prEntries, master = { |suffix, function| buffers.lendTo { SynthDef(name ++ suffix, function) } };
		var channels = entries.collect(_.source).select(_.isKindOf(ChaosPan)).collect(_.path).flatten.as(Set).asArray.sort;
		var isBridged = channels.notEmpty and: { layout != scene.home };
		hallBus = takeBuses.value(layout.numChannels);
		homeBus = if(isBridged) { takeBuses.value(channels.last + 1) } { hallBus };
		sendBus = if(scene.prHasReverb) { takeBuses.value(4) };
		masters = [
			if(isBridged) { master.("-bridge", { channels.do(this.prBridge(_)) }) },
			sendBus !? { master.("-room", { OrbitaRoomReturn.ar(layout, In.ar(sendBus, 4), scene.roomSize, scene.decay, scene.damping, hallBus) }) },
			master.("-out", { this.prOutput(outputs) })
		].reject(_.isNil);
		parts = entries[OrbitaSort.order(entries.collect(_.start))].collect { |entry, i|
			(start: entry.start, source: entry.source, out: if(entry.source.isKindOf(ChaosPan)) { homeBus } { hallBus },
				def: OrbitaPanGraph.synthDef(name ++ "-" ++ i, entry.source, buffers, this, entry.name))
		}
	}

	// A speaker of the home layout becomes a source in its direction, and a subwoofer one of the hall's.
	prBridge { |channel|
		var sound = In.ar(homeBus + channel), rank = scene.home.subwoofers.indexOf(channel), point;
		if(rank.notNil and: { layout.subwoofers.notEmpty }) { ^Out.ar(hallBus + layout.subwoofers.wrapAt(rank), sound) };
		point = if(rank.isNil) { OrbitaVector.unit(scene.home.positions[scene.home.channels.indexOf(channel)]) } ? #[0, 0, 0];
		OrbitaRoomOut.ar(layout, [sound] ++ (point * layout.radius) ++ [1, \vbap, 0, \none, 0, 100], hallBus, 0)
	}

	prOutput { |outputs|
		var lasts = if(scene.duration < inf) { OrbitaTiming(1, scene.duration - scene.fadeTime, false).gate } { 1 };
		var level = OrbitaFade.kr(NamedControl.kr(\gate, 1), lasts, scene.fadeTime) * scene.level;
		var alignment = if(scene.aligns) { layout.prAlignment(false) };
		outputs.do { |channel|
			Out.ar(scene.bus + channel, SpeakerLayout.prAligned(In.ar(hallBus + channel), *(alignment !? (_[channel]) ? #[1, 0])) * level)
		}
	}
}
