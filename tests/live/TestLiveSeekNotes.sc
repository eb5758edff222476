TestLiveSeekNotes : OrbitaLiveTest {
	pitchOf { |samples| ^(OrbitaAudio.frequency(samples) * 48000).cpsmidi }

	levelAt { |channel, seconds|
		var first = (seconds * 48000).asInteger;
		^OrbitaAudio.rms(channel.copyRange(first, first + 4799))
	}

	test_aScenesPatternsSoundAsItsRenderDoesThere {
		var clock = TempoClock(2), scene = ChaosScene(SpeakerLayout.ring(4), 0), wanted;
		var notes = Pbind(\instrument, \seekLevel, \amp, Pwhite(0.1, 0.3));
		SynthDef(\seekLevel, { |out, amp, gate = 1, attack = 0.1, release = 1|
			Out.ar(out, EnvGen.ar(Env.asr(attack, amp, release), gate, doneAction: 2))
		}).add;
		[
			Pbindf(notes, \dur, 0.37, \pan, Pseg([0, 1], 1000)),
			Pbindf(notes, \dur, 250, \attack, 200, \amp, Pseq([0.5]), \legato, 0.802),
			Pmono(\seekLevel, \attack, 300, \amp, 0.4, \dur, 0.5),
			Pbindf(notes, \dur, 0.25, \release, 0.1, \amp, Pseg([0, 1], 400))
		].do { |pattern, i| scene.add(i, ChaosPan([i], pattern).lane(\mix, 0).clock_(clock)) };
		scene.add(\over, ChaosPan([0], notes).setOnce(3));
		rig.record(1, 0.01);
		wanted = this.renderScore(ChaosScore().add(0, scene).start_(100), 0.8);
		this.assertLeavesNothing("a seek", {
			var heard = this.fromOnset(4, 0.8, { scene.play(100) });
			heard.do { |channel, i|
				var times = #[0.1, 0.3, 0.5, 0.65];
				var levels = times.collect(this.levelAt(channel, _));
				this.assertClose(levels / times.collect(this.levelAt(wanted[i], _)), 1, 0.03, i)
			};
			scene.free
		});
		clock.stop
	}

	test_aMIDIFileStartsWithWhatIsHeld {
		var song = ChaosMIDIFile.read(OrbitaMIDI.song(this.temp("song.mid"), [
			[0, 16r90, 50, 100], [500, 16r80, 50, 0], [50000, 16rB0, 64, 127],
			[7000, 16r90, 69, 100], [100, 16r80, 69, 0], [100, 16rE0, 127, 127],
			[100, 16rB0, 7, 80], [2500, 16rB0, 64, 0], [3000, 16rB0, 1, 0]
		]));
		var synth = ChaosSynth(\vanDerPol).set(\attack, 2, \decay, 4, \release, 3);
		var whole = this.renderScore(ChaosScore().add(0, song, synth).start_(58), 4)[0];
		rig.record(1, 0.01);
		this.assertRefuses({ synth.play(song, from: "1:10") }, "past the end", "lasts 63.3 s");
		this.assertRefuses({ synth.play(song, from: -1) }, "before the beginning", "63.3 s");
		this.assertLeavesNothing("a seek", {
			[58, 60].do { |from|
				var heard = this.fromOnset(1, 0.2, { synth.play(song, from: from) })[0];
				this.assertClose(this.pitchOf(heard[4800..28800]), 71, 0.1, "bent");
				#[0.1, 0.6].do { |time|
					var level = this.levelAt(whole, from - 58 + time);
					this.assertClose(this.levelAt(heard, time) / level, 1, 0.05, from + time)
				};
				this.end(synth.control(120, 0))
			}
		})
	}

	// The server is kept from loading for longer than its latency.
	test_aMIDIFileKeepsItsRhythmAfterASlowStart {
		var song = ChaosMIDIFile.read(OrbitaMIDI.song(this.temp("song.mid"), [
			[0, 16r90, 69, 100], [400, 16r80, 69, 0], [300, 16r90, 69, 100], [100, 16r80, 69, 0]
		]));
		var synth = ChaosSynth(\vanDerPol).set(\attack, 0.001, \release, 0.001);
		[0, 0.2].do { |from|
			var heard = this.fromOnset(1, 0.5, {
				rig.pause(0.4);
				synth.play(song, from: from)
			})[0];
			var second = heard.drop(((0.55 - from) * 48000).asInteger).detectIndex(_.abs > 1e-4);
			this.assertClose(second ? inf / 48000, 0.15, 0.005, from);
			this.end(synth)
		}
	}

	test_stopEndsAllFilesThatStartedTogether {
		var song = ChaosMIDIFile.read(OrbitaMIDI.song(this.temp("song.mid"), [
			[0, 16r90, 69, 100], [100, 16r80, 69, 0], [400, 16r90, 69, 100], [2000, 16r80, 69, 0]
		]));
		var synth = ChaosSynth(\vanDerPol).set(\release, 0.01);
		synth.play(song).play(song, from: 0.05).stop;
		this.assertEquals(rig.record(1, 1)[0].peak, 0);
		this.end(synth)
	}

	test_patternsOfNotesStartAnywhere {
		var synth = ChaosSynth(\vanDerPol).set(\release, 0.01), heard, player;
		var scale = Pbind(\midinote, Pseries(40, 1, 40), \dur, 10, \legato, 1);
		var notes = ChaosNotes(\logistic, 30).map(\dur, \x, 10, 10).map(\tremolo, \x, 0, 0);
		this.assertRefuses({ synth.play(scale, from: 500) }, "past the end", "lasts 400 s");
		this.assertRefuses({ notes.play(from: -1) }, "before the beginning", "lasts 300 s");
		heard = this.fromOnset(1, 0.1, { synth.play(scale, from: 299.6) })[0];
		this.assertClose([heard[4800..14400], heard[24000..33600]].collect(this.pitchOf(_)),
			[69, 70], 0.1, "the held note, and the next");
		this.end(synth);
		heard = this.fromOnset(1, 0.1, { player = notes.play(from: 107.5) })[0];
		player.stop;
		this.assertClose(this.pitchOf(heard[4800..14400]),
			notes.midinotes(11).last, 0.1, "the eleventh note")
	}
}
