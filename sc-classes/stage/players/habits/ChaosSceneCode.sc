// Scenes, and what plays with them, as code that makes them again.
+ ChaosScene {
	storeOn { |stream| stream << this.prCode }

	asCode { ^"(\n%%;\n)".format(this.asCompileString, if(this.isPlaying) { "\n.play" } { "" }) }

	// The channels of paths are those of its home, so it is made there and then moved.
	prCode {
		var fresh = ChaosScene(this.layout), calls;
		if(fresh.home != this.home) { fresh = ChaosScene(this.home) };
		calls = [OrbitaCode.call("ChaosScene", nil, fresh.layout)] ++ state.clockCalls
		++ OrbitaCode.settings(this, fresh, #[layout, fadeTime, level, bus, foldDown, aligns,
			headphones, crossover, parallel, servers, quant]);
		if(this.prRoom(this) != this.prRoom(fresh)) {
			calls = calls.add(OrbitaCode.call("", \room, *this.prRoom(this)))
		};
		^(calls ++ this.prEntryCalls ++ this.prMixerCalls).join("\n")
	}

	prRoom { |scene| ^[scene.roomSize, scene.decay, scene.damping] }

	// One function can hold only 256 other functions and names.
	prEntryCalls {
		var calls = state.entries.collect(this.prEntryCall(_));
		if(calls.size <= 8) { ^calls };
		^calls.clump(8).collect { |some| ".change({ |scene| scene\n%\n})".format(some.join("\n")) }
	}

	prEntryCall { |entry|
		var name = entry.name, server = state.assignments !? (_[name]);
		^OrbitaCode.call("", \add, name, entry.source, if(entry.start > 0) { entry.start })
		++ if(entry.isOn) { "" } { OrbitaCode.call("", \stopSource, name) }
		++ if(server.isNil) { "" } { OrbitaCode.call("", \assign, name, server) }
	}

	prMixerCalls {
		^[\mute -> state.mixer.mutes, \solo -> state.mixer.solos].collect { |pair|
			var names = this.names.select(pair.value[_]);
			if(names.notEmpty) { OrbitaCode.call("", pair.key, names) }
		}.reject(_.isNil)
	}
}

+ ChaosSceneDef {
	prCode {
		if(all[key] !== this) { ^super.prCode };
		^"ChaosSceneDef(%).copyState(%)".format(OrbitaCode.of(key), super.prCode)
	}
}

+ ChaosCues {
	// As it is before the first cue.
	storeOn { |stream|
		var calls = list.collect { |cue|
			OrbitaCode.call("", \add, cue.name, cue.instVarAt(\function), cue.time, cue.fadeTime)
		};
		stream << OrbitaCode.call("ChaosCues", nil, if(index.isNil) { scene } { this.openingScene },
			seed);
		if(calls.size <= 32) { ^calls.do { |call| stream << "\n" << call } };
		calls.clump(32).do { |some|
			stream << "\n.do({ |cues| cues\n%\n})".format(some.join("\n"))
		}
	}
}

+ ChaosSynth {
	storeOn { |stream|
		var fresh = ChaosSynth(this.system), pairs = [];
		OrbitaSynthSettings.names.do { |name|
			if(this.get(name) != fresh.get(name)) { pairs = pairs ++ [name, this.get(name)] }
		};
		stream << OrbitaCode.call("ChaosSynth", nil, this.system);
		if(pairs.notEmpty) { stream << OrbitaCode.call("", \set, *pairs) };
		stream << OrbitaCode.settings(this, fresh, #[out, server]).join
	}
}

+ ChaosInput {
	storeOn { |stream| stream << OrbitaCode.call("ChaosInput", nil, channel, standIn) }
}

+ ChaosMaster {
	storeOn { |stream|
		stream << OrbitaCode.call("ChaosMaster", nil, *this.storeArgs) << state.clockCalls.join
		<< OrbitaCode.settings(this, ChaosMaster.new, #[fadeTime, server, quant]).join
	}
}

+ ChaosMIDIFile {
	// What is left after `only` and `without` is again a choice of channels and tracks.
	storeOn { |stream|
		var isPart = hasChosenChannels or: { ChaosMIDIFile.read(path).events.size != events.size };
		stream << OrbitaCode.call("ChaosMIDIFile", \read, path);
		if(isPart) { stream << OrbitaCode.call("", \only, this.channels, this.tracks) }
	}
}

+ ChaosNotes {
	// Its scale and its mappings have been reckoned into numbers, and those are written.
	storeOn { |stream|
		stream << OrbitaCode.call("ChaosNotes", nil, system, length, dt)
		<< OrbitaCode.call("", \restore, extents, this.prNumbersOf(pitch), pitchCoordinate,
			mappings.collect(this.prNumbersOf(_)))
	}

	patternCode { |melody, notesEach|
		^OrbitaCode.call(this.asCompileString, \variations, melody, notesEach)
	}

	restore { |someExtents, pitches, coordinate, someMappings|
		^this.class.newCopyArgs(system, length, dt, someExtents,
			OrbitaPitches.newCopyArgs(*pitches), coordinate,
			someMappings.collect { |each| OrbitaKeyMapping(*each) })
	}

	prNumbersOf { |object| ^Array.fill(object.instVarSize, object.instVarAt(_)) }
}

+ ChaosLSystem {
	patternCode { |generation| ^OrbitaCode.call(this.asCompileString, \pattern, generation) }
}
