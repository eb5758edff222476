// What it takes to start examples/opera.scd, stretched to 110 minutes, at its hundredth minute.
OrbitaSeekBench {
	const from = 6000, excerptSeconds = 30;
	var <name, method;

	*all {
		^[
			this.newCopyArgs("seek: minute 100 of the opera, live, against minute 20", \live),
			this.newCopyArgs("seek: 30 s rendered from minute 100, against minute 20", \rendered)
		]
	}

	report { ^this.perform(method) }

	prOpera {
		var path = OrbitaTest.checkout +/+ "examples/opera.scd", names = (minutes: 110);
		^names.put(\score, names.use { path.load })
	}

	// By minute 20 all of its sources have begun.
	live {
		var rig = OrbitaLiveRig { |options| options.memSize_(262144).numInputBusChannels_(1) };
		var cues = this.prOpera[\cues];
		var figures = [from, from, 1200].collect { |time| this.prSeek(rig, cues, time) };
		rig.quit;
		^"heard after % s (goal: 2), % s the second time; ratio % to minute 20. The server's "
		"longest block takes % \\% of its time, and % \\% at minute 20.".format(
			figures[0][0].round(0.01), figures[1][0].round(0.01),
			(figures[1][0] / figures[2][0]).round(0.01),
			figures[1][1].round(0.1), figures[2][1].round(0.1))
	}

	// Returns the seconds from the call to the sound, and the server's highest load until then.
	prSeek { |rig, cues, time|
		var server = rig.server, start = Main.elapsedTime, peak = 0, heard;
		cues.play(time);
		OrbitaLiveRig.await({ cues.elapsedTime.notNil }, 30);
		heard = cues.scene.transport.origin + time + server.latency;
		20.do {
			server.sendStatusMsg;
			0.05.wait;
			peak = max(peak, server.peakCPU)
		};
		cues.free;
		2.wait;
		^[heard - start, peak]
	}

	rendered {
		var score = this.prOpera[\score], scratch = OrbitaScratch.new;
		var seconds = [from, 1200].collect { |time|
			var start = Main.elapsedTime;
			score.start_(time).renderSync(scratch.pathFor("excerpt.wav"), excerptSeconds);
			Main.elapsedTime - start
		};
		scratch.delete;
		^"% s (ratio % to % s)"
		.format(seconds[0].round(0.1), (seconds[0] / seconds[1]).round(0.01), seconds[1].round(0.1))
	}
}
