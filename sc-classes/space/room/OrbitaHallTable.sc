// A SpeakerLayout as the floats that the server reads. plugins/dsp/room/hall.hpp gives their order.
OrbitaHallTable : OrbitaTable {
	const version = 1;
	var <floats;

	*new { |layout, withTriangles|
		var speakers = layout.allSpeakers.reject(_.isSubwoofer).collect { |speaker|
			[speaker.channel] ++ speaker.position
		};
		var shares = [], nodes = [], triangles = [], mesh, lists, header;
		if(withTriangles) {
			mesh = OrbitaTriangles(layout.positions);
			mesh.nodes.do { |node, i|
				nodes = nodes.add(node ++ [shares.size, mesh.shares[i].size]);
				mesh.shares[i].do { |share| shares = shares.add(share) }
			};
			triangles = mesh.triangles
		};
		lists = [speakers, shares, nodes, triangles];
		header = [version, layout.order ? 0, layout.radius] ++ lists.collect(_.size);
		^super.newCopyArgs(FloatArray.newFrom(header ++ lists.flat))
	}

	key { ^this }

	// The buffer that holds it. All sources of a SynthDef share one.
	inGraph {
		if(UGen.buildSynthDef.isNil) {
			OrbitaError.raise("RoomPan and LissajousPan work only inside a SynthDef.")
		};
		if(lender.notNil) { ^lender.value(this) };
		^this.prFindLocalBuf ?? { this.inline }
	}

	// The rows of its speakers, shares, nodes and triangles.
	lists {
		var start = 7;
		^#[4, 2, 5, 3].collect { |width, part|
			var first = start;
			start = width * floats[3 + part].asInteger + first;
			floats.copyRange(first, start - 1).as(Array).clump(width)
		}
	}

	// It is looked for each time, because a table that remembered its SynthDef would keep that
	// SynthDef's function alive. The inputs of a SetBuf are its buffer, offset, size and values.
	prFindLocalBuf {
		var wanted = [0, floats.size] ++ floats.as(Array);
		var setter = UGen.buildSynthDef.children.detect { |ugen|
			ugen.isKindOf(SetBuf) and: { ugen.inputs.drop(1) == wanted }
		};
		^setter !? { setter.inputs.first }
	}
}
