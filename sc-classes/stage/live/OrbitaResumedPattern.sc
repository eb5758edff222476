// The Events of a pattern from some seconds into it. It has gone through those before.
OrbitaResumedPattern : Stream {
	// `shift` is how far the clock's beats are ahead of the pattern's own. It has a `server` only
	// if it plays alone.
	var stream, <player, recorder, from, firstTempo, shift, sent, server;

	// `event` is the prototype.
	*new { |stream, event| ^super.newCopyArgs(stream).init(event) }

	// Plays a pattern from a time that the user has given, and returns its EventStreamPlayer.
	*play { |what, pattern, from, clock, event, quant|
		var resumed, server = event[\server] ? Server.default;
		clock = clock ? TempoClock.default;
		from = OrbitaTime.checkWithin(what, from, { this.prLengthOf(pattern, clock) }, inf);
		resumed = this.new(OrbitaCallback.call(pattern, \asStream), event);
		resumed.skip(what, from, clock.tempo, server, 0).length !? { |length|
			OrbitaTime.refuse(what, from, length)
		};
		^resumed.playAlone(server, clock, quant)
	}

	*prLengthOf { |pattern, clock|
		var stream = OrbitaCallback.call(pattern, \asStream), seconds = 0, tempo = clock.tempo;
		OrbitaEventRecorder.maxEvents.do {
			var event = stream.next(Event.default) ?? { ^seconds };
			tempo = event[\tempo] ? tempo;
			seconds = (event.delta ? 0) / tempo + seconds
		};
		^inf
	}

	init { |event| player = OrbitaCallback.call(EventStreamPlayer, \new, this, event) }

	// While it does this, the prototype's OrbitaEventKeys are to hand its messages to `keep`.
	skip { |what, seconds, tempo, aServer, seed|
		var keys = (orbitaIsScored: true);
		var library = player.event[\synthLib] ? SynthDescLib.global;
		if(player.event.keys.includes(\schedBundle).not) {
			keys.putAll(OrbitaEventKeys.for(aServer, OrbitaCallback(this, \keep)))
		};
		from = seconds;
		firstTempo = tempo;
		recorder = OrbitaEventRecorder(what, tempo);
		sent = OrbitaSeed.use(seed, {
			recorder.record(stream, player.event, keys, from,
				OrbitaEventSkipper(from, library, OrbitaBufferSizes.new, aServer.sampleRate),
				player.cleanup)
		})
	}

	isSkipping { ^sent.isNil }
	keep { |lag, offset, message| recorder.keep(lag, offset, message) }

	// The seconds that it lasts, if it has ended before `from`.
	length { ^if(recorder.seconds < from) { recorder.seconds } }

	// The OrbitaTimedMessages for the server, with their commands as names.
	messages {
		^sent.select { |each| each.message[1] != \skipNotes and: { this.prIsForSynth(each).not } }
		.collect { |each|
			OrbitaTimedMessage(each.time - from, OrbitaTimedMessage.named(each.message))
		}
	}

	// At the time at which it is to be heard. The server's notes are left to the caller.
	start { |clock| OrbitaCallback.call(player, \play, clock, false, 0) }

	// Skipping has taken time. The server's notes that are still held are struck again.
	playAlone { |aServer, clock, quant|
		var seconds = thisThread.seconds;
		server = aServer;
		thisThread.seconds = max(seconds, Main.elapsedTime);
		protect { OrbitaCallback.call(player, \play, clock, false, quant) } {
			thisThread.seconds = seconds
		};
		^player
	}

	// Patterns such as Pseg go on in the beats that they have had so far.
	next { |event|
		var seconds = thisThread.seconds, beats;
		if(shift.isNil) {
			this.prArrive(thisThread.clock);
			beats = recorder.secs2beats(from);
			shift = thisThread.beats - beats;
			^(type: \rest, delta: max(recorder.beats - beats, 0))
		};
		if(this.length.notNil) { ^nil };
		thisThread.beats = thisThread.beats - shift;
		^protect { stream.next(event) } { thisThread.seconds = seconds }
	}

	prArrive { |clock|
		var commands = sent.select(this.prIsForSynth(_));
		if(recorder.tempo != firstTempo) { clock.tempo = recorder.tempo };
		commands.collectAs({ |each| each.message[0] }, IdentitySet).do { |synth|
			this.prCatchUp(synth, commands.select { |each| each.message[0] === synth })
		};
		server !? { this.prStrikeAgain(this.messages, clock) };
		sent = []
	}

	prStrikeAgain { |messages, clock|
		var held = messages.select { |each| each.time >= 0 }.collect { |each| each.message[1] };
		messages.select { |each|
			var isHeld = each.message[0] == "/s_new" and: { held.includes(each.message[2]) };
			each.time >= 0 or: isHeld
		}.do { |each|
			clock.sched(each.time.max(0) * clock.tempo,
				OrbitaCallback(server, \sendBundle, server.latency, each.message))
		}
	}

	prIsForSynth { |timed| ^timed.message[0].respondsTo(\playCommand) }

	prCatchUp { |synth, commands|
		var latency = synth.server.latency ? 0;
		commands = commands.collect { |each|
			OrbitaTimedMessage(each.time - from, each.message.drop(1))
		};
		commands = commands[OrbitaSort.order(commands.collect(_.time))];
		synth.playCommand(latency, \catchUp, commands.select { |each| each.time < 0 });
		commands.reject { |each| each.time < 0 }.do { |each|
			SystemClock.sched(each.time,
				OrbitaCallback(synth, \playCommand, latency, *each.message))
		}
	}
}
