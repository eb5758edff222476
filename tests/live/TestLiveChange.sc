// Changes to what plays. A constant source makes each channel's gain a signal that can be read.
TestLiveChange : OrbitaLiveTest {
	steady { |path, level = 1| ^ChaosPan(path, { DC.ar(level) }, 0.2).lane(\mix, 0).lane(\pos, 0) }

	// Half a cosine over 0.2 s moves a gain by 1.6e-4 in a sample at most.
	assertSmooth { |channels, what|
		this.assertBetween(
			channels.collect(OrbitaAudio.largestStep(_)), 0, 6e-4, what ++ ", the largest step"
		)
	}

	positionAt { |pair, frame| ^atan2(pair[1][frame], pair[0][frame]) / 0.5pi }

	test_aLaneRunsOnThroughChangesOfTheSourceAndOfOtherLanes {
		var pan = this.steady([0, 1]).lane(\pos, ChaosSeries([0, 1], 2)), channels, start;
		channels = rig.recordAround(2, 1.2, {
			pan.play;
			0.6.wait;
			pan.source = { DC.ar(0.5) };
			0.5.wait;
			pan.lane(\level, ChaosSeries([0.5, 0.5], 9))
		});
		start = OrbitaAudio.onset(channels);
		this.assertClose(
			(0.3, 0.4 .. 1.8).collect { |time| this.positionAt(channels, start + (time * 48000)) },
			(0.3, 0.4 .. 1.8) / 2, 0.002, "the position"
		);
		this.assertClose(OrbitaAudio.magnitude(channels).last, 0.25, 1e-4, "both changes");
		this.assertSmooth(channels, "changes");
		this.end(pan)
	}

	test_aPathAndALayoutCrossFade {
		var pan = this.steady([0, 1]);
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.2).bus_(4), channels;
		scene.add(
			\left, ChaosRoomPan({ DC.ar(1) }, 0.2).lane(\y, 2).lane(\reverb, 0).doppler_(\none)
		);
		[pan, scene].do(_.play);
		OrbitaLiveRig.await { [pan, scene].every { |each| (each.elapsedTime ? 0) > 0.5 } };
		channels = rig.recordAround(12, 0.8, {
			0.1.wait;
			pan.path = [3, 2];
			scene.layout = SpeakerLayout.ring(8)
		});
		this.assertClose(
			channels.collect(_.first), #[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0], 1e-3, "before"
		);
		this.assertClose(
			channels.collect(_.last), #[0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0], 1e-3, "after"
		);
		this.assertSmooth(channels, "path and layout");
		this.end(pan, scene)
	}

	// The logistic map rests at 1 - 1 / r. At r = 2.5 its orbit from 0.3 spans 0.3 to 0.6234375.
	test_numbersAndParametersStartNoSynth {
		var pan = this.steady([0, 1]), started = 0, listener, channels;
		var rest = { |r| pan.lane(\pos, ChaosSystem.logistic(r, 0.3), 0.005) };
		rest.(2).play;
		0.4.wait;
		pan.lane(\level, 0.4);
		0.4.wait;
		listener = OSCFunc({ started = started + 1 }, '/n_go', rig.server.addr);
		rest.(2.5).lane(\level, 0.25);
		0.6.wait;
		listener.free;
		channels = rig.record(2, 0.05);
		this.assertEquals(started, 0, "new synths");
		this.assertClose(
			[OrbitaAudio.magnitude(channels).last, this.positionAt(channels, 2000)],
			[0.25, 0.3 / 0.3234375], 1e-4, "level and position"
		);
		this.end(pan)
	}

	test_aChangeWaitsForItsBeatAndDurationsFollowTheTempo {
		var clock = TempoClock(2);
		var pan = this.steady([0]).fadeTime_(0).clock_(clock).quant_(1), ramp, channels, onsets;
		ramp = this.steady([1]).fadeTime_(0)
			.clock_(clock).quant_(1).inBeats_(true).lane(\level, ChaosSeries([0, 1], 4));
		// On the clock itself, as each wait on AppClock is longer by however late it began.
		channels = rig.record(2, 2.9, {
			Routine {
				[pan, ramp].do(_.play);
				1.04.wait;
				pan.source = { DC.ar(0.5) };
				1.76.wait;
				clock.tempo = 4
			}.play(clock, [1, 0.2])
		});
		onsets = [
			OrbitaAudio.onset(channels.keep(1)),
			channels[0].size - channels[0].reverse.detectIndex(_ > 0.75)
		];
		this.assertClose(
			onsets[1] - onsets[0] / 48000, 0.51, 0.025, "a beat, and half the shortest fade"
		);
		this.assertClose(
			channels[1].detectIndex(_ > 0.9999) - onsets[0] / 48000,
			1.5, 0.04, "two beats at each tempo"
		);
		this.end(pan, ramp);
		clock.stop
	}

	test_aNamedPanIsNeverDoubled {
		var line = { |level| ChaosDef(\test, [0], { DC.ar(level) }, 0.2).lane(\mix, 0).play };
		var channel;
		this.assertLeavesNothing("a ChaosDef", {
			channel = rig.recordAround(
				1, 0.8,
				{
					line.(1);
					line.(1);
					0.5.wait;
					line.(1);
					0.2.wait;
					line.(0.5)
				}
			).first;
			ChaosDef.clear
		});
		this.assertClose([channel.peak, channel.last], [1, 0.5], 1e-4, "levels");
		this.assertSmooth([channel], "evaluated again")
	}

	test_proxiesAndPatternsAsSourcesAndAPanInAProxySpace {
		var space = ProxySpace(rig.server), early = this.steady([0]), notes, spectra;
		space[\tone] = { SinOsc.ar(500, 0, 0.2) };
		space[\wobble] = { DC.kr(1) };
		early.source_(space[\tone]).play;
		notes = this.steady([1]).source_(Pbind(\freq, 700, \dur, 0.1, \legato, 1)).play;
		space[\out] = this.steady([0, 3]).source_(space[\tone]).lane(\pos, space[\wobble]);
		space[\out].play;
		0.5.wait;
		space[\tone] = { SinOsc.ar(900, 0, 0.2) };
		0.5.wait;
		spectra = rig.record(4, 0.2).collect(OrbitaSpectrum(_));
		this.assertEquals(
			spectra.collect { |spectrum|
				#[500, 700, 900].select { |hertz| spectrum.level(hertz - 15, hertz + 15) > -40 }
			},
			#[[900], [700], [], [900]]
		);
		this.dismiss(space[\tone]);
		space[\tone] = { SinOsc.ar(500, 0, 0.2) };
		0.8.wait;
		this.assertClose(
			OrbitaSpectrum(rig.record(1, 0.2)[0]).peak,
			500, 2,
			"after its proxy was cleared and filled again"
		);
		this.dismiss(space);
		this.end(early, notes)
	}

	test_aHandOverridesALaneThatRunsOnUnderneath {
		var pan = this.steady([0]).lane(\level, ChaosSeries([0, 1], 2)), channel, start;
		channel = rig.record(
			1, 2,
			{
				pan.play;
				0.6.wait;
				pan.hold(\level, 0.9);
				0.5.wait;
				pan.letGo(\level, 0.3)
			}
		).first;
		start = OrbitaAudio.onset([channel]);
		this.assertClose(
			channel[[0.58, 0.9, 1.6] * 48000 + start], [0.29, 0.9, 0.8], 0.003,
			"not before the latency, held, and given back"
		);
		this.assertSmooth([channel], "a hand");
		this.end(pan)
	}

	test_itPlaysAgainAfterCmdPeriodAndAReboot {
		var pan = ChaosDef(\again, [0], { DC.ar(1) }).lane(\mix, 0), master = ChaosMaster(0.5).play;
		[{ CmdPeriod.run }, { rig.reboot }].do { |interrupt|
			pan.play;
			0.3.wait;
			interrupt.value;
			0.3.wait;
			this.assert(pan.isPlaying.not, "it has stopped");
			this.assertClose(
				rig.record(1, 0.8, { pan.play }).first.last,
				0.5, 1e-6,
				"it plays again, and so does the master"
			)
		};
		this.end(pan, master);
		ChaosDef.clear
	}
}
