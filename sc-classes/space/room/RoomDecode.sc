// Decodes AmbiX to the channels of a layout. The server makes the matrix, from the layout's table.
RoomDecode : MultiOutUGen {
	*ar { |layout, in|
		var order, trims;
		OrbitaLayoutCheck.layout("RoomDecode layout", layout);
		in = [in.asUGenInput].flatten(1);
		if(in.notEmpty and: { in.every(_.isKindOf(Array)) }) {
			^in.collect { |field| this.ar(layout, field) }
		};
		in.do(OrbitaCheck.continuous("RoomDecode in", _));
		in.do(OrbitaLevel.checkSound("RoomDecode in", _));
		order = this.prOrderOf(in.size);
		if(UGen.buildSynthDef.isNil) {
			OrbitaError.raise("RoomDecode works only inside a SynthDef.")
		};
		if(layout.gains.any(_ != 1)) { trims = layout.gains };
		this.prWarnOfWires(max(in.size, layout.numChannels));
		^this.new1(\audio, layout.numChannels,
			[layout.hallTable(true).inGraph, order] ++ in ++ trims).asArray
	}

	init { |numChannels, theInputs|
		inputs = theInputs;
		^this.initOutputs(numChannels, rate)
	}

	*prOrderOf { |count|
		var sizes = (2..SpeakerLayout.maxOrder + 1).squared, nearest;
		sizes.indexOf(count) !? { |index| ^index + 1 };
		nearest = [sizes.select(_ < count).last, sizes.detect(_ > count)].reject(_.isNil);
		OrbitaError.raise("RoomDecode in: it has % channel%, and AmbiX of order 1 to % has "
			"(order + 1) squared. The nearest % %.",
			count, if(count == 1) { "" } { "s" }, SpeakerLayout.maxOrder,
			if(nearest.size == 1) { "is" } { "are" },
			nearest.collect { |size| "% (order %)".format(size, sizes.indexOf(size) + 1) }
			.join(" and "))
	}

	// Its outputs take over the wires of its inputs.
	*prWarnOfWires { |count|
		if(count > Server.default.options.numWireBufs) {
			OrbitaPlugin.warnOfWires("RoomDecode", count, "a ChaosBed in a ChaosScene")
		}
	}
}
