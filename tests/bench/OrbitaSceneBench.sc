// Times whole scenes: how they grow, and what further threads and processes gain.
OrbitaSceneBench {
	const rounds = 3;
	var <name, measure;

	*all {
		^[
			this.growth, this.processes,
			this.threads("a scene of 96 oscillators", { this.prOscillators.play }),
			this.threads("a ChaosSynth of 96 voices", { this.prPlaySynth })
		]
	}

	// Each source is noise on a Lorenz course, with the defaults: VBAP, Doppler and reverberation.
	*scene { |numSources, numSpeakers, source|
		var scene = ChaosScene(SpeakerLayout.dome(numSpeakers * #[4, 2, 1.5, 0.5] div: 8));
		numSources.do { |i|
			scene.add(
				i, ChaosRoomPan(source ? { WhiteNoise.ar(0.01) }).follow(\lorenz, i % 32 / 8 + 2)
			)
		};
		^scene
	}

	// Six seconds less one, so that building and loading drop out. The file has one of the
	// channels.
	*growth {
		^super.newCopyArgs("scene: sources on 128 speakers, rendered on scsynth", {
			var sizes = #[1, 64, 128, 256, 512], loads = sizes.collect { |size|
				var score = ChaosScore().numChannels_(1).add(0, this.scene(size, 128));
				this.prRenderTime(score, 6) - this.prRenderTime(score, 1) / 5
			};
			var each = loads.drop(1) - loads[0] / (sizes.drop(1) - 1);
			"of a core: % for % sources; % ns for each further source and sample; "
				"% run in real time"
			.format(
				loads.round(0.01), sizes,
				(each * 1e9 / 48000).round(0.1),
				(1 - loads[0] / each.last).asInteger
			)
		})
	}

	*processes {
		^super.newCopyArgs("processes: 20 s of 96 oscillators on 16 speakers, in two against one", {
			var score = ChaosScore().add(0, this.prOscillators);
			var times = #[2, 1].collect { |count| this.prRenderTime(score.processes_(count), 20) };
			"% s against % s: ratio %".format(*(times ++ (times[0] / times[1])).round(0.01))
		})
	}

	// The server's own mean load, which is the part of each period that it takes to fill it.
	*threads { |what, play|
		^super.newCopyArgs("threads: %, live on supernova, two against one".format(what), {
			var loads;
			OrbitaTest.kind = \supernova;
			loads = Array.fill(rounds, { #[2, 1].collect(this.prLoad(_, play)) })
				.flop.collect(_.minItem);
			OrbitaTest.kind = \scsynth;
			"a load of % \\% against % \\%: ratio %"
				.format(*(loads ++ (loads[0] / loads[1])).round(0.01))
		})
	}

	report { ^measure.value }

	*prOscillators { ^this.scene(96, 16, { VanDerPolOsc.ar(Rand(300, 600), mul: 0.01) }) }

	*prPlaySynth {
		var synth = ChaosSynth(\vanDerPol, 96);
		96.do { |i| synth.noteOn(60 + (i % 32), 10, i div: 32) };
		^synth
	}

	*prLoad { |threads, play|
		var rig = OrbitaLiveRig { |options|
			options.threads_(threads).memSize_(131072).maxNodes_(4096)
		};
		var player = play.value, load;
		3.wait;
		load = Array.fill(5, { 0.7.wait; rig.server.avgCPU }).median;
		player.free;
		0.3.wait;
		rig.quit;
		^load
	}

	// From the server's start, which is after sclang has built the score.
	*prRenderTime { |score, seconds|
		^Array.fill(rounds, {
			var start, end;
			score.render(
				PathName.tmp +/+ "bench.w64", seconds, { end = Main.elapsedTime },
				{ |error|
					error.reportError;
					end = inf
				}
			);
			start = Main.elapsedTime;
			OrbitaLiveRig.await({ end.notNil }, 600);
			end - start
		}).minItem
	}
}
