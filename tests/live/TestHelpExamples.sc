// Evaluates the code of the README and the help as a reader would, and listens.
TestHelpExamples : OrbitaLiveTest {
	// Examples are cut off at any moment, and supernova cannot be told that a node may have ended
	// already. scsynth can, so its run still finds a wrong node.
	*isHarmless { |complaint| ^kind == \supernova and: { complaint.beginsWith("node not found") } }

	// Does the step, and returns the peak of the outputs after it, once they sound or after
	// `patience`.
	peakAfter { |step, patience|
		var peak = 0, meter;
		var listener = OSCFunc({ |message| peak = message[3] }, '/orbitaPeak', rig.server.addr);
		meter = { SendReply.kr(Impulse.kr(30), '/orbitaPeak', Peak.ar(In.ar(0, 32).abs.sum)) }.play(
			RootNode(rig.server), addAction: \addToTail
		);
		step.value;
		OrbitaLiveRig.await({ peak > 0.01 }, patience);
		0.3.wait;
		[listener, meter].do(_.free);
		^peak
	}

	tryStep { |step|
		var function = step.compile;
		if(this.assert(function.notNil, "does not compile: " ++ step).not) { ^this };
		case
			{ "\\.(play|go[A-Z])".matchRegexp(step) } {
				this.assertBetween(this.peakAfter(function, 5), 0.01, 3, step)
			}
			{
				step.contains(".render(")
			} {
				var file = step.findRegexp("\"([a-z]+\\.wav)\"").last[1];
				function.value;
				this.assert(
					OrbitaLiveRig.await({ File.exists(PathName.tmp +/+ file) }, 30),
					"no file from: " ++ step
				)
			}
			{
				function.value
			};
		// A synth or a pattern that goes on would be heard in place of the next. One that has a
		// name is ended by its example.
		if(step.beginsWith("x = {")) { ^this };
		if(step.contains("}.play;") or: { step.contains("}.play\n") } or: {
			step.contains("Pbind(")
		}) { this.hush }
	}

	hush {
		rig.server.sync;
		CmdPeriod.run;
		0.25.wait;
		rig.server.freeAll;
		rig.server.sync;
		Window.closeAll
	}

	tryCode { |blocks|
		thisProcess.interpreter.s = rig.server;
		blocks.do { |code| OrbitaManual.steps(code).do(this.tryStep(_)) };
		this.hush
	}

	test_theReadme { this.tryCode(OrbitaManual.readmeCode) }

	test_theHelp { OrbitaManual.pages.do { |page| this.tryCode(OrbitaManual.codeBlocks(page)) } }
}
