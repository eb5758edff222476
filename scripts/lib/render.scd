// The sclang half of scripts/render. An option that was not given is an empty String.
{ |piecePath, outPath, rate, format, duration, server, channels,
	seed, preset, layout, quiet, jobs, stems, normalize, midiChannels, midiTracks, from, preRoll,
	headphones, sofa|
	var given = { |text, use| if(text.size > 0) { use.value(text) } };
	var number = { |option, text|
		if(OrbitaCheck.spellsNumber(text).not) {
			OrbitaCheck.refuse(option, text, "a number, such as 48000 or 2.5")
		};
		text.asFloat
	};

	var numbers = { |option, list|
		given.(list, { |text|
			var item = " *[0-9]{1,5}(-[0-9]{1,5})? *";
			if("\\A%(,%)*\\z".format(item, item).matchRegexp(text).not) {
				OrbitaCheck.refuse(option, text, "a list of numbers and ranges, such as 0,2-5")
			};
			text.split($,).collect { |range|
				var ends = range.stripWhiteSpace.split($-).collect(_.asInteger);
				(ends.first..ends.last)
			}.flatten
		})
	};

	var isMIDI = { |path|
		#[mid, midi, smf, kar, rmi].includes(path.basename.splitext[1].asString.toLower.asSymbol)
		or: { File.use(path, "rb", { |file| String.fill(4, { file.getChar ? $  }) }) == "MThd" }
	};

	var song = { |path, songSeed|
		var synth = if(preset.size > 0) { ChaosSynth.read(preset) } { ChaosSynth.new };
		var file = ChaosMIDIFile.read(path).only(
			numbers.("--midi-channels", midiChannels), numbers.("--midi-tracks", midiTracks)
		);
		songSeed !? { synth.set(\seed, songSeed) };
		ChaosScore().add(0, file, synth)
	};

	var evaluate = { |path, pieceSeed|
		var text = OrbitaFile.readText("The piece", path, 16777216);
		var function = (text ++ "\n").compile ?? {
			OrbitaError.raise(
				"The piece \"%\" does not compile; the lines above say where. It must be one "
				"block of code.",
				path
			)
		};
		var piece;
		// The piece may make Buffers and SynthDefs, which must not reach a server that is playing.
		Server.default.addr = BundleNetAddr.copyFrom(Server.default.addr);
		thisProcess.nowExecutingPath = path;
		thisThread.randSeed = pieceSeed;
		~layout = layout;
		piece = function.value;
		piece = case
			{ piece.isKindOf(ChaosScore) } { piece }
			{ OrbitaScoreItem.accepts(piece) } { ChaosScore().add(0, piece) }
			{
				OrbitaCheck.refuse("The last value of \"%\"".format(path), piece,
					"a ChaosScore, a ChaosScene, a ChaosPan, a Pattern, an Event or a function")
			};
		if(
			layout.notNil
				and: { "~layout\\b(?!\\s*=[^=])".matchRegexp(text).not or: { ~layout !== layout } }
				and: { piece.moveScenesTo(layout) == 0 }
				and: { headphones.size == 0 }
		) {
			OrbitaError.raise(
				"--layout: the piece \"%\" has no ChaosScene, and does not read ~layout.", path
			)
		};
		piece
	};

	var score, shown = 0, start = Main.elapsedTime;
	seed = given.(seed, { |text| OrbitaSeed.check("--seed", number.("--seed", text)) });
	OrbitaOutputFile.checkPath(outPath);
	piecePath = OrbitaFile.absolute(piecePath);
	["--preset", preset, "--midi-channels", midiChannels, "--midi-tracks", midiTracks]
	.pairsDo { |option, text|
		if(text.size > 0 and: { isMIDI.(piecePath).not }) {
			OrbitaError.raise("% goes with a MIDI file, and \"%\" is none.", option, piecePath)
		}
	};
	if(layout.size > 0 and: { isMIDI.(piecePath) }) {
		OrbitaError.raise("--layout goes with a piece, and \"%\" is a MIDI file.", piecePath)
	};
	layout = given.(layout, { |name|
		if(File.exists(name).not) { SpeakerLayout.named(name) } ?? { SpeakerLayout.read(name) }
	});
	score = if(isMIDI.(piecePath)) { song.(piecePath, seed) } { evaluate.(piecePath, seed ? 0) };

	seed !? { score.seed = seed };
	given.(rate, { |text| score.sampleRate = number.("--rate", text) });
	given.(from, { |text|
		// The piece's own duration says where it ends.
		var end = score.duration !? (score.start + _), time = OrbitaTime.parse("--start", text);
		score.start = end !? { OrbitaTime.checkWithin("--start", time, end) } ? time;
		score.duration = end !? (_ - time)
	});
	given.(headphones, {
		score.headphones_(if(sofa.size > 0) { sofa } { true }).layout_(layout ? score.layout)
	});
	given.(preRoll, { |text| score.preRoll = OrbitaTime.parse("--pre-roll", text) });
	given.(duration, { |text|
		score.duration = if(text.includes($:)) { OrbitaTime.parse("--duration", text) } {
			number.("--duration", text)
		}
	});
	given.(channels, { |text| score.numChannels = number.("--channels", text) });
	given.(jobs, { |text| score.processes = number.("--jobs", text) });
	given.(normalize, { |text|
		score.normalize = if(text == "yes") { true } { number.("--normalize", text) }
	});
	given.(format, { |text| score.sampleFormat = text });
	given.(server, { |text| score.server = text });
	if(quiet.size == 0) {
		score.onProgress = score.onProgress.addFunc { |part|
			var percent = (part * 100).asInteger, spent = Main.elapsedTime - start;
			if(percent > shown) {
				shown = percent;
				"%\\% rendered, about % s to go"
					.format(percent, (spent / part - spent).ceil.asInteger).postln
			}
		}
	};

	if(stems.size > 0) {
		score.renderStemsSync(outPath)
	} {
		[score.renderSync(outPath)]
	}.do { |path|
		if(quiet.size == 0) {
			SoundFile.use(path, { |file|
				"Wrote %: % channel(s), % s"
					.format(path, file.numChannels, file.duration.round(0.001)).postln
			})
		}
	}
}
