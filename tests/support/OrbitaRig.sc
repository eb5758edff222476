// Renders graphs on a real server through SuperCollider's own Score, with no help from ChaosScore.
OrbitaRig {
	classvar <>nextBus;
	var <sampleRate, <blockSize, <options, <log, <status, <elapsed;

	*new { |sampleRate = 48000, blockSize = 64, options|
		^super.newCopyArgs(sampleRate, blockSize, options)
	}

	// Inside a graph: calls a function with the first of `count` unused buses, and returns their
	// signals.
	*capture { |count, function|
		var bus = nextBus, def = UGen.buildSynthDef;
		nextBus = nextBus + count;
		function.value(bus);
		// Keeps the writer ahead of the reader when the graph is sorted.
		def.widthFirstUGens = def.widthFirstUGens.add(def.children.last);
		^In.ar(bus, count).asArray
	}

	// Inside a graph: a constant, or a control-rate signal, at the given rate.
	*atRate { |value, rate|
		^switch(rate, \scalar, { value }, \control, { DC.kr(value) }, \audio, { DC.ar(value) })
	}

	// Inside a graph: a control-rate signal at audio rate, with one value for each block.
	*held { |signal|
		^if(signal.rate == \audio) { signal } { Latch.ar(signal, Impulse.ar(ControlRate.ir)) }
	}

	// Inside a graph: counts the blocks from 0.
	*block { ^Integrator.kr(DC.kr(1)) - Latch.kr(Integrator.kr(DC.kr(1)), 1) }

	// Returns a channel for each signal that the function returns. An Array of functions gives a
	// synth for each, as sclang sorts several small graphs much faster than a large one.
	render { |seconds, functions, setup|
		var count = 0, defs, starts;
		nextBus = 1100;
		defs = functions.asArray.collect { |function, i|
			SynthDef("rig" ++ i, {
				var signals = [function.value].flat.collect { |each|
					if(each.rate == \audio) { each } { K2A.ar(each) }
				};
				Out.ar(count, signals);
				count = count + signals.size
			})
		};
		starts = defs.collect { |def, i| ["/s_new", def.name, 1000 + i, 0, 0] };
		^this.run(seconds, count, defs, [[0] ++ setup ++ starts])
	}

	// `bundles` are as in a Score. Sample 0 is the first that a synth at time 0 makes: supernova
	// starts one block after scsynth, which a marker in a further channel shows.
	run { |seconds, numChannels, defs, bundles|
		var scratch = OrbitaScratch.new, path = scratch.pathFor("rig.w64"), channels, start;
		var marker = SynthDef(\marker, { Out.ar(numChannels, DC.ar(1)) });
		var numFrames = (seconds * sampleRate).round.asInteger;
		bundles = [[0, ["/s_new", \marker, 999, 0, 0]]] ++ bundles;
		this.runTo(path, seconds, numChannels + 1, defs ++ marker, bundles);
		channels = OrbitaAudio.read(path);
		scratch.delete;
		start = channels.last.indexOf(1.0);
		if(start.isNil) { Error("% made no sound: %".format(OrbitaTest.kind, log)).throw };
		^channels.drop(-1).collect(_.copyRange(start, start + numFrames - 1))
	}

	runTo { |path, seconds, numChannels, defs, bundles|
		var scratch = OrbitaScratch.new, commands = scratch.pathFor("rig.osc");
		var loads = defs.collect { |def|
			def.writeDefFile(commands.dirname, mdPlugin: AbstractMDPlugin);
			["/d_load", commands.dirname +/+ def.name ++ ".scsyndef"]
		};
		var end = [seconds + (3 * blockSize / sampleRate), ["/g_freeAll", 0]];
		var header = if(path == "/dev/null") { "raw" } { "w64" };
		var arguments = ["-N", commands, "_", path, sampleRate, header, "float"];
		Score.write([[0] ++ loads] ++ bundles ++ [end], commands, TempoClock.default);
		elapsed = Main.elapsedTime;
		#status, log = OrbitaShell.run(OrbitaTest.kind, *this.prFlags(numChannels) ++ arguments);
		elapsed = Main.elapsedTime - elapsed;
		scratch.delete;
		if(status != 0) {
			Error("% ended with status %: %".format(OrbitaTest.kind, status, log)).throw
		}
	}

	prFlags { |numChannels|
		var flags = (
			'-i': 0, '-o': numChannels, '-z': blockSize, '-D': 0, '-V': -1,
			'-a': 8192, '-w': 2048, '-m': 32768
		);
		if(OrbitaTest.kind == \supernova) {
			flags.putPairs(['-T', 1, '-u', OrbitaServerProcess.unusedPort])
		};
		^flags.putAll(options ? ()).getPairs
	}
}
