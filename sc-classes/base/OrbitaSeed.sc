// Repeatable randomness, in sclang and on the server.
OrbitaSeed {
	// A seed travels to the server as a 32-bit float, which is exact up to here.
	const <highest = 16777215;

	*check { |what, seed| ^OrbitaCheck.whole(what, seed, 0, highest) }

	// One seed from several whole numbers.
	*mix { |... numbers|
		^numbers.inject(1.0, { |sum, number| (sum + number + 1) * 48271 % 16777213 }).asInteger
	}

	// Evaluates a function with a generator of its own, and leaves the caller's as it was.
	*use { |seed, function|
		var result, failure;
		Routine {
			thisThread.randSeed = seed;
			try { result = function.value } { |error| failure = error }
		}.next;
		failure !? { failure.throw };
		^result
	}

	// A stream of what a callback returns, until that is nil, with a generator of its own.
	*stream { |seed, callback|
		^OrbitaSeededStream(seed, callback)
	}

	// Gives the synth that is being built a generator of its own, if it is started with controls().
	*inGraph { |seed|
		RandID.ir(NamedControl.ir(\orbitaGenerator, 0));
		RandSeed.ir(1, NamedControl.ir(\orbitaSeed, seed))
	}

	*controls { |generator, seed|
		^[\orbitaGenerator, generator] ++ (seed !? { [\orbitaSeed, seed] })
	}

	*isIn { |synthDef|
		^synthDef.allControlNames.asArray.any { |control| control.name == \orbitaSeed }
	}

	// The bytes of a finished SynthDef with inGraph ahead of its UGens. The SynthDef itself is not
	// changed. Without this, supernova seeds each synth from its address, and scsynth from the time
	// of day.
	*seededBytes { |synthDef|
		var copy = synthDef.copy, outer = UGen.buildSynthDef;
		if(this.isIn(synthDef)) { ^synthDef.asBytes };
		copy.children_([]).variants_(nil).widthFirstUGens_(nil).controlNames_(nil)
		.controls_(synthDef.controls.copy).allControlNames_(synthDef.allControlNames.copy)
		.constants_(synthDef.constants.copy).constantSet_(synthDef.constantSet.copy);
		^protect {
			UGen.buildSynthDef = copy;
			this.inGraph(0);
			copy.collectConstants;
			copy.children_(copy.children ++ synthDef.children).indexUGens.asBytes
		} {
			UGen.buildSynthDef = outer;
			synthDef.indexUGens
		}
	}
}
