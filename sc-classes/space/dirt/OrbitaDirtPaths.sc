// What a ChaosDirtPan does on a path, or on several that lie above one another.
OrbitaDirtPaths {
	var paths, <isClosed, law;

	*new { |path, closed, law|
		var paths = [OrbitaPath.protect(path)].flat;
		^super.newCopyArgs(
			paths.collect(OrbitaPath.check("ChaosDirtPan", _, OrbitaPath.maxSize - 1)),
			OrbitaCheck.flag("ChaosDirtPan closed", closed),
			OrbitaCheck.choice("ChaosDirtPan law", law, OrbitaPath.laws)
		)
	}

	numChannels { ^paths.flat.maxItem + 1 }

	checkChannels { |count|
		if(count < this.numChannels) {
			OrbitaError.raise("ChaosDirtPan: the path goes up to channel %, but SuperDirt has only "
				"% channels, which count from 0. Start it as SuperDirt(%, s).",
				this.numChannels - 1, count, this.numChannels)
		}
	}

	// From the middle of a sound to its last channel, as a part of the way. Its channels are an
	// entry apart.
	halfSpan { |numSounds|
		var size = paths.first.size;
		^min(numSounds, size) - 1 / 2 / max(size - isClosed.not.binaryValue, 1)
	}

	ar { |numChannels, sound, place, height, spread|
		var storey = height.max(0) * (paths.size - 1);
		var widening = spread / (1.01 - spread);
		^paths.sum { |path, i|
			var level = if(paths.size == 1) { 1 } { sin((1 - absdif(storey, i)).max(0) * 0.5pi) };
			var entries = widening * path.size + 2;
			PanPath.ar(numChannels, sound, place, entries, path, level, isClosed, law).asArray
		}
	}
}
