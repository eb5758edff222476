// A UGen that writes straight onto buses, and has no outputs.
OrbitaBusWriter : UGen {
	*prMake { |inputs| ^super.new1(\audio).inputs_(inputs) }

	numOutputs { ^0 }
	writeOutputSpecs { }
	writesToBus { ^true }
}
