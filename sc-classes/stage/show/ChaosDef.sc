// A ChaosPan with a name. Evaluating its line again changes it, and starts no second one.
ChaosDef : ChaosPan {
	classvar all;
	var <key;

	*initClass { all = IdentityDictionary.new }

	*new { |key, path, source, fadeTime|
		var def;
		if(key.isKindOf(Symbol).not and: { key.isString.not }) { OrbitaCheck.refuse("ChaosDef key", key, "a Symbol") };
		def = all[key.asSymbol] ?? { super.new(#[0, 1]).prSetKey(key.asSymbol) };
		def.prChange {
			path !? def.path_(_);
			source !? def.source_(_);
			fadeTime !? def.fadeTime_(_)
		};
		all[def.key] = def;
		^def
	}

	*keys { ^all.keys.asArray.sort }
	*at { |key| ^all[key.asSymbol] }
	*stop { all.do(_.stop) }
	*clear { all.values.do(_.clear) }

	// It runs on, unless it is to run in another manner or has an end.
	play { if(this.isPlaying.not or: { this.duration < inf } or: { takes.last.run.kind != this.prKind }) { super.play } }

	clear {
		this.stop;
		if(all[key] === this) { this.prChange { all.removeAt(key) } }
	}

	printOn { |stream| stream << "ChaosDef(" <<< key << ")" }

	prSetKey { |name| key = name }
}
