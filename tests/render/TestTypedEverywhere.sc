// A typed system works wherever a built-in one does. OrbitaTypedTwins has the table.
TestTypedEverywhere : OrbitaSeekTest {
	classvar pairs;

	*setUpClass { pairs = OrbitaTypedTwins.pairs }

	// The typed ones on the even channels, and their twins on the odd ones. Each lane is heard.
	scene {
		var scene = ChaosScene(SpeakerLayout.ring(2 * pairs.size), 0).aligns_(false);
		pairs.collect(_.keep(2)).flatten.do { |system, i|
			var pan = ChaosPan([i], { |value| K2A.ar(value) }, 0).lane(\mix, 0);
			scene.add(i, pan.lane(\value, system, if(system.isFlow) { 0.5 } { 0.03 }, 0.1, 0.9))
		};
		^scene
	}

	assertTwins { |channels, message|
		channels.clump(2).do { |both, i|
			this.assert(both[0].maxItem - both[0].minItem > 0.3, "% % moves".format(message, i));
			this.assertSame(both.keep(1), both.drop(1), message + i, pairs[i].last)
		}
	}

	// The rig stores each SynthDef in a file, which the server loads.
	test_inUGensOfAStoredSynthDef {
		var cases = [], channels = OrbitaRig().render(0.6, {
			OrbitaTypedTwins.onServer.clump(2).collect { |use|
				pairs.collect { |row, i|
					var both = row.keep(2).collect { |each| use[1].(each, row[2], row[3]).asArray };
					cases = cases ++ ([use[0] + i, row.last * 2] ! both[0].size);
					if(both[0].isEmpty) { [] } { both.flop }
				}
			}
		});
		channels.clump(2).do { |both, i|
			this.assert(both[0].peak > 0.3, cases[i][0] + "sounds");
			this.assertSame(both.keep(1), both.drop(1), *cases[i])
		}
	}

	test_inLanesThatChangeAndAreSought {
		var cues = ChaosCues(this.scene).add(\begin, { }, 0).add(\change, { |scene|
			(2 * pairs.size).do { |i|
				var row = pairs[i div: 2], old = scene[i].state.laneAt(\value);
				scene[i].lane(\value, old.shape.with(row[2], row[3]), old.dur, 0.1, 0.9)
			}
		}, 0.7);
		this.excerptsDo(ChaosScore().add(0, cues), [1.2], 0.8, { |excerpt, part, words|
			this.assertTwins(part, "a lane");
			this.assertSame(excerpt.collect(_.drop(4800)), part.collect(_.drop(4800)), words, 1e-3)
		})
	}

	// Each is written and read again, so they all have to be whole.
	test_inSettingsAndInCode {
		var scene = this.scene, bare = this.scene, path = this.temp("settings.txt");
		bare.names.do { |name| bare[name].lane(\value, 0) };
		ChaosSettings(scene).save(path);
		ChaosSettings(bare).load(path);
		this.assertTwins(this.renderScore(ChaosScore().add(0, bare.asCode.interpret), 1), "loaded")
	}

	// With no twin: one coordinate, four, the time, and names that settings use themselves.
	test_unusualSystemsInLanesPathsAndSettings {
		var systems = [
			ChaosSystem.flow("x' = K cos t", 0, ('K': 2)),
			ChaosSystem.flow("x' = dur y; y' = -dur x; u' = x0 v; v' = -x0 u", [0, 1, 1, 0],
				(dur: 3, x0: 2))
		];
		var scene = ChaosScene(SpeakerLayout.ring(4), 0).aligns_(false), bare, channels;
		systems.do { |system, i|
			var pan = ChaosPan([i], { |value| K2A.ar(value) }, 0).lane(\mix, 0);
			scene.add(i, pan.lane(\value, system, 0.25, -1, 1))
		};
		bare = scene.copy;
		ChaosSettings(scene).save(this.temp("settings.txt"));
		2.do { |i| bare[i].lane(\value, 0) };
		ChaosSettings(bare).load(this.temp("settings.txt"));
		systems.do { |system, i|
			this.assertEquals(bare[i].get(\value), system);
			bare.add(i + 2, ChaosRoomPan({ DC.ar(0) }).follow(system, 1))
		};
		channels = this.renderScore(ChaosScore().add(0, bare), 1).keep(2);
		this.assertClose(channels.collect(OrbitaAudio.frequency(_)) * 48000, 4, 0.1, "sines");
		this.assertClose(channels.collect(_.peak), 1, 0.05, "their range")
	}

	// As from a later version: a program's version, and a built-in system's number.
	test_aRenderFailsIfTheServerCannotPlayASystem {
		[[pairs[2][0], 3, "refused"], [pairs[2][1], 2, "does not know"]].do { |row|
			var score = ChaosScore(0.1).add(0, {
				var signal = ChaosFlow.ar(row[0], 100).first;
				signal.source.inputs[row[1]] = 99;
				signal
			});
			this.assertRefuses({ this.renderScore(score) }, row[2])
		}
	}

	// The two of a pair have halves of the outputs.
	test_asAPath {
		var score = ChaosScore();
		pairs.drop(2).collect(_.keep(2)).flatten.do { |system, i|
			var pan = ChaosRoomPan({ DC.ar(1) }, 0).doppler_(\none).lane(\reverb, 0);
			score.add(0, ChaosScene(SpeakerLayout.ambisonic(1), 0).bus_(4 * i)
				.add(\it, pan.follow(system, 0.5).lane(\z, 8)))
		};
		this.renderScore(score, 1).clump(8).do { |both, i|
			this.assert(both[1].maxItem - both[1].minItem > 0.02, "it moves");
			this.assertSame(both.keep(4), both.drop(4), i, 0.003)
		}
	}
}
