// A ChaosPan with a name. Evaluating its line again changes it, and starts no second one.
ChaosDef : ChaosPan {
	classvar all;
	var <key;

	*initClass { all = IdentityDictionary.new }

	*new { |key, path, source, fadeTime|
		var def;
		key = OrbitaCheck.symbol("ChaosDef key", key);
		def = all[key] ?? { super.new(#[0, 1]).initKey(key) };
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
	*stop { all.do(_.stop) }
	*clear { all.values.do(_.clear) }

	// It runs on, unless it is to run in another manner or has an end.
	play { |from|
		var runsOn = from.isNumber.not and: { this.isPlaying } and: { this.duration == inf }
		and: { transport.lastHost.player.voiceKey == state.voiceKey };
		if(runsOn.not) { super.play(from) }
	}

	clear {
		this.stop;
		if(all[key] === this) { this.prChange { all.removeAt(key) } }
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
	*clear { all.values.do(_.clear) }

	play { |from| if(from.isNumber or: { this.isPlaying.not }) { super.play(from) } }

	clear {
		this.stop;
		if(all[key] === this) { all.removeAt(key) }
	}

	initKey { |name| key = name }
}
