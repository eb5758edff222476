// The methods of a NodeProxy on sources and scenes, as far as they need no server.
TestProxyHabits : OrbitaTest {
	tone { ^{ |freq = 440, width = 0.25| Pulse.ar(freq, width, 0.1) } }

	test_valuesAreKeptAsANodeProxyKeepsThem {
		var later = { |freq = 100, depth = 2| Saw.ar(freq * depth) };
		var steps = [
			{ }, _.set(\freq, 900, \width, 0.5), _.unset(\width), _.xset(\width, 0.75),
			_.set(\depth, 3), _.source_(later), _.setn(\freq, 50), _.set(\freq, nil), _.unset,
			_.set(\fadeTime, 3)
		];
		var subjects = [NodeProxy.new, ChaosPan([0, 1], nil, 0.02), ChaosRoomPan(nil, 0.02)];
		subjects.do(_.source_(this.tone));
		steps.do { |step, i|
			var values = subjects.do(step.value(_)).collect { |each|
				#[freq, depth, fadeTime].collect(each.get(_)) ++ if(i < 5) { each.get(\width) }
			};
			this.assertEquals(values.drop(1), values[0] ! 2, "after step %".format(i))
		};
		subjects[0].clear
	}

	test_theControlsAreThoseOfTheSoundAndOfThePanner {
		var pan = ChaosPan([0, 1], this.tone).set(\spread, 3), proxy = NodeProxy.new.source_(pan);
		var scene = ChaosScene(SpeakerLayout.stereo).put(\a, pan).put(\b, ChaosRoomPan(this.tone));
		[pan, proxy].do { |each|
			this.assert(each.controlKeys.includesAll(#[freq, width, pos, level]), "the names");
			this.assertEquals(each.getKeysValues(#[freq, spread]), [[\freq, 440], [\spread, 3]])
		};
		this.assert(proxy.controlNames.every { |each| each.defaultValue.isNumber }, "numbers");
		this.assertEquals(proxy.findFirstSpecFor(\spread).maxval, pan.specs[\spread].maxval);
		scene.set(\freq, 300, \decay, 5, \level, 0.5);
		this.assertEquals([scene[\a], scene[\b]].collect(_.get(\freq)), #[300, 300], "all sources");
		this.assertEquals([scene.decay, scene.get(\level), pan.get(\level)], #[5, 0.5, 1]);
		scene.unset(\freq, \decay);
		this.assertEquals(scene.getKeysValues(#[freq, decay]), [[\freq, 440], [\decay, 2]]);
		this.assertRefuses({ scene.set(\fraq, 1) }, "fraq", "\\freq");
		this.assertEquals(scene.clear.names, []);
		this.assertEquals([pan.clear.source, pan.laneNames], [nil, []]);
		proxy.clear
	}

	test_aRefusedSetChangesNothing {
		var pan = ChaosPan([0, 1], this.tone);
		this.assertRefuses({ pan.set(\freq, 100, \level, -12) }, "dbamp");
		this.assertRefuses({ pan.set(\freq, 100, \width) }, "a value after each name");
		this.assertRefuses({ pan.setn(\freq, [100, 200]) }, "lane");
		this.assertRefuses({ pan.set(\freq, 0 / 0) }, "freq");
		this.assertRefuses({ pan.set(\out, 2) }, "bus_");
		this.assertRefuses({ pan.unset(\fraq) }, "fraq");
		this.assertRefuses({ pan <<> NodeProxy.new }, "source");
		this.assertEquals(pan.laneNames, [])
	}

	test_aHarmlessSlipIsWarnedOfOnce {
		var pan = ChaosPan([0, 1], this.tone);
		[
			{ pan.stop(Server.default) }, { pan.release(-1) }, { pan.free("now") }, { pan.reset },
			{ pan.set(\fraq, 1) }, { pan.play(0, 2) }
		].do { |slip, i|
			this.assertEquals(OrbitaPostedWarnings.during { 2.do(slip) }.size, 1, "slip" + i)
		}
	}

	test_everyCommonMethodWorksOrSaysWhatToUse {
		var selectors = #[
			play, playN, stop, end, release, free, clear, pause, resume, fadeTime, fadeTime_, vol,
			source, sources, prime, add, put, putAll, at, removeAt, removeAll, filter, send, spawn,
			rebuild, wakeUp, mold, reshaping_, set, setn, seti, xset, map, xmap, unset, unmap, get,
			lag, setRates, nodeMap, controlNames, controlKeys, getKeysValues, specs, '<<>', '<>>',
			ar, kr, rate, numChannels, group, scope, plot, trace, gui, edit, asCode, copy,
			isPlaying, isMonitoring, quant, clock, reset
		];
		var models = [ChaosPan([0]), ChaosRoomPan.new, ChaosScene(SpeakerLayout.stereo)];
		models.do { |model|
			selectors.do { |selector|
				var method = model.class.findRespondingMethodFor(selector);
				this.assert(NodeProxy.findRespondingMethodFor(selector).notNil, selector);
				if(method.isNil) {
					this.assertRefuses({ model.perform(selector) }, selector.asGetter.asString)
				} {
					this.assert(method.ownerClass !== Object, "% %".format(model.class, selector))
				}
			}
		};
		this.assertRefuses({ SynthDef(\a, { Out.ar(0, models[0]) }) }, "Ndef");
		this.assertRefuses({ NodeProxy.new.source = models[1] }, "scene")
	}

	test_aDefTakesItsSoundAsAnNdefDoesAndIsCopiedToAName {
		var def = ChaosDef(\one, this.tone).set(\freq, 99), other = def.copy(\two);
		def.set(\freq, 100);
		this.assert(other === ChaosDef(\two), "the name");
		this.assertEquals([def.get(\freq), other.get(\freq), other.path], [100, 99, [0, 1]]);
		ChaosDef.clear
	}

	test_whatSourcesHoldIsWrittenToTheLastBit {
		var third = 1 / 3, rules = (a: ["ab" -> 1, "ba" -> 3], b: "a");
		var sub = OrbitaSpeaker(5, [third, 0.0, 0.0], third, true);
		var again = { |object| OrbitaCode.of(object).interpret };
		var hall = SpeakerLayout.fromSpeakers(SpeakerLayout.ring(4).allSpeakers ++ [sub]);
		var plant = ChaosLSystem(rules, "ab", (a: third, b: [0.1, 2 * third]), 5);
		var vectors = ChaosVectors([ChaosSystem.logistic, ChaosSystem.tent], third, 5);
		[
			hall, [third, -1e-300, inf, 1e22, 'a\\\'b', "\\\"", $a, nil, true], (a: third),
			ChaosSeries([third]), ChaosSeries([0, 1], third).translate(third), Env([0, third]),
			ChaosInput(2, this.class.recording)
		].do { |object| this.assertEquals(again.value(object), object) };
		this.assertEquals(plant.cs.interpret.values(6), plant.values(6));
		this.assertEquals(vectors.cs.interpret.at(0.5), vectors.at(0.5));
		this.assertEquals(Pchaos(\tent, 0, third).cs.interpret.hi, third)
	}

	test_patternsGiveTheSameValuesAgain {
		var plant = ChaosLSystem((a: "ab", b: "a"), "a", (a: 1 / 3, b: 1));
		var values = { |pattern| Pseed(Pn(5, 1), pattern).asStream.nextN(8, ()) };
		[
			Pwhite(0, 1), Pbrown(0, 1, 1), Pwhite(0.0, 1 / 3).linexp(0, 1, 1, 7 / 3) * 2,
			Pwrand([1, 2], [1 / 3, 2 / 3], inf), Pseq([1, Pn(2, 2)], inf, 1), Pser([1, 2], 8),
			plant.pattern(5), ChaosNotes(\henon).variations([60, 62]), ChaosAutomaton(90),
			ChaosMarkov(ChaosSystem.logistic, 2, 4), Pbind(\a, Pseries(0, 1 / 3)) <> (b: 1 / 7)
		].do { |pattern|
			var code = OrbitaCode.of(pattern);
			this.assertEquals(values.value(code.interpret), values.value(pattern), code.keep(80))
		}
	}

	test_aLargeSceneAndAProxyAreWrittenWhole {
		var scene = ChaosScene(SpeakerLayout.stereo), proxy = Ndef(\kept), code;
		300.do { |i| scene.add(i, ChaosRoomPan(this.tone)) };
		this.assertEquals(scene.asCode.interpret.names, scene.names);
		proxy.source = ChaosPan([0, 1], this.tone).lane(\freq, Ndef(\slow, { DC.kr(50) }));
		code = proxy.asCode;
		Ndef.clear;
		code.interpret;
		this.assertEquals(Ndef(\kept).source.get(\freq).source.cs, "{ DC.kr(50) }");
		Ndef.clear
	}

	test_aFunctionFromAnEarlierEvaluationTakesItsVariablesAlong {
		var interpreter = thisProcess.interpreter, last = interpreter.q, pans = [];
		#["*", "+"].do { |operator|
			interpreter.cmdLine = "(var six = 6; q = ChaosPan([0], { six % 7 }).lane(\\pos, { 1 }))"
			.format(operator);
			OrbitaCallback.call(interpreter, \interpretPrintCmdLine);
			pans = pans.add(interpreter.q)
		};
		interpreter.q = 5;
		pans = pans.add("ChaosPan([0], { (1..q).sum })".interpret).collect(_.asCompileString);
		interpreter.q = last;
		this.assertEquals(pans.collect { |code| code.interpret.source.value }, #[42, 13, 15])
	}

	test_whatCannotBeWrittenIsNeverLeftOut {
		var hertz = 300, buffer = Buffer(Server.default, 100, 1);
		[{ Saw.ar(hertz) }, buffer, Pbind(\freq, Routine { })].do { |sound|
			var code = ChaosPan([0], sound).asCompileString;
			this.assertMentions(OrbitaAttempt.errorOf { code.interpret }.errorString, ["here"])
		};
		buffer.uncache
	}
}
