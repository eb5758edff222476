// ChaosOsc on flows that have no table. tests/dsp has its figures, on many more flows.
TestFlowOscRender : OrbitaTest {
	vanDerPol { |mu = 2| ^ChaosSystem.flow("x' = y; y' = mu (1 - x^2) y - x", [2, 0], (mu: mu)) }

	test_typedAndCataloguedFlowsAreInTune {
		var systems = ChaosSystem.flowNames.difference(ChaosOsc.systems)
		++ [ChaosSystem.lorenz, ChaosSystem.lotkaVolterra, this.vanDerPol];
		var rig = OrbitaRig(16000), channels;
		channels = rig.render(1, systems.collect { |system| { ChaosOsc.ar(system, 440) } });
		channels.do { |channel, i|
			this.assertClose(OrbitaSpectrum(channel, 16000).centsFrom(440), 0, 0.5, systems[i]);
			this.assertClose(ampdb(OrbitaAudio.rms(channel) / 0.25), 0, 3, systems[i])
		};
		this.assert(rig.log.contains("ChaosOsc").not, rig.log)
	}

	test_shapeMovesTheSweep {
		var swept = this.vanDerPol.sweep(\mu, 1, 5), range = this.vanDerPol.sweepRange;
		var circle = { |x| ChaosSystem.flow("x' = y; y' = -sin(x)", [x, 0]) };
		var pairs = [
			[swept, 0.25, this.vanDerPol], [swept, 7, this.vanDerPol(5)],
			[this.vanDerPol, 0, this.vanDerPol(range[1])],
			[this.vanDerPol, 1, this.vanDerPol(range[2])],
			[circle.(1).sweep(\x0, 1, 3), 0.75, circle.(2.5)],
			[ChaosSystem.lotkaVolterra, 1, ChaosSystem.lotkaVolterra(1)]
		];
		var channels = OrbitaRig().render(0.08, pairs.collect { |pair|
			{ [ChaosOsc.ar(pair[0], 220, pair[1]), ChaosOsc.ar(pair[2], 220)] }
		} ++ { [OrbitaRig.held(ChaosOsc.kr(swept, 20)), ChaosOsc.ar(swept, 20)] });
		pairs.do { |pair, i|
			this.assert(channels[2 * i].peak > 0.2, "it sounds");
			this.assertClose(channels[2 * i], channels[2 * i + 1], 1e-4, pair.keep(2))
		};
		this.assertClose(channels.wrapAt(-2).copySeries(32, 96), channels.last.copySeries(0, 64),
			1e-4, "control rate")
	}

	// The two examples of the help, with a tone for the microphone.
	test_coupledFlowsFallIntoStepAndASoundPushesOne {
		var pair = { |coupling|
			var others = LocalIn.ar(2).reverse;
			var system = ChaosSystem.flow("x' = y; y' = (1 - x^2) y - x + push", [2, 0],
				(push: others * coupling));
			var sound = ChaosOsc.ar(system, [110, 113], lock: 0);
			LocalOut.ar(sound);
			sound
		};
		var duffing = { |level|
			ChaosOsc.ar(ChaosSystem.flow("x' = y; y' = push - 0.1 y - x - x^3", [0, 0],
				(push: SinOsc.ar(150, 0, level))), 220)
		};
		var channels = OrbitaRig().render(1.5,
			[{ pair.(0) }, { pair.(0.5) }, { [0, 0.001, 2].collect(duffing) }]
		).collect(_.drop(24000));
		var hertz = channels.keep(4).collect { |each| OrbitaAudio.frequency(each) * 48000 };
		var third = channels.keep(-2).collect { |each|
			var spectrum = OrbitaSpectrum(each);
			spectrum.level(440, 460) - spectrum.level(140, 160)
		};
		this.assertClose(hertz.keep(2), [110, 113], 0.05, "apart");
		this.assertClose(hertz[2], hertz[3], 0.01, "in step");
		this.assertEquals(channels[4].peak, 0, "with no push");
		this.assertClose(OrbitaSpectrum(channels[5]).centsFrom(150), 0, 0.5, "the push's pitch");
		this.assert(third[0] < -80 and: { third[1] > -30 }, "only a hard push distorts" + third)
	}

	test_whatCannotBePlayedIsSilentAndSaidOnce {
		var rig = OrbitaRig(), flow = ChaosSystem.typed(\flow, _, _);
		var channels = rig.render(0.3, [
			{ ChaosOsc.ar(flow.("x' = y; y' = -x - y", [1, 0]), [220, 330]) },
			{ ChaosOsc.ar(flow.("x' = x^2", [1])) },
			{ ChaosOsc.ar(flow.("x' = 2 + sin(x)", [1])) },
			{
				var sound = ChaosOsc.ar(this.vanDerPol);
				// The version of its program.
				sound.inputs[9] = 99;
				sound
			}
		]);
		this.assertBetween(channels.collect { |each| each.drop(12000).peak }, 0, 1e-6, "silent");
		["comes to rest", "runs away", "no cycle", "refused"].do { |words|
			this.assertEquals(rig.log.findAll(words).size, 1, words + "in" + rig.log)
		}
	}

	test_mistakes {
		var graph = { |function| { function.asSynthDef } };
		this.assertRefuses(graph.({ ChaosOsc.ar(ChaosSystem.henon) }), "is a map", "MapChaos");
		this.assertRefuses(graph.({ ChaosOsc.ar(\tomas) }), "tomas", "\\thomas");
		this.assertRefuses(graph.({ ChaosOsc.ar(this.vanDerPol(Dseq([1]))) }), "audio-rate");
		this.assertRefuses(graph.({ ChaosLFO.kr(\thomas) }), "ChaosLFO system", "with ChaosOsc");
		this.assertRefuses(graph.({ ChaosBank.ar(this.vanDerPol, [440]) }), "with ChaosOsc");
		this.assertRefuses({ ChaosSynth(\thomas) }, "ChaosSynth", "with ChaosOsc")
	}
}
