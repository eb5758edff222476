// One source on several arrays of speakers at once, with a position on each.
ChaosArrayPan : OrbitaMultiPathPan {
	var arrays;

	*new { |arrays, source, fadeTime = 0.1, seed = 0| ^super.newCopyArgs.prSetArrays(arrays).prSetUp(source, fadeTime, seed) }

	arrays { ^arrays.deepCopy }

	follow { |vectors|
		var series = if(vectors.isKindOf(ChaosVectors)) { vectors.series };
		if(series.size != arrays.size) { OrbitaCheck.refuse("ChaosArrayPan follow", vectors, "ChaosVectors with a coordinate for each of the % arrays".format(arrays.size)) };
		this.prChange { series.do { |each, i| this.lane(this.prNumbered("pos", i), each) } }
	}

	prSetArrays { |rows|
		if(rows.isKindOf(SpeakerLayout)) { rows = rows.matrix };
		if(OrbitaCheck.isList(rows).not or: { rows.size.inclusivelyBetween(1, 64).not } or: { rows.every(OrbitaCheck.isList(_)).not }) {
			OrbitaCheck.refuse("ChaosArrayPan arrays", rows, "a SpeakerLayout, or an Array of 1 to 64 paths")
		};
		arrays = rows.collect { |row| OrbitaPath.check("ChaosArrayPan", row.reject(_.isNil)) };
		this.prSetWays(arrays.flatten, arrays.collect { |array, i| this.prNumbered("pos", i) }, #[pos])
	}

	prWays { ^arrays.collect { |array, i| [array, this.prNumbered("pos", i), nil] } }

	prPanDry { |sound, signals, level, out|
		level = level / arrays.size.sqrt;
		arrays.do { |array, i| PanW.ar(sound, signals[this.prNumbered("pos", i)], signals[\spread], array, level, out, closed, law) }
	}
}
