// A ChaosScene with a name. Evaluating its line again changes it, and starts no second one.
ChaosSceneDef : ChaosScene {
	classvar all;
	var <key;

	*initClass { all = IdentityDictionary.new }

	*new { |key, layout, fadeTime|
		var def;
		if(key.isKindOf(Symbol).not and: { key.isString.not }) { OrbitaCheck.refuse("ChaosSceneDef key", key, "a Symbol") };
		def = all[key.asSymbol] ?? { super.new(layout ?? { SpeakerLayout.stereo }).prSetKey(key.asSymbol) };
		def.change {
			layout !? def.layout_(_);
			fadeTime !? def.fadeTime_(_)
		};
		all[def.key] = def;
		^def
	}

	*keys { ^all.keys.asArray.sort }
	*clear { all.values.do(_.clear) }

	play { if(this.isPlaying.not) { super.play } }

	clear {
		this.stop;
		if(all[key] === this) { all.removeAt(key) }
	}

	prSetKey { |name| key = name }
}
