// Finds what the synths of a score would hear live, but not in a render: buses that nothing in the
// score feeds, and the sound card's inputs.
OrbitaUnfedBuses {
	// `fed` and `readers` are by rate. A reader is an Array of buses that a synth reads as one.
	var fed, readers, sources, strays, seen, unknownRates;

	*new {
		^super.newCopyArgs((audio: IdentitySet.new, control: IdentitySet.new),
			(audio: Set.new, control: Set.new), Set.new, Set.new, IdentitySet.new, IdentitySet.new)
	}

	// A pan's source is this Bus or this number, whether or not a server has handed it out.
	addSource { |input| if(input.isKindOf(OrbitaBusInput)) { sources.add(input) } }

	// A synth that computes a bus may feed any. Orbita's own compute only their own control buses.
	addSynth { |description, args|
		var isOwn = description.name.asString.beginsWith("orbita-def");
		description.outputs.do { |port|
			var buses = OrbitaBusUse.busesOf(port, description, args);
			if(buses.isNil and: { isOwn.not or: { port.rate == \audio } }) {
				unknownRates.add(port.rate)
			};
			fed[port.rate].addAll(buses)
		};
		description.inputs.do { |port|
			var buses = OrbitaBusUse.busesOf(port, description, args);
			buses !? { readers[port.rate].add(buses) }
		};
		this.prNoteMaps(args);
		if(seen.includes(description).not) { this.prExamine(description) };
		seen.add(description)
	}

	// An instrument in the pattern of a pan, which has to play into the pan's bus.
	addPatternSynth { |description|
		if(description.controlNames.asArray.includes(\out)) { ^this };
		description.outputs.select { |port| port.rate == \audio }.do { |port|
			OrbitaBusUse.busesOf(port, description, []) !? { |buses|
				if(buses.notEmpty) { strays.add(description.name -> buses) }
			}
		}
	}

	addMessage { |message|
		switch(message[0].asSymbol,
			'/c_set', { message.drop(1).pairsDo { |bus| fed[\control].add(bus.asInteger) } },
			'/c_setn', { this.prFeedRuns(message.drop(1), true) },
			'/c_fill', { this.prFeedRuns(message.drop(1), false) },
			'/n_set', { this.prNoteMaps(message.drop(2)) }
		)
	}

	// What has been cut off the end of a score may have fed a bus, so then it only warns.
	check { |isWhole|
		var text = this.prUnfedSource ?? { this.prUnfedReader(\audio) }
		?? { this.prUnfedReader(\control) } ?? { this.prStray };
		if(text.isNil) { ^this.prWarnOfPlainNumbers };
		if(isWhole) { OrbitaError.raise("ChaosScore: %", text) };
		OrbitaWarning.once(text, "ChaosScore, within this duration: %", text)
	}

	// No Bus has these, so they may be silent live as well.
	prWarnOfPlainNumbers {
		readers[\audio].do { |buses|
			var isUsers = buses.every(_ < OrbitaScoreServer.firstPrivateBus);
			if(isUsers and: { this.prIsUnfed(\audio, buses) }) {
				OrbitaWarning.once("unfed" + buses[0], "ChaosScore: a synth in it reads the audio "
					"bus %, but nothing in the score plays into that. Add what does.", buses[0])
			}
		}
	}

	prFeedRuns { |words, hasValues|
		while { words.size >= 2 } {
			fed[\control].addAll(Array.series(words[1].asInteger, words[0].asInteger));
			words = words.drop(2 + if(hasValues) { words[1].asInteger } { 1 })
		}
	}

	// A value such as "c12" maps a control to a bus.
	prNoteMaps { |args|
		args.do { |word, i|
			var isText = i.odd and: { OrbitaCheck.isText(word) };
			if(isText and: { "^[ac][0-9]+$".matchRegexp(word = word.asString) }) {
				readers[if(word[0] == $a) { \audio } { \control }].add([word.drop(1).asInteger])
			}
		}
	}

	prExamine { |description|
		var ugens = description.def.children, name = description.name;
		var ins = ugens.select { |ugen| ugen.isKindOf(AbstractIn) and: { ugen.rate == \audio } };
		if(ins.any { |ugen| this.prCountsOutputs(ugen.inputs[0]) }) {
			OrbitaError.raise("ChaosScore: a synth in it listens to the sound card, which a render "
				"does not have. Use a ChaosInput with a stand-in as the source of a pan.")
		};
		if(description.outputs.isEmpty and: { ugens.any(this.prHasEffect(_)).not }) {
			OrbitaWarning.once("no Out" + name, "ChaosScore: the instrument % writes to no bus, so "
				"it is silent. End its function with Out.ar(out, ...).", name)
		}
	}

	// SoundIn reads from the number of outputs on.
	prCountsOutputs { |input|
		^input.isKindOf(NumOutputBuses)
		or: { input.isKindOf(BinaryOpUGen) and: { input.inputs.any(_.isKindOf(NumOutputBuses)) } }
	}

	prHasEffect { |ugen|
		^ugen.numOutputs == 0 or: { ugen.canFreeSynth and: { ugen.isKindOf(EnvGen).not } }
		or: { [RecordBuf, BufWr, Dbufwr, DiskOut, Poll, Free, Pause].includes(ugen.class) }
	}

	prIsUnfed { |rate, buses|
		^unknownRates.includes(rate).not and: { buses.notEmpty }
		and: { buses.any(fed[rate].includes(_)).not }
	}

	prUnfedSource {
		^sources.detect { |input| this.prIsUnfed(input.rate, input.numbers) } !? { |input|
			"the source of a pan is the % bus %, but nothing in the score plays into it. Add what "
			"does to the score, or give that sound itself as the source."
			.format(input.rate, input.numbers[0])
		}
	}

	// The score's own buses are numbered above those of any server.
	prUnfedReader { |rate|
		^readers[rate].detect { |buses|
			this.prIsUnfed(rate, buses) and: { OrbitaAllocator.isUsersBus(rate, buses[0]) }
		} !? { |buses|
			"a synth in it reads the % bus %, which belongs to a Bus or a NodeProxy, but nothing "
			"in the score feeds it. Add what does to the score%, or put the NodeProxy's function "
			"in its place."
			.format(rate, buses[0], if(rate == \control) { " (such as bus.setMsg)" } { "" })
		}
	}

	prStray {
		var heard = readers[\audio].asArray.flatten;
		^strays.detect { |pair| heard.includesAny(pair.value).not } !? { |pair|
			"the instrument % has no control named out, so its sound would not go through the "
			"pan that has it in its pattern. Give it that control, and write Out.ar(out, ...)."
			.format(pair.key)
		}
	}
}
