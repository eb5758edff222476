// A SpeakerLayout as the floats that the server reads. plugins/dsp/room/hall.hpp gives their order.
OrbitaHallTable : OrbitaTable {
	const version = 1;
	// `buffer` is the one that it has in `synthDef`, for all sources there.
	var <floats, synthDef, buffer;

	*new { |layout, withTriangles|
		var speakers = layout.allSpeakers.reject(_.isSubwoofer).collect { |speaker| [speaker.channel] ++ speaker.position }, shares = [], nodes = [], triangles = [], mesh;
		if(withTriangles) {
			mesh = OrbitaTriangles(layout.positions);
			mesh.nodes.do { |node, i|
				nodes = nodes.add(node ++ [shares.size, mesh.shares[i].size]);
				mesh.shares[i].do { |share| shares = shares.add(share) }
			};
			triangles = mesh.triangles
		};
		^super.newCopyArgs(FloatArray.newFrom([version, layout.order ? 0, layout.radius, [speakers, shares, nodes, triangles].collect(_.size),
			speakers, shares, nodes, triangles].flat))
	}

	key { ^this }

	inGraph {
		if(UGen.buildSynthDef.isNil) { OrbitaError.raise("RoomPan and LissajousPan work only inside a SynthDef.") };
		if(lender.notNil) { ^lender.value(this) };
		if(synthDef !== UGen.buildSynthDef) {
			synthDef = UGen.buildSynthDef;
			buffer = this.inline
		};
		^buffer
	}
}
