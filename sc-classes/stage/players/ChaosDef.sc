// A ChaosPan with a name. Evaluating its line again changes it, and starts no second one.
ChaosDef : ChaosPan {
	classvar all;
	var <key;

	*initClass { all = IdentityDictionary.new }

	*new { |key, path, source, fadeTime|
		var def;
		key = OrbitaCheck.symbol("ChaosDef key", key);
		def = all[key] ?? { super.new(#[0, 1]).initKey(key) };
		if(source.isNil and: { this.prIsSound(path) }) { #path, source = [nil, path] };
		OrbitaTransaction.make(def, {
			path !? def.path_(_);
			source !? def.source_(_);
			fadeTime !? def.fadeTime_(_)
		});
		all[key] = def;
		^def
	}

	*keys { ^all.keys.asArray.sort }
	*at { |key| ^all[key.asSymbol] }
	*stop { |fadeTime| all.do(_.stop(fadeTime)) }
	*clear { |fadeTime| all.values.do(_.clear(fadeTime)) }

	// An Ndef has its sound right after its name.
	*prIsSound { |object|
		^[Function, Pattern, String, PathName, Buffer, Bus, NodeProxy, ChaosInput, ChaosSynth]
		.any(object.isKindOf(_))
	}

	// It runs on, unless it is to run in another manner or has an end.
	play { |from, numChannels, group, multi, vol, fadeTime, addAction, out|
		var runsOn = OrbitaTime.isMeant(from).not and: transport.isPlaying
		and: { this.duration == inf }
		and: { transport.lastHost.player.voiceKey == state.voiceKey };
		this.prTakeArguments([numChannels, group, multi, addAction], vol, fadeTime, out);
		if(runsOn.not) { this.prPlay(from ? 0) }
	}

	clear { |fadeTime|
		this.prStop(OrbitaHabits.fadeTime(this, \clear, fadeTime));
		if(all[key] === this) { this.prChange { all.removeAt(key) } }
	}

	copy { |toKey| ^if(toKey.isNil) { super.copy } { ChaosDef(toKey).copyState(this) } }

	copyState { |pan|
		if([ChaosPan, ChaosDef].includes(pan.class).not) {
			OrbitaCheck.refuse("ChaosDef copyState", pan, "a ChaosPan or a ChaosDef")
		};
		this.prChange {
			state = pan.state.copy.owner_(this.class).held_(state.held).version_(state.version)
		}
	}

	printOn { |stream| stream << "ChaosDef(" <<< key << ")" }

	initKey { |name| key = name }
}

// The same for a ChaosScene.
ChaosSceneDef : ChaosScene {
	classvar all;
	var <key;

	*initClass { all = IdentityDictionary.new }

	*new { |key, layout, fadeTime|
		var def;
		key = OrbitaCheck.symbol("ChaosSceneDef key", key);
		def = all[key] ?? { super.new(layout ?? { SpeakerLayout.stereo }).initKey(key) };
		def.change {
			layout !? def.layout_(_);
			fadeTime !? def.fadeTime_(_)
		};
		all[key] = def;
		^def
	}

	*keys { ^all.keys.asArray.sort }
	*stop { |fadeTime| all.do(_.end(fadeTime)) }
	*clear { |fadeTime| all.values.do(_.clear(fadeTime)) }

	play { |from|
		if(OrbitaTime.isMeant(from) or: { this.isPlaying.not }) { super.play(from) }
	}

	clear { |fadeTime|
		this.stop(OrbitaHabits.fadeTime(this, \clear, fadeTime));
		if(all[key] === this) { all.removeAt(key) }
	}

	copy { |toKey| ^if(toKey.isNil) { super.copy } { ChaosSceneDef(toKey).copyState(this) } }

	// As with `add`, an endless source takes over from the one of its name.
	copyState { |scene|
		if(scene.isKindOf(ChaosScene).not) {
			OrbitaCheck.refuse("ChaosSceneDef copyState", scene, "a ChaosScene")
		};
		this.prChange {
			var entries = scene.state.entries.collect(this.prTakenOver(_));
			state = scene.state.copy.version_(state.version).entries_(entries)
		}
	}

	prTakenOver { |entry|
		var last = state.entries.detect { |each| each.name == entry.name and: { each.isOn } };
		var runsOn = last.notNil and: { min(entry.source.duration, last.source.duration) == inf };
		if(entry.source.isKindOf(ChaosDef).not) { entry = entry.copy };
		^if(runsOn) { entry.continuing(last) } { entry }
	}

	initKey { |name| key = name }
}
