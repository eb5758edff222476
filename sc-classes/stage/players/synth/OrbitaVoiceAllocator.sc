// One sounding note of a ChaosSynth. Its end is inf until it is released. `lastTime` is that of the
// last message for it, and `controls` are those that it has from an MPE channel.
OrbitaHeldNote {
	var <>id, <channel, <>lastTime, <>stroke, <>controls, <>end = inf;

	*new { |id, channel, start, stroke, controls|
		^super.newCopyArgs(id, channel, start, stroke, controls)
	}
}

// Turns keys, pedals and wheels into voices. Each method takes the time in seconds first, and knows
// when a voice ends without asking a server, so it works the same live and in a score.
OrbitaVoiceAllocator {
	// A voice this near its end is left alone: it may be gone before a message reaches it.
	const lastMoment = 0.05;
	// Pads that send no note-off would fill a channel without end.
	const mostStrokes = 1024;
	// `keyboard` is the OrbitaMIDIPort of keys and patterns. Each file that is playing has its own
	// in `files`, so that its fade-out or its end silences nothing else.
	var settings, player, keyboard, files, voices, numNotes = 0;

	*new { |settings, player, keyboard|
		^super.newCopyArgs(settings, player, keyboard, IdentityDictionary.new, List.new)
	}

	numVoices { |time| ^voices.count { |voice| voice.end > time } }

	// A message of the keyboard, in the form of ChaosMIDIFile's events. Its wheels and pedals move
	// the files too, unless its channels stand for single notes.
	midi { |time, type, channel, first, second|
		this.prReceive(time, keyboard, type, channel, first, second);
		if(#[control, bend].includes(type) and: { keyboard.hasZones.not }) {
			files.do(this.prReceive(time, _, type, channel, first, second))
		}
	}

	// `playing` is any object that stands for this playing of a file.
	fileMIDI { |time, playing, type, channel, first, second|
		files[playing] ?? { files[playing] = this.prNewPort(time) };
		this.prReceive(time, files[playing], type, channel, first, second)
	}

	endFile { |time, playing| files.removeAt(playing) !? this.prRelease(time, _) }

	// For patterns. `key` is what noteOff will name it by.
	noteOn { |time, channel, key, note, velocity, gain = 1, controls|
		this.prPress(time, keyboard.channels[channel], key, note, velocity, gain, controls)
	}

	noteOff { |time, channel, key| this.prLift(time, keyboard.channels[channel], key) }

	releaseAll { |time| ([keyboard] ++ files.values).do(this.prRelease(time, _)) }

	stop { |time|
		this.releaseAll(time);
		files.clear
	}

	// Seeking.

	// Goes through OrbitaTimedMessages of its own methods in silence, and returns OrbitaPastNotes.
	// The voices that sound meanwhile are left alone.
	skip { |commands, horizon|
		var past = OrbitaPastNotes(horizon), before = [player, voices];
		player = past;
		voices = List.new;
		protect {
			commands.do { |each|
				this.performList(each.message[0], each.time, each.message.drop(1))
			}
		} {
			past.voices = voices;
			#player, voices = before
		};
		^past
	}

	// So many notes of a pattern have come and gone.
	skipNotes { |time, count| numNotes = numNotes + count }

	replay { |past| voices.addAll(past.replay(player).voices) }
	resume { |time, past| voices.addAll(past.resume(player, time).voices) }

	// The times of the commands are negative, and count back from this one.
	catchUp { |time, commands| this.resume(time, this.skip(commands, 0)) }

	// It takes over the groups of an earlier file once those are empty.
	prNewPort { |time|
		var taken = files.values.collect(_.number), number = 1;
		voices.do { |voice| if(voice.end > time) { taken.add(voice.channel.group div: 16) } };
		while { taken.includes(number) } { number = number + 1 };
		^OrbitaMIDIPort(number)
	}

	prReceive { |time, port, type, index, first, second|
		var channel = port.channels[index];
		if(type == \noteOn and: { second <= 0 }) { type = \noteOff };
		switch(type,
			\noteOn, { this.prPress(time, channel, first, first, second, 1) },
			\noteOff, { this.prLift(time, channel, first) },
			\control, { this.prControl(time, port, index, first, second) },
			\touch, { this.prFollow(time, channel.pressure_(first / 127)) },
			\bend, {
				channel.bend(first);
				port.reachOf(index).do(this.prFollow(time, _))
			}
		)
	}

	prPress { |time, channel, key, note, velocity, gain, controls|
		var noteControls = channel.noteControls(settings[\sensitivity]), stroke, leader, id;
		if(channel.strokes.size >= mostStrokes) {
			this.prLift(time, channel, channel.strokes.first.name)
		};
		if(settings[\legato]) {
			leader = this.prGated(channel).select { |voice| voice.stroke.isDown }.last
		};
		stroke = channel.press(key, note);
		if(leader.notNil) { ^this.prSlide(time, leader, stroke) };

		voices.removeAllSuchThat { |voice| voice.end <= time };
		while { voices.size >= settings[\voices] } { this.prSteal(time, this.prLeastMissed) };
		numNotes = numNotes + 1;
		id = player.start(time, channel.group, [
			\note, note,
			\seed, OrbitaSeed.mix(settings[\seed], numNotes),
			\level, (velocity / 127).pow(2 * settings[\sensitivity]) * gain
		] ++ channel.controls ++ noteControls ++ controls);
		voices.add(OrbitaHeldNote(id, channel, time, stroke, noteControls))
	}

	// A stroke whose voice was taken still uses up its note-off.
	prLift { |time, channel, key|
		var stroke = channel.lift(key), gated = this.prGated(channel), next;
		var voice = gated.detect { |each| each.stroke === stroke } ?? { ^this };
		if(settings[\legato]) {
			next = channel.strokes.reject { |down| gated.any { |each| each.stroke === down } }.last
		};
		if(next.isNil) { this.prLetGo(time, voice) } { this.prSlide(time, voice, next) }
	}

	// The controller that the user has chosen for the shape does nothing else.
	prControl { |time, port, index, number, value|
		var isShape = number == settings[\controller]
		and: { number != OrbitaMIDIChannel.sustainPedal };
		if(isShape) { ^this.prShape(time, port.channels[index], value / 127) };
		port.control(index, number, value).do { |channel|
			this.prFollow(time, channel);
			if(number == OrbitaMIDIChannel.allSoundOff) {
				voices.select { |voice| voice.channel === channel }.do(this.prCut(time, _))
			}
		}
	}

	prShape { |time, channel, shape|
		if(channel.master.notNil) { ^this.prFollow(time, channel.shape_(shape)) };
		settings.set([\shape, shape]);
		player.update(time, \shape)
	}

	// Brings the channel's voices into line with its keys, pedals and controllers.
	prFollow { |time, channel|
		var controls = channel.noteControls(settings[\sensitivity]);
		channel.changedControls !? { |pairs| player.setChannel(time, channel.group, *pairs) };
		this.prGated(channel).do { |voice|
			if(voice.stroke.isDown and: controls.notNil and: { controls != voice.controls }) {
				this.prSet(time, voice.controls_(controls), *controls)
			};
			this.prLetGo(time, voice)
		}
	}

	// It lifts the pedals too, so that nothing can hang.
	prRelease { |time, port|
		port.channels.do { |channel| channel.liftKeys.liftPedals };
		port.channels.do(this.prFollow(time, _))
	}

	prGated { |channel|
		^voices.select { |voice| voice.channel === channel and: { voice.end == inf } }
	}

	// The released voice that is nearest its end, else the oldest that only a pedal holds, else the
	// oldest.
	prLeastMissed {
		var dying = voices.minItem(_.end);
		if(dying.end < inf) { ^dying };
		^voices.detect { |voice| voice.stroke.isDown.not } ? voices.first
	}

	// With one voice, that is what the user wants.
	prSteal { |time, voice|
		var isOfFile = voice.channel.group >= 16, numVoices = settings[\voices];
		if(isOfFile and: { voice.stroke.isDown } and: { numVoices > 1 }) {
			OrbitaWarning.once([\tooFewVoices, numVoices], "ChaosSynth: a MIDI file holds more "
				"than % keys at once, so some notes end early. Raise the setting \\voices, or the "
				"line \"voices\" of the preset.", numVoices)
		};
		this.prCut(time, voice)
	}

	prLetGo { |time, voice|
		var release = settings[\release];
		if(voice.channel.holds(voice.stroke)) { ^this };
		voice.end = this.prSet(time, voice, \gate, 0, \release, release) + release
	}

	prSlide { |time, voice, stroke| this.prSet(time, voice.stroke_(stroke), \note, stroke.note) }

	prCut { |time, voice|
		if(voice.end - lastMoment > max(time, voice.lastTime)) { this.prSet(time, voice, \cut, 1) };
		voices.remove(voice)
	}

	// A key may be played at once while a pattern's messages are still on their way, and must not
	// overtake them. Returns the time.
	prSet { |time, voice ... controls|
		voice.lastTime = max(time, voice.lastTime);
		player.set(voice.lastTime, voice.id, *controls);
		^voice.lastTime
	}
}
