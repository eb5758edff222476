// Typed flows on the server: in ChaosFlow, in lanes, and after a seek.
TestTypedFlowRender : OrbitaSeekTest {
	lorenz { |r = 28, b = 2.5|
		^ChaosSystem.flow("x' = 10(y - x); y' = x*(r - z) - y; z' = x*y - b*z", [1, 1, 20],
			(r: r, b: b))
	}

	// Six circles, each a tenth of the size of the one before, with five parameters to each.
	circles {
		var params = (), lines = Array.fill(6, { |i|
			"abcde".do { |letter, k| params[(letter ++ i).asSymbol] = #[2, 0.25, 2, 4, 0.25][k] };
			"u#' = a#*b#*c#*v#; v#' = -d#*e#*u#".replace("#", i.asString)
		});
		^ChaosSystem.flow(lines.join("\n"), (3, 2 .. -2).collect { |i| [0, 10 ** i] }.flat, params)
	}

	probe { |channel| ^ChaosPan([channel], { |value = 0.5| K2A.ar(value) }, 0).lane(\mix, 0) }

	test_eachCoordinateIsScaledAtItsFrequencyAndResets {
		var forced = ChaosSystem.flow("x' = cos(t)", [0]);
		var sine = { |phase| Array.fill(2400, { |i| sin(2pi * i / 480 + phase) / 1.02 }) };
		var channels = OrbitaRig().render(0.1, [
			{ ChaosFlow.ar(this.circles, 100) },
			{ ChaosFlow.ar(forced, 100, ToggleFF.ar(TDelay.ar(Impulse.ar(0), 0.0123))) }
		]);
		var reset = (channels[12].drop(1) - channels[12].drop(-1)).abs.maxIndex + 1;
		channels.keep(12).do { |channel, i|
			this.assertClose(channel.keep(2400), sine.value(i % 2 * pi / 2), 0.04, i)
		};
		this.assertClose(reset / 48000, 0.0123, 1e-4, "the reset");
		this.assertClose(channels[12].drop(reset).keep(2400), sine.value(0), 0.04, "t begins again")
	}

	test_parametersMoveAtAnyRateAndBringARunawayBack {
		var follower = { |push| ChaosSystem.flow("x' = 50(p + sin t - x)", [0], (p: push)) };
		var wild = { EnvGen.kr(Env([2.5, -40, 2.5], [0.2, 0.3], \hold)) };
		var pole = { EnvGen.kr(Env([2, -1, 2], [0.2, 0.3], \hold)) };
		var channels = OrbitaRig(12000).render(2, [
			{ ChaosFlow.ar(follower.value(SinOsc.ar(7)), 100) },
			{ ChaosFlow.ar(follower.value(SinOsc.kr(7)), 100) },
			{ ChaosFlow.ar(this.lorenz(28, wild.value), 100) },
			{
				ChaosFlow.ar(ChaosSystem.flow("x' = y; y' = a/x - x", [3, 0], (a: pole.value)), 100)
			}
		]);
		channels.do { |channel, i|
			var end = channel.keep(-6000);
			this.assert(OrbitaAudio.isFinite(channel) and: { channel.peak <= 1 }, i);
			this.assertBetween(end.maxItem - end.minItem, 1.4, 2, i)
		};
		channels.keep(2).do { |channel|
			var slow = channel.keep(-12000).clump(120).collect(_.mean);
			var push = Array.fill(100, { |i| sin(2pi * 7 * (i + 0.5) / 100) });
			this.assertBetween((slow * push).sum / (slow.squared.sum * 50).sqrt, 0.9, 1, "follows")
		}
	}

	// A SynthDef can come from anywhere.
	test_aBadProgramIsSilentAndSaysSoOnce {
		var rig = OrbitaRig(), last = 2 + this.lorenz.equation.program.inputs.size;
		var damages = [_.put(3, 2), _.put(4, 13), _.put(last, 9999), _.keep(12), _.drop(-1)];
		var channels = rig.render(0.01, damages.collect { |damage|
			{
				var outputs = ChaosFlow.ar(this.lorenz, 100), ugen = outputs[0].source;
				ugen.inputs = damage.value(ugen.inputs.copy);
				outputs
			}
		} ++ [{ ChaosFlow.ar(ChaosSystem.flow("x' = log(a*x)", [1], (a: DC.kr(-1)))) }]);
		this.assertClose(channels.collect(_.peak), 0, 1e-3, "silent");
		this.assertEquals(rig.log.findAll("equations are refused").size, damages.size);
		this.assertEquals(rig.log.findAll("no value at their start").size, 1)
	}

	test_anExcerptIsPartOfTheWhole {
		var duffing = ChaosSystem.flow("x' = y; y' = x - x^3 - y/4 + 0.3 cos t", [0.1, 0]);
		var lanes = [[this.lorenz, 0.2], [duffing, 0.3], [this.circles, 0.7]];
		var cues = ChaosCues(ChaosScene(SpeakerLayout.ring(3), 0))
		.add(\start, { |scene|
			lanes.do { |lane, i| scene.add(i, this.probe(i).lane(\value, *lane)) }
		}, 0)
		.add(\change, { |scene| scene[0].lane(\value, this.lorenz(45), 0.15) }, 8, 2);
		var score = ChaosScore().sampleRate_(11025).add(0, cues);
		this.excerptsDo(score, [9.3, 21.7], 3, { |excerpt, part, from|
			this.assertBetween(part.collect { |each| each.maxItem - each.minItem }, 0.3, 1, from);
			this.assertSame(excerpt.collect(_.drop(128)), part.collect(_.drop(128)), from, 1e-4)
		})
	}
}
