// What an OrbitaLivePattern needs to start in the middle.
+ OrbitaLiveHost {
	// From a commit. The callback gets the time that the commit is for.
	afterSending { |callback| link.afterSending(callback) }

	// Returns an OrbitaLoadedSynthDef of an OrbitaPastGraph's copy.
	defineResumed { |graph|
		var synthDef, def;
		usedBuffers = IdentitySet.new;
		synthDef = buffers.lendTo { graph.resumedDef };
		def = OrbitaLoadedSynthDef(this, synthDef, synthDef.asBytes, usedBuffers, ());
		this.prLoad(def);
		^def
	}
}
