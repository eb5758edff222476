// The path of a panner, and the inputs that PanW and PanPath share.
OrbitaPath {
	const <maxSize = 1024, <highestChannel = 65535;

	*laws { ^#[power, cosine, sine] }

	*check { |who, path, highest(highestChannel), allowSignals = false|
		path = path.dereference;
		if(OrbitaCheck.isList(path).not or: { path.isEmpty }) {
			OrbitaError.raise("% path: % is empty or is not an Array. "
				"A path is an Array of 1 to % channels, such as [0, 1, 2, 3].",
				who, OrbitaCheck.describe(path), maxSize)
		};
		if(path.size > maxSize) {
			OrbitaError.raise("% path: % entries are too many. A path has 1 to % channels.",
				who, path.size, maxSize)
		};
		^path.as(Array).collect { |channel, i|
			var what = "% path, channel at index %".format(who, i);
			if(allowSignals and: { channel.isUGen }) {
				OrbitaCheck.continuous(what, channel)
			} {
				OrbitaCheck.whole(what, channel, 0, highest)
			}
		}
	}

	// Keeps a path from multichannel expansion, and lets an Array of paths expand.
	*protect { |path|
		var isMany = path.isKindOf(Array) and: { path.notEmpty } and: {
			path.every { |each| each.dereference.isKindOf(Array) }
		};
		^if(isMany) { path.collect { |each| this.protect(each) } } { Ref(path.dereference) }
	}

	// These stay in one Array: sclang crashes when a Routine spreads many arguments to a super
	// call.
	*inputs { |who, in, pos, spread, level, closed, law, path|
		^[
			OrbitaLevel.checkSound(who + "in", OrbitaCheck.continuous(who + "in", in)),
			OrbitaCheck.continuous(who + "pos", pos),
			OrbitaCheck.continuous(who + "spread", spread),
			OrbitaLevel.check(who + "level", OrbitaCheck.continuous(who + "level", level)),
			OrbitaCheck.flagInput(who + "closed", closed),
			this.laws.indexOf(OrbitaCheck.choice(who + "law", law, this.laws))
		] ++ path
	}
}
