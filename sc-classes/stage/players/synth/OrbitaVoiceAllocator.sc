// One sounding note of a ChaosSynth. Its key is nil once the key is up, and its end is inf until
// it is released. `lastTime` is that of the last message for it.
OrbitaHeldNote {
	var <id, <channel, <>lastTime, <>key, <>end = inf;

	*new { |id, channel, start, key| ^super.newCopyArgs(id, channel, start, key) }
}

// Turns keys, pedals and wheels into voices. Each method takes the time in seconds first, and knows
// when a voice ends without asking a server, so it works the same live and in a score.
OrbitaVoiceAllocator {
	const pedal = 64, allSoundOff = 120, resetControllers = 121, allNotesOff = 123;
	// A voice this near its end is left alone: it may be gone before a message reaches it.
	const lastMoment = 0.05;
	// For each channel, `heldKeys` are Associations from a key to its note.
	var settings, player, voices, heldKeys, pedals, bends, numNotes = 0;

	*new { |settings, player|
		^super.newCopyArgs(settings, player, List.new, { List.new } ! 16, false ! 16, 0 ! 16)
	}

	numVoices { |time| ^voices.count { |voice| voice.end > time } }

	// A message as ChaosMIDIFile gives it.
	midi { |time, type, channel, first, second|
		if(type == \noteOn and: { second <= 0 }) { type = \noteOff };
		switch(type,
			\noteOn, { this.noteOn(time, channel, first, first, second) },
			\noteOff, { this.noteOff(time, channel, first) },
			\control, { this.control(time, channel, first, second) },
			\bend, { this.bend(time, channel, first) }
		)
	}

	// `key` is what noteOff will name it by.
	noteOn { |time, channel, key, note, velocity, gain = 1, controls|
		var gated = this.prGated(channel);
		var leader = if(settings[\legato]) { gated.select { |voice| voice.key.notNil }.last };
		heldKeys[channel].removeAllSuchThat { |held| held.key == key };
		heldKeys[channel].add(key -> note);
		if(leader.notNil) { ^this.prSlide(time, leader, key, note) };

		gated.do { |voice| if(voice.key == key) { this.prLetGo(time, voice) } };
		voices.removeAllSuchThat { |voice| voice.end <= time };
		while { voices.size >= settings[\voices] } { this.prCut(time, voices.first) };
		numNotes = numNotes + 1;
		controls = [
			\note, note,
			\bend, bends[channel],
			\seed, OrbitaSeed.mix(settings[\seed], numNotes),
			\level, (velocity / 127).pow(2 * settings[\sensitivity]) * gain
		] ++ controls;
		voices.add(OrbitaHeldNote(player.start(time, channel, controls), channel, time, key))
	}

	noteOff { |time, channel, key|
		var gated = this.prGated(channel), voice = gated.detect { |each| each.key == key }, next;
		heldKeys[channel].removeAllSuchThat { |held| held.key == key };
		if(voice.isNil) { ^this };
		if(settings[\legato]) {
			next = heldKeys[channel].reject { |held|
				gated.any { |each| each.key == held.key }
			}.last
		};
		if(next.isNil) { ^this.prLetGo(time, voice) };
		this.prSlide(time, voice, next.key, next.value)
	}

	control { |time, channel, number, value|
		case
			{ number == pedal } { this.prPedal(time, channel, value >= 64) }
			{ number == resetControllers } {
				this.prPedal(time, channel, false).bend(time, channel, 8192)
			}
			{ number == allSoundOff } {
				this.prSilence(time, channel);
				voices.select { |voice| voice.channel == channel }.do(this.prCut(time, _))
			}
			{ number >= allNotesOff } { this.prSilence(time, channel) }
			{ number == settings[\controller] } {
				settings.set([\shape, value / 127]);
				player.update(time, \shape)
			}
	}

	// 0 to 16383, with 8192 for the middle. Both ends reach the whole range.
	bend { |time, channel, value|
		var bend = value - 8192 / if(value > 8192) { 8191 } { 8192 };
		if(bend != bends[channel]) { player.setChannel(time, channel, \bend, bend) };
		bends[channel] = bend
	}

	releaseAll { |time| 16.do(this.prSilence(time, _)) }

	prGated { |channel|
		^voices.select { |voice| voice.channel == channel and: { voice.end == inf } }
	}

	// It lifts the pedal too, so that nothing can hang.
	prSilence { |time, channel|
		heldKeys[channel].clear;
		this.prGated(channel).do(_.key_(nil));
		this.prPedal(time, channel, false)
	}

	prPedal { |time, channel, isDown|
		pedals[channel] = isDown;
		this.prGated(channel).do { |voice| if(voice.key.isNil) { this.prLetGo(time, voice) } }
	}

	prLetGo { |time, voice|
		var release = settings[\release];
		voice.key = nil;
		if(pedals[voice.channel]) { ^this };
		voice.end = this.prSet(time, voice, \gate, 0, \release, release) + release
	}

	prSlide { |time, voice, key, note| this.prSet(time, voice.key_(key), \note, note) }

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
