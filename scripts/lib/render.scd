// The sclang half of scripts/render. An option that was not given is an empty String.
{ |piecePath, outPath, rate, format, duration, server, channels, seed, quiet|
	var given = { |text, use| if(text.size > 0) { use.value(text) } };
	var number = { |option, text|
		if("^[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?$".matchRegexp(text).not) {
			OrbitaCheck.refuse(option, text, "a number, such as 48000 or 2.5")
		};
		text.asFloat
	};

	var read = { |path|
		var text = File.readAllString(path), start = text.keep(3).ascii & 255;
		if(text.includes(0.asAscii) or: { [[255, 254], [254, 255]].includesEqual(start.keep(2)) }) {
			OrbitaError.raise("The piece \"%\" is UTF-16, or is no text. It must be sclang code, saved as UTF-8.", path)
		};
		if(start == [239, 187, 191]) { text = text.drop(3) };
		text.replace("\r\n", "\n").tr($\r, $\n)
	};

	var evaluate = { |path, pieceSeed|
		var function = (read.(path) ++ "\n").compile ?? {
			OrbitaError.raise("The piece \"%\" does not compile; the lines above say where. It must be one "
				"block of code.", path)
		};
		var piece;
		// The piece may make Buffers and SynthDefs, which must not reach a server that is playing.
		Server.default.addr = BundleNetAddr.copyFrom(Server.default.addr);
		thisProcess.nowExecutingPath = path;
		thisThread.randSeed = pieceSeed;
		piece = function.value;
		case
			{ piece.isKindOf(ChaosScore) } { piece }
			{ OrbitaTimeline.accepts(piece) } { ChaosScore().add(0, piece) }
			{
				OrbitaCheck.refuse("The last value of \"%\"".format(path), piece,
					"a ChaosScore, a ChaosPan, a Pattern, an Event or a function")
			}
	};

	var score, shown = 0, start = Main.elapsedTime;
	seed = given.(seed, { |text| OrbitaSeed.check("--seed", number.("--seed", text)) });
	OrbitaOutputFile.checkPath(outPath);
	score = evaluate.(OrbitaSoundFile.absolute(piecePath), seed ? 0);

	seed !? { score.seed = seed };
	given.(rate, { |text| score.sampleRate = number.("--rate", text) });
	given.(duration, { |text| score.duration = number.("--duration", text) });
	given.(channels, { |text| score.numChannels = number.("--channels", text) });
	given.(format, { |text| score.sampleFormat = text });
	given.(server, { |text| score.server = text });
	if(quiet.size == 0) {
		score.onProgress = score.onProgress.addFunc { |part|
			var percent = (part * 100).asInteger, spent = Main.elapsedTime - start;
			if(percent > shown) {
				shown = percent;
				"%\\% rendered, about % s to go".format(percent, (spent / part - spent).ceil.asInteger).postln
			}
		}
	};

	outPath = score.renderSync(outPath);
	if(quiet.size == 0) {
		SoundFile.use(outPath, { |file|
			"Wrote %: % channel(s), % s".format(outPath, file.numChannels, file.duration.round(0.001)).postln
		})
	}
}
