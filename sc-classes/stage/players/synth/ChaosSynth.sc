// A polyphonic instrument on the chaotic oscillators, for MIDI, patterns and scores.
ChaosSynth {
	// From each connected synth to what it listens to, how it was set, and when.
	classvar connections;
	// `streams` play its patterns and files. `keyboard` outlives a player, as a keyboard says only
	// once what its zones and bend ranges are.
	var <state, <out = 0, server, transport, responders, streams, keyboard, hasWarned = false;

	*initClass { connections = IdentityDictionary.new }

	*new { |system = \lorenz, voices = 32, seed = 0|
		var synth = super.new.init.set(\system, system, \voices, voices, \seed, seed);
		^synth.set(\parameter, ChaosOsc.spec(system).default)
	}

	*read { |path| ^this.new.load(path) }

	*disconnectAll { connections.keys.do(_.disconnect) }

	// The settings.

	set { |... pairs|
		var before = state.asEvent, player = this.prPlayer;
		state.set(pairs);
		if(player.isNil) { ^this };
		before.keysValuesDo { |name, value| if(state[name] != value) { player.update(0, name) } }
	}

	get { |name| ^state[OrbitaSynthSettings.checkName("ChaosSynth setting", name)] }
	settings { ^state.asEvent }
	system { ^state[\system] }
	voices { ^state[\voices] }

	save { |path| state.write(path) }
	load { |path| this.set(*OrbitaSynthSettings.read(path)) }

	out_ { |bus|
		out = bus !? {
			OrbitaCheck.whole("ChaosSynth out", bus.asUGenInput, 0, OrbitaPath.highestChannel)
		};
		this.prPlayer !? (_.route)
	}

	server { ^server ? Server.default }

	server_ { |aServer|
		OrbitaState.checkServer("ChaosSynth server", aServer);
		transport.stop;
		server = aServer
	}

	// Playing.

	noteOn { |note, velocity = 100, channel = 0|
		this.prMIDI(\noteOn, channel, this.prByte("note", note), this.prByte("velocity", velocity))
	}

	noteOff { |note, channel = 0| this.prMIDI(\noteOff, channel, this.prByte("note", note)) }

	control { |number, value, channel = 0|
		number = OrbitaCheck.whole("ChaosSynth controller number", number, 0, 127);
		this.prMIDI(\control, channel, number, this.prByte("controller value", value))
	}

	bend { |value = 8192, channel = 0|
		this.prMIDI(\bend, channel, OrbitaCheck.between("ChaosSynth bend", value, 0, 16383))
	}

	touch { |pressure, channel = 0|
		this.prMIDI(\touch, channel, this.prByte("pressure", pressure))
	}

	allNotesOff { this.playCommand(0, \releaseAll) }

	numSounding {
		^this.prPlayer !? { |player| player.allocator.numVoices(thisThread.seconds) } ? 0
	}

	connect { |channel, source|
		channel !? { [channel].flat.do(OrbitaCheck.whole("ChaosSynth channel", _, 0, 15)) };
		source = source !? OrbitaMIDIPort.checkDevice("ChaosSynth source", _);
		this.disconnect;
		this.prReplaceTwin((keys: [channel, source], sound: [state.asEvent, out, this.server]));
		responders = #[noteOn, noteOff, control, bend, touch].collect { |type|
			var callback = OrbitaCallback(this, \prHear, channel.isNil, type);
			MIDIFunc(callback, nil, channel, type, source).permanent_(true)
		};
		if(this.server.serverRunning) { this.livePlayer }
	}

	disconnect {
		responders !? { this.allNotesOff };
		responders.do(_.free);
		responders = nil;
		connections.removeAt(this)
	}

	pattern { |notes|
		if(notes.isKindOf(Pattern).not) {
			OrbitaCheck.refuse("ChaosSynth pattern", notes, "a Pattern of Events")
		};
		^Pbindf(notes, \type, \chaosSynth, \chaosSynth, this)
	}

	play { |item, clock, quant, from = 0|
		var what = "ChaosSynth play, from", stream;
		if(item.isString or: { item.isKindOf(PathName) }) { item = ChaosMIDIFile.read(item) };
		from = OrbitaTime.parse(what, from ? 0);
		stream = case
			{ item.isKindOf(ChaosMIDIFile) } {
				OrbitaTime.checkWithin(what, from, item.duration);
				Routine(OrbitaCallback(this, \prPlayFile, item, from).asFunction).play(SystemClock)
			}
			{ from != 0 } {
				OrbitaResumedPattern.play(what, this.pattern(item), from, clock, Event.default,
					quant)
			}
			{
				stream = OrbitaCallback.call(this.pattern(item), \asStream);
				stream = OrbitaCallback.call(EventStreamPlayer, \new, stream);
				OrbitaCallback.call(stream, \play, clock, false, quant)
			};
		// A Routine is in state 0 until it has begun, and does not count as playing then.
		streams = streams.select { |each| each.isPlaying or: { each.tryPerform(\state) == 0 } };
		streams = streams.add(stream)
	}

	stop {
		streams.do(_.stop);
		streams = nil;
		this.playCommand(this.server.latency ? 0, \stop)
	}

	free {
		this.disconnect.stop;
		this.prPlayer !? (_.close);
		keyboard = OrbitaMIDIPort.new
	}

	printOn { |stream| stream << "ChaosSynth(\\" << this.system << ", " << this.voices << ")" }

	// For Orbita's own classes.

	init {
		state = OrbitaSynthSettings.new;
		keyboard = OrbitaMIDIPort.new;
		transport = OrbitaTransport(OrbitaSynthPlayer, this)
	}

	inputClass { ^OrbitaSynthInput }

	// Its OrbitaSynthPlayer, which starts when it is first needed. Without a server it is nil.
	livePlayer {
		var player = this.prPlayer;
		if(player.isNil and: { this.server.serverRunning or: hasWarned.not }) {
			player = transport.start([this.server]) !? { |host| host.player.open(keyboard.restart) }
		};
		hasWarned = player.isNil;
		^player !? (_.closesLater_(false))
	}

	// Calls a method of OrbitaVoiceAllocator for `latency` seconds from now. Letting go of notes
	// starts no player.
	playCommand { |latency, selector ... args|
		var letsGo = #[noteOff, endFile, releaseAll, stop].includes(selector);
		var player = if(letsGo) { this.prPlayer } { this.livePlayer };
		player !? { player.allocator.perform(selector, thisThread.seconds + latency, *args) }
	}

	prPlayer { ^if(transport.isPlaying) { transport.lastHost.player } }
	prByte { |what, value| ^OrbitaCheck.between("ChaosSynth" + what, value, 0, 127) }

	// Evaluating a line again makes a second synth, and leaves no way to reach the first. Synths
	// that one piece of code connects together are meant as layers.
	prReplaceTwin { |connection|
		connections.copy.keysValuesDo { |synth, other|
			case
				{ other[\keys] != connection[\keys] } { }
				{ other[\time] == thisThread.seconds } { }
				{ other[\sound] == connection[\sound] } {
					"ChaosSynth: it takes the place of the same synth on these keys.".postln;
					synth.free
				}
				{
					OrbitaWarning.once(\layers, "ChaosSynth: another one is connected to the same "
						"keys, so both will play. If that is not meant, call "
						"ChaosSynth.disconnectAll, and connect again.")
				}
		};
		connections[this] = connection.put(\time, thisThread.seconds)
	}

	prMIDI { |type, channel ... data|
		channel = OrbitaCheck.whole("ChaosSynth channel", channel, 0, 15);
		this.playCommand(0, \midi, type, channel, *data);
		if(type == \control and: { this.prPlayer.isNil }) { keyboard.control(channel, *data) };
		if(type == \noteOn and: { keyboard.channels[channel].gain == 0 }) {
			OrbitaWarning.once([\noVolume, channel], "ChaosSynth: the notes of channel % are "
				"silent until its volume (controller 7) and expression (11) are above 0.", channel)
		}
	}

	// A MIDIFunc gives the value first, then the key or the controller if any, then the channel.
	prHear { |hearsAll, type, value, second, third|
		if(#[bend, touch].includes(type)) { ^this.prMIDI(type, second, value) };
		this.prMIDI(type, third, second, value);
		if(hearsAll and: { type == \noteOn } and: { third == OrbitaMIDIPort.drumChannel }
			and: { keyboard.hasDrums }) {
			OrbitaWarning.once(\liveDrums, "ChaosSynth: notes on MIDI channel 10, which is "
				"usually drums, are played as pitches. Orbita counts channels from 0, so leave "
				"them out with connect((0..8) ++ (10..15)).")
		}
	}

	// Going through the past and loading take time, which must not come out of the first notes.
	prSkip { |commands, from|
		var player = this.livePlayer ?? { ^this };
		var past = player.allocator.skip(commands.collect { |command|
			OrbitaTimedMessage(command[0], command.drop(1))
		}, from);
		player.host.awaitLoading;
		if(player === this.prPlayer) { this.playCommand(this.server.latency ? 0, \resume, past) }
	}

	prPlayFile { |file, now|
		var commands = file.timedCommands;
		var numPast = commands.detectIndex { |command| command[0] >= now };
		this.prSkip(commands.keep(numPast), now);
		commands.drop(numPast).do { |command|
			(command[0] - now).wait;
			now = command[0];
			this.playCommand(this.server.latency ? 0, *command.drop(1))
		}
	}
}
