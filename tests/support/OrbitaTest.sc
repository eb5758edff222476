// The assertions and files that Orbita's tests share.
OrbitaTest : UnitTest {
	// \scsynth or \supernova
	classvar <>kind = \scsynth;
	var scratch;

	// Call it in a Routine. An error fails its test, and so does a test that asserts nothing.
	*runOn { |serverKind, only|
		var chosen = this.findTestMethods.select { |method|
			only.isNil or: { method.name.asString.contains(only) }
		};
		kind = serverKind;
		UnitTest.reset;
		UnitTest.reportPasses = false;
		OrbitaWatchdog.enter("%.setUpClass".format(this.name));
		OrbitaCallback.call(this, \setUpClass);
		chosen.do { |method| this.new.runGuarded(method) };
		OrbitaWatchdog.enter("%.tearDownClass".format(this.name));
		OrbitaCallback.call(this, \tearDownClass);
		"%: % assertions held, % did not".format(this.name, passes.size, failures.size).postln;
		^chosen.notEmpty and: { failures.isEmpty }
	}

	*checkout { ^File.realpath(OrbitaTest.filenameSymbol.asString).dirname.dirname.dirname }

	*recording { ^Platform.resourceDir +/+ "sounds/a11wlk01.wav" }

	runGuarded { |method|
		var before = passes.size + failures.size, start = Main.elapsedTime, error;
		OrbitaWatchdog.enter("%:%".format(this.class.name, method.name));
		scratch = OrbitaScratch.new;
		currentMethod = method;
		error = OrbitaAttempt.errorOf(OrbitaCallback(this, \prRunMethod).asFunction);
		if(error.notNil) {
			this.failed(method, "raised % %".format(error.errorString, this.prCallers(error)))
		};
		if(passes.size + failures.size == before) { this.failed(method, "asserts nothing") };
		scratch.delete;
		"% (% s)".format(method.name, (Main.elapsedTime - start).round(0.1)).postln
	}

	// Through OrbitaCallback, so that the functions which a test makes may outlive it.
	prRunMethod {
		thisThread.randSeed = 1;
		OrbitaCallback.call(this, \setUp);
		OrbitaCallback.call(this, currentMethod.name);
		OrbitaCallback.call(this, \tearDown)
	}

	prCallers { |error|
		var frame = error.protectedBacktrace, names = [];
		while { frame.notNil } {
			if(frame.functionDef.isKindOf(Method)) {
				names = names.add(frame.functionDef.asString)
			};
			frame = frame.caller
		};
		^names.keep(10).join(" < ")
	}

	passed { |method, message, report = true, details|
		OrbitaWatchdog.noteProgress;
		super.passed(method, message, report, details)
	}

	temp { |name| ^scratch.pathFor(name) }

	writeText { |name, text|
		File.use(this.temp(name), "wb", _.write(text));
		^this.temp(name)
	}

	// `expected` is a number, an Array of the same size, or a function of the index. NaN never
	// passes.
	assertClose { |actual, expected, within, message|
		var at, want = case
			{ expected.isFunction } { expected }
			{ expected.isNumber } { { expected } }
			{ { |i| expected[i] } };
		if(actual.isNumber) { actual = [actual] };
		if(actual.size == 0 or: { expected.isCollection and: { expected.size != actual.size } }) {
			message = "%: % values, not %".format(message, actual.size, expected.size);
			^this.assert(false, message)
		};
		at = actual.detectIndex { |value, i| ((value - want.(i)).abs <= within).not };
		^this.assert(at.isNil, at !? {
			"%: % at index %, not % within %".format(message, actual[at], at, want.(at), within)
		})
	}

	assertSame { |channels, others, message, within = 0|
		this.assertEquals(channels.size, others.size, "%, number of channels".format(message));
		channels.do { |channel, i|
			if(channel == others[i] or: { OrbitaAudio.areClose(channel, others[i], within) }) {
				this.assert(true)
			} {
				this.assertClose(channel, others[i], within, "%, channel %".format(message, i))
			}
		}
	}

	// The function is asked until it gives that, as a live server takes a time that is not known.
	assertComesTo { |function, expected, within, message|
		var values;
		OrbitaLiveRig.await({
			values = function.value;
			values.notNil and: { (values - expected).asArray.every { |miss| miss.abs <= within } }
		}, 5);
		^this.assertClose(values, expected, within, message)
	}

	assertBetween { |values, lowest, highest, message|
		^this.assertClose(values, lowest + highest / 2, highest - lowest / 2, message)
	}

	assertMentions { |text, words|
		words.do { |word| this.assert(text.contains(word), "no \"%\" in: %".format(word, text)) }
	}

	// The function raises one of Orbita's own errors, whose message has all these words.
	assertRefuses { |function ... words|
		var failure = OrbitaAttempt.errorOf(function);
		var code = function.def.sourceCode ? words;
		var message = "% gave: %".format(code, failure !? (_.errorString));
		UGen.buildSynthDef = nil;
		if(this.assert(failure.isKindOf(OrbitaError), message)) {
			this.assertMentions(failure.what, words)
		}
	}

	// The function reads a text. Cut short, with a sign changed or with a piece missing, it may
	// raise only Orbita's own errors.
	assertSurvivesDamage { |text, read|
		var failures = [];
		120.do { |i|
			var at = text.size.rand;
			var changed = text.copy.put(at, "\"<>{}[],;:=#-.e9\\ \n".choose);
			var damaged = [text.keep(at), changed, text.keep(at) ++ text.drop(at + 20.rand)][i % 3];
			var error = OrbitaAttempt.errorOf { read.value(damaged) };
			OrbitaWatchdog.noteProgress;
			if(error.notNil and: { error.isKindOf(OrbitaError).not }) {
				failures = failures.add([error.errorString, damaged])
			}
		};
		this.assertEquals(failures.keep(1), [])
	}

	// Both take an exit status and the output.
	assertSucceeds { |result|
		this.assertEquals(result[0], 0, result[1]);
		^result[1]
	}

	assertFails { |result ... words|
		this.assert(result[0] != 0, "it succeeded: " ++ result[1]);
		this.assertMentions(result[1], words)
	}

	// `front` shows a window a moment later. sclang crashes on a picture of it before then, and
	// hangs on one of a UserView that is waiting to be drawn.
	pictureOf { |window|
		OrbitaLiveRig.await { window.visible };
		0.2.wait;
		^Image.fromWindow(window)
	}

	// Renders a ChaosScore on this run's server, and returns its channels.
	renderScore { |score, duration|
		^OrbitaAudio.read(score.server_(kind).renderSync(this.temp("score.wav"), duration))
	}
}
