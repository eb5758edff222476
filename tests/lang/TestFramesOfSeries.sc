// Whatever a series, a generator or a pattern of notes leaves behind holds no frame that sclang may
// free. Streams are left half read, as a player leaves them.
TestFramesOfSeries : OrbitaTest {
	assertSafe { |function| this.assertEquals(OrbitaFrames.unsafeAfter(function), []) }

	// The stream is made from a plain block, which is the unsafe way to call a method.
	halfRead { |patterns, inval|
		^patterns.collect(_.asStream).do { |stream|
			this.assert(3.collect { stream.next(inval.copy) }.every(_.notNil), "the stream runs")
		}
	}

	test_seriesAndTheirStreams {
		this.assertSafe {
			var series = ChaosSeries(ChaosSystem.logistic, Pwhite(0.1, 1), [\sin, 4], 20);
			var all = [series, series.rotate(0.3), series.spline, series.modulate(series.invert)]
			++ ChaosSeries.together(Pseries(0, 1, 12), 2);
			[all, this.halfRead(all), ChaosVectors([series, ChaosSystem.henon])]
		}
	}

	test_aSeriesInASynthDef {
		this.assertSafe { SynthDef(\series, { Out.kr(0, ChaosSeries([0, 1, 0]).kr) }) }
	}

	test_aPlot {
		var plotter;
		this.assertSafe { plotter = ChaosSeries([0, 1, 0]).plot };
		plotter.parent.close;
		this.assertSafe { plotter = ChaosTrace([[0, 1], [1, 0]], 1).plot };
		plotter.parent.close
	}

	test_tables {
		var path = this.temp("series.csv");
		this.assertSafe {
			ChaosSeries([0, 1, 0], [1, 2], \sin).write(path);
			[ChaosCSV.read(path), ChaosSeries.read(path)]
		}
	}

	test_tracesAndTheirRecorders {
		var path = this.temp("trace.csv");
		this.assertSafe {
			var trace = ChaosTrace(200.collect { |i| [sin(i / 9), cos(i / 5)] }, 0.02);
			var all = [trace, trace.vary, trace.vary.coordinate(1).range(0, 1)];
			var source = ChaosRoomPan.new.follow(all[1]).lane(\level, all[2]).holdAt(1, 2);
			var recorder = ChaosTrace.record(source);
			var embedded = Routine(OrbitaCallback(all[1], \embedInStream).asFunction);
			trace.write(path);
			0.02.wait;
			[this.halfRead(all ++ embedded), recorder, recorder.stop, ChaosTrace.read(path), source]
		}
	}

	test_automataAndChains {
		this.assertSafe {
			var readings = #[binary, density, centroid, centre, cells];
			var automata = readings.collect(ChaosAutomaton(30, _, \random));
			this.halfRead(automata ++ [ChaosMarkov([1, 2, 3, 1, 3, 2], 2)])
		}
	}

	test_lSystems {
		this.assertSafe {
			var rules = (a: ["abc" -> 2, "cba" -> 1], b: "ca");
			var own = ChaosLSystem(rules, "a", (a: Pseq([1, 2]), b: { |uses| uses }, c: 5));
			var systems = [own] ++ ChaosLSystem.ruleSetNames.collect(ChaosLSystem.ruleSet(_));
			var streams = systems.collect { |system| system.pattern(4).asStream };
			streams.do { |stream| this.assert(stream.nextN(9).every(_.isNumber), "it runs") };
			[streams, own.series(3), own.symbols(3)]
		}
	}

	test_notesAndTheirInstrument {
		SynthDescLib.global.removeAt(\chaosNote);
		this.assertSafe {
			var notes = ChaosNotes(\henon).onScale(\minor).map(\vibrato, \y, 0, 50);
			var variations = [[60, 63], Pseq([60, 63])].collect(notes.variations(_));
			this.halfRead([notes, notes.from(60), ChaosNotes.reyesLorenz] ++ variations, ())
		}
	}

	test_midiFiles {
		var path = this.temp("notes.mid");
		this.assertSafe {
			ChaosMIDIFile.write(path, Pbind(\degree, Pwhite(0, 7)), 4);
			ChaosMIDIFile.read(path)
		}
	}

	test_theCallsOfTheThesis {
		this.assertSafe {
			var pan = Chaos_Pan(4, 100, 1);
			pan.set_source(Map_Chaos.new.tent(it: 10), [1, 2]);
			[pan, Map_Chaos.new.linden(seed: 1)]
		}
	}
}
