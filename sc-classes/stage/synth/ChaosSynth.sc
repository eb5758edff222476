// A polyphonic instrument on the chaotic oscillators, for MIDI, patterns and scores.
ChaosSynth {
	var settings, <out = 0, server, live, responders, players, hasWarned = false;

	*new { |system = \lorenz, voices = 32, seed = 0|
		var synth = super.newCopyArgs(OrbitaSynthSettings.new).set(\system, system, \voices, voices, \seed, seed);
		^synth.set(\parameter, ChaosOsc.spec(system).default)
	}

	*read { |path| ^this.new.load(path) }

	set { |... pairs|
		var before = settings.asEvent;
		settings.set(pairs);
		live !? { before.keysValuesDo { |name, value| if(settings[name] != value) { live.nodes.update(0, name) } } }
	}

	get { |name| ^settings[OrbitaSynthSettings.checkName("ChaosSynth setting", name)] }
	settings { ^settings.asEvent }
	system { ^settings[\system] }
	voices { ^settings[\voices] }

	save { |path| OrbitaPreset.write(path, settings) }
	load { |path| this.set(*OrbitaPreset.read(path)) }

	out_ { |bus|
		out = bus !? { OrbitaCheck.whole("ChaosSynth out", bus.asUGenInput, 0, OrbitaPath.highestChannel) };
		live !? { live.nodes.route(out) }
	}

	server { ^server ? Server.default }

	server_ { |aServer|
		if(aServer.isKindOf(Server).not) { OrbitaCheck.refuse("ChaosSynth server", aServer, "a Server") };
		this.prClose;
		server = aServer
	}

	noteOn { |note, velocity = 100, channel = 0|
		this.prMIDI(\noteOn, channel, this.prByte("note", note), this.prByte("velocity", velocity))
	}

	noteOff { |note, channel = 0| this.prMIDI(\noteOff, channel, this.prByte("note", note)) }

	control { |number, value, channel = 0|
		this.prMIDI(\control, channel, OrbitaCheck.whole("ChaosSynth controller number", number, 0, 127), this.prByte("controller value", value))
	}

	bend { |value = 8192, channel = 0| this.prMIDI(\bend, channel, OrbitaCheck.between("ChaosSynth bend", value, 0, 16383)) }

	allNotesOff { this.prPerform(0, \releaseAll) }

	numSounding { ^live !? { live.keyboard.numVoices(thisThread.seconds) } ? 0 }

	connect { |channel, source|
		channel !? { [channel].flat.do(OrbitaCheck.whole("ChaosSynth channel", _, 0, 15)) };
		this.disconnect;
		responders = [
			MIDIFunc.noteOn({ |velocity, note, chan| this.noteOn(note, velocity, chan) }, nil, channel, source),
			MIDIFunc.noteOff({ |velocity, note, chan| this.noteOff(note, chan) }, nil, channel, source),
			MIDIFunc.cc({ |value, number, chan| this.control(number, value, chan) }, nil, channel, source),
			MIDIFunc.bend({ |value, chan| this.bend(value, chan) }, channel, source)
		].do(_.permanent_(true));
		if(this.server.serverRunning) { this.prLive }
	}

	disconnect {
		responders !? { this.allNotesOff };
		responders.do(_.free);
		responders = nil
	}

	pattern { |notes|
		if(notes.isKindOf(Pattern).not) { OrbitaCheck.refuse("ChaosSynth pattern", notes, "a Pattern of Events") };
		^Pchain((type: \chaosSynth, chaosSynth: this), notes)
	}

	play { |item, clock, quant|
		if(item.isString or: { item.isKindOf(PathName) }) { item = ChaosMIDIFile.read(item) };
		players = players.select(_.isPlaying).asArray
		.add(if(item.isKindOf(ChaosMIDIFile)) { this.prPlayFile(item) } { this.pattern(item).play(clock, nil, quant) })
	}

	stop {
		players.do(_.stop);
		players = nil;
		this.prPerform(this.server.latency ? 0, \releaseAll)
	}

	free { this.disconnect.stop.prClose }

	printOn { |stream| stream << "ChaosSynth(\\" << this.system << ", " << this.voices << ")" }

	// For Orbita's own classes.

	prSettings { ^settings }

	// Its nodes, made when they are first needed; nil without a server.
	prLive {
		if(live.isNil and: { this.server.serverRunning }) { live = OrbitaLiveSynth(this.server, settings, out, { live = nil }) };
		if(live.isNil and: { hasWarned.not }) {
			"ChaosSynth: the server % is not running, so nothing plays. Boot it, or use a ChaosScore.".format(this.server).warn
		};
		hasWarned = live.isNil;
		^live
	}

	// A method of OrbitaVoiceAllocator, `latency` seconds from now. Letting go makes no nodes.
	prPerform { |latency, selector ... args|
		if(#[noteOff, releaseAll].includes(selector).not) { this.prLive };
		live !? { live.keyboard.perform(selector, thisThread.seconds + latency, *args) }
	}

	prMIDI { |type, channel ... data|
		this.prPerform(0, \midi, type, OrbitaCheck.whole("ChaosSynth channel", channel, 0, 15), *data)
	}

	prByte { |what, value| ^OrbitaCheck.between("ChaosSynth" + what, value, 0, 127) }

	prPlayFile { |file|
		^Routine {
			var now = 0;
			file.timedCommands.do { |command|
				(command[0] - now).wait;
				now = command[0];
				this.prPerform(this.server.latency ? 0, *command.drop(1))
			}
		}.play(SystemClock)
	}

	prClose {
		live !? (_.close);
		live = nil
	}
}
