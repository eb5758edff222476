// A ChaosSeries as the floats that the server plays. plugins/dsp/envelope/series_table.hpp gives
// the layout.
OrbitaSeriesTable : OrbitaTable {
	const version = 1, <maxInline = 2000, longestShort = 32;
	var series;

	*new { |series| ^super.newCopyArgs(series.fromZero) }

	key { ^series }

	floats {
		var values = series.values, curves = series.curves;
		var floats = FloatArray(2 + (5 * series.numSegments)).add(version).add(values[0]);
		series.durs.do { |dur, i|
			floats.add(values[i + 1]).add(dur).add(dur - OrbitaDouble.single(dur))
			.add(OrbitaCurve.shape(curves[i])).add(OrbitaCurve.curvature(curves[i]))
		};
		^floats
	}

	// A buffer for the SynthDef that is being built.
	inGraph {
		var count = series.numSegments, isSlowInline;
		if(UGen.buildSynthDef.isNil) {
			OrbitaError.raise("ChaosSeries: kr and ar work only inside a SynthDef.")
		};
		// The time to build a SynthDef grows with its local buffers times its UGens.
		isSlowInline = count > longestShort or: { UGen.buildSynthDef.widthFirstUGens.size > 32 };
		if(lender.notNil and: isSlowInline) { ^lender.value(this) };
		if(count > maxInline) {
			OrbitaError.raise(
				"ChaosSeries: % segments do not fit into a SynthDef, which holds at most %. "
				"Load them with b = series.asBuffer, and play series.kr(buffer: b).",
				count, maxInline)
		};
		^this.inline
	}

	asBuffer { |server, action|
		if(server.serverRunning.not) {
			OrbitaError.raise("ChaosSeries asBuffer: the server % is not running. Boot it first.",
				server)
		};
		^if(server.isLocal) {
			OrbitaCallback.call(Buffer, \loadCollection, server, this.floats, 1, action)
		} {
			OrbitaCallback.call(Buffer, \sendCollection, server, this.floats, 1, -1, action)
		}
	}
}
