// Seeded edits of a show that plays. Every sound that they bring is smooth, so a click is Orbita's.
OrbitaSoakEdits {
	// One edit in so many is a panic, and one a render.
	const rarity = 400;
	var cues, master, <count = 0, <numRefused = 0, <numPanics = 0, <numRenders = 0, <failures;

	*new { |cues, master| ^super.newCopyArgs(cues, master) }

	*synthDef {
		^SynthDef(\soakNote, { |out, freq|
			var envelope = EnvGen.ar(Env.sine(0.4), doneAction: Done.freeSelf);
			Out.ar(out, SinOsc.ar(freq, 0, 0.05) * envelope ! 2)
		})
	}

	// Through OrbitaCallback, as a source keeps the functions that it is given.
	next { OrbitaCallback.call(this, \prEdit) }

	prEdit {
		var scene = cues.scene, name = scene.names.choose, source = scene[name];
		var edits = this.prOfAny(scene, name, source) ++ this.prOfKind(source);
		if(0.1.coin) { edits = edits ++ this.prOfAll(scene) };
		count = count + 1;
		case
			{ count % rarity == 100 } { this.prPanic }
			{ count % rarity == 200 } { this.prRender }
			{ edits.choose.value }
	}

	prPanic {
		numPanics = numPanics + 1;
		master.panic;
		1.wait;
		master.resume;
		cues.jump(cues.index)
	}

	// Of the scene as it is now, while it plays on.
	prRender {
		var scratch = OrbitaScratch.new, onEnd = OrbitaCallback(this, \prRendered, scratch);
		ChaosScore(2).add(0, cues.scene).render(scratch.pathFor("now.wav"), nil, onEnd, onEnd)
	}

	prRendered { |scratch, result|
		scratch.delete;
		if(result.isString) { numRenders = numRenders + 1 } { failures = failures.add(result.what) }
	}

	prSystem {
		^[
			{ ChaosSystem.logistic(rrand(3.7, 4.0)) },
			{ ChaosSystem.henon },
			{ ChaosSystem.tent(rrand(1.7, 1.99)) },
			{ ChaosSystem.lorenz }
		].choose.value
	}

	prOfAny { |scene, name, source|
		var hertz = exprand(80, 1500);
		var send = { |end ... values|
			NetAddr.localAddr.sendMsg("/orbita/source/%/%".format(name, end), *values)
		};
		^[
			{ source.source = { |note = 60| SinOsc.ar([hertz, note.midicps], 0, 0.03).sum } },
			{
				if(name == \singer) {
					source.source = Pbind(\instrument, \soakNote, \freq, hertz, \dur, 0.3)
				} {
					source.fadeTime = exprand(0.05, 2)
				}
			},
			{ source.lane(\level, rrand(0.05, 0.4)) },
			{ source.lane(\level, this.prSystem, rrand(0.5, 3.0), 0.05, 0.4) },
			{ source.lane(\level, ChaosSeries(ChaosSystem.cubic, 0.5, \sin, 40).range(0.05, 0.4)) },
			{ source.lane(\level, { SinOsc.ar(hertz / 300).range(0.05, 0.4) }) },
			{ source.lane(source.state.sendLane, [0, 0.3].choose) },
			{ source.quant = [nil, 1].choose },
			{ send.("lane/level/fader", 0.4.rand) },
			{
				send.("xyz", 4.0.rand2, 4.0.rand2, 0);
				AppClock.sched(rrand(0.5, 3.0), OrbitaCallback(source, \letGo))
			},
			{ send.("lane/level", 0 / 0) },
			{ if(0.3.coin) { scene.stopSource(name) } { scene.playSource(name) } },
			{ if(scene.sourceIsPlaying(name)) { this.prMakeMistake(scene, source) } },
			{ source.lane(\level, ChaosSystem.logistic(rrand(4.1, 4.5)), 1, 0.05, 0.4) },
			{ this.prTurnKnob(source) }
		]
	}

	prTurnKnob { |source|
		var from = rrand(3.6, 3.8);
		16.do { |i|
			source.lane(\level, ChaosSystem.logistic(i / 100 + from), 1, 0.05, 0.4);
			0.01.wait
		}
	}

	// Each has to be refused.
	prMakeMistake { |scene, source|
		var mistake = [
			{ source.lane(\level, { [1, 2, 3] }) },
			{ source.lane(\level, -12) },
			{ source.lane(\level, { -6 }) },
			{ source.hold(\level, -20) },
			{ source.lane(\levle, 0.3) },
			{ source.source = { 8 } },
			{ source.source = { PanW.ar(8, Saw.ar(100, 0.1), 0.5) } },
			{ source.source = "no such file.wav" },
			{ scene.level = -6 },
			{ cues.jump(\nowhere) }
		].choose;
		if(OrbitaAttempt.errorOf(mistake).isKindOf(OrbitaError)) {
			numRefused = numRefused + 1
		} {
			failures = failures.add(mistake.def.sourceCode ? "A mistake was not refused.")
		}
	}

	prOfKind { |source|
		if(source.isKindOf(ChaosRoomPan)) {
			^[
				{ source.follow(#[lorenz, rossler, chua].choose, rrand(4.0, 12.0), [5, 5, 1]) },
				{ source.law = #[vbap, dbap, window].choose },
				{ source.lane(\spread, 0.5.rand) }
			]
		};
		if(source.isKindOf(ChaosMatrixPan)) {
			^[{ source.lane(6.rand, this.prSystem, rrand(0.5, 3.0)) }]
		};
		^[
			{ source.path = ChaosPan.randomPath(rrand(2, 6), 0, 5, 1000.rand) },
			{ source.closed = 0.5.coin },
			{ source.lane(\pos, this.prSystem, rrand(0.5, 3.0)) }
		]
	}

	prOfAll { |scene|
		^[
			{ scene.layout = [scene.home, scene.home.rotate(30), SpeakerLayout.ring(4, 4)].choose },
			{ scene.room(rrand(10, 40), rrand(0.5, 3.0)) },
			{ master.level = rrand(0.5, 1.5) },
			{ cues.jump(cues.index) }
		]
	}
}
