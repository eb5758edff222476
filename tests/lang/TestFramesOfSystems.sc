// What base, ugens and systems leave alive keeps no method's frame, and gathers no stack slots.
TestFramesOfSystems : OrbitaTest {
	var ticks = 0, depths;

	tick { ticks = ticks + 1 }

	failHalfway {
		depths = depths.add(this.stackDepth);
		^[1, 2, 3, OrbitaError.raise("This error is part of a test.")]
	}

	roll { ^1000000.rand }

	await { |condition|
		var end = Main.elapsedTime + 30;
		while { condition.value.not and: { Main.elapsedTime < end } } { 0.01.wait };
		this.assert(condition.value, "it happens within 30 s")
	}

	test_catalogues {
		var functions = OrbitaMaps.all.collect { |map| [map.step, map.hasEscaped, map.invariant] }
		++ OrbitaFlows.all.collect { |flow| [flow.field, flow.instVarAt(\prepare)] };
		functions = functions.flatten.reject(_.isNil);
		this.assert(functions.size > ChaosSystem.names.size, "the functions are found");
		this.assertEquals(functions.reject(_.isClosed), [], "functions that keep a frame")
	}

	test_startUp {
		this.assert(StartUp.objects.includes(OrbitaPlugin), "the class itself is registered")
	}

	test_systemsAndTheirAnalysis {
		this.assertEquals(OrbitaFrames.unsafeAfter {
			var systems = ChaosSystem.names.collect { |name| ChaosSystem(name) };
			[ChaosSystem.henon, ChaosSystem.rossler].collect { |system|
				[system, system.range, system.regime, ChaosDiagram(system, numColumns: 2)]
			}
			++ systems.collect { |system| system.pointAtStart.step(system.parameterValues) }
			++ [OrbitaSection(ChaosSystem.rossler), OrbitaSearch("search", ChaosSystem.tent)]
		}, [])
	}

	test_streamsOfPchaos {
		this.assertEquals(OrbitaFrames.unsafeAfter {
			var moving = ChaosSystem.logistic(Pseq([3.7, 3.9], inf));
			var patterns = [Pchaos(\henon), Pchaos(\lorenz), Pchaos(moving, Pseq([0], inf), 1)];
			var streams = patterns.collect(_.asStream);
			streams.do(_.nextN(3));
			streams ++ patterns.collect(_.asStream)
		}, [])
	}

	test_aSeededStream {
		var streams;
		this.assertEquals(OrbitaFrames.unsafeAfter {
			streams = [\roll, \roll, \failHalfway].collect { |selector|
				OrbitaSeed.stream(7, OrbitaCallback(this, selector))
			};
			streams[0].next;
			streams
		}, []);
		this.assertEquals(streams[1].nextN(3), OrbitaSeed.use(7, { { this.roll } ! 3 }));
		this.assertRefuses({ streams[2].next }, "part of a test")
	}

	test_synthDefs {
		this.assertEquals(OrbitaFrames.unsafeAfter {
			SynthDef(\frames, {
				var signals = [
					MapChaos.ar(\logistic, ChaosSystem.tent), ChaosFlow.ar(\lorenz), ChaosFM.ar,
					ChaosVibrato.ar, ChaosTremolo.ar(LorenzOsc.ar), ChaosBank.ar(\chua, [100, 200])
				];
				PanW.ar(PanPath.ar(2, signals.flat.sum))
			})
		}, [])
	}

	test_aDiagramInTheBackground {
		var diagram = ChaosDiagram(\logistic, numColumns: 50), before = SkipJack.all.size;
		this.assertEquals(OrbitaFrames.unsafeAfter {
			[diagram].do { |each| each.compute(OrbitaCallback(this, \tick)) }
		}, []);
		this.await { diagram.isDone };
		0.05.wait;
		this.assertEquals(ticks, 1, "calls of the action");
		this.assertEquals(SkipJack.all.size, before, "SkipJacks")
	}

	test_aCommandOfABuild {
		var build = OrbitaBuild.newCopyArgs(OrbitaCallback(this, \tick));
		this.assertEquals(OrbitaFrames.unsafeAfter { build.run([["true"]]) }, []);
		this.await { ticks == 1 }
	}

	test_aTicker {
		var ticker, atStop;
		this.assertEquals(OrbitaFrames.unsafeAfter {
			ticker = OrbitaTicker(0.001, OrbitaCallback(this, \tick));
			this.await { ticks > 2 }
		}, []);
		ticker.stop;
		atStop = ticks;
		0.05.wait;
		this.assertEquals(ticks, atStop, "ticks after stop")
	}

	test_aTickerStopsItself {
		var before = SkipJack.all.size, ticker;
		ticker = OrbitaTicker(0.001, {
			ticker.stop;
			this.tick
		});
		this.await { ticks > 0 };
		0.05.wait;
		this.assertEquals(ticks, 1, "ticks");
		this.assertEquals(SkipJack.all.size, before, "SkipJacks")
	}

	test_aTickerGathersNoStackSlots {
		var ticker = OrbitaTicker(0.001, OrbitaCallback(this, \failHalfway));
		this.await { depths.size >= 20 };
		ticker.stop;
		this.assertEquals(depths.asSet.size, 1, "depths %".format(depths))
	}

	test_aGuardLeavesNoStackSlots {
		var warnings = OrbitaThrottledWarnings("Test"), before = this.stackDepth, after;
		20.do { warnings.guard { this.failHalfway } };
		after = this.stackDepth;
		this.assertEquals(after, before);
		this.assertEquals(warnings.count, 20)
	}
}
