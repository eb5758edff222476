// Stands in for an OrbitaSynthPlayer while its allocator goes through the time before a seek. It
// keeps what is needed to play the notes that have not ended by `horizon`.
OrbitaPastNotes {
	const slack = 0.1;
	// `channels` have the last time and controls of each group, and `updates` that of each setting.
	var horizon, notes, channels, updates, <numEnded = 0, <>voices;

	*new { |horizon|
		^super.newCopyArgs(horizon, List.new, IdentityDictionary.new, IdentityDictionary.new)
	}

	// For the allocator, to which the note is an ID.

	start { |time, channel, controls| ^notes.add(OrbitaPastNote(time, channel, controls)).last }
	setChannel { |time, channel ... controls| channels[channel] = time -> controls }
	update { |time, name| updates[name] = time }

	set { |time, note ... controls|
		var end = switch(controls[0], \cut, { time }, \gate, { time + controls[3] }) ? inf;
		if(end + slack >= horizon) { ^note.hear(time, controls) };
		if(notes.remove(note).notNil) { numEnded = numEnded + 1 }
	}

	// Each of these has the player start the notes that are left.

	// At their own times.
	replay { |player|
		notes.do(_.replay(player));
		channels.keys.asArray.sort.do { |group|
			player.setChannel(channels[group].key, group, *channels[group].value)
		};
		updates.keysValuesDo { |name, time| player.update(time, name) };
		voices.do { |voice| voice.id = voice.id.id }
	}

	// Where they would have got to, with the horizon at this time.
	resume { |player, time|
		voices = voices.select { |voice| voice.end > horizon };
		voices.do { |voice|
			voice.id = voice.id.resume(player, time, horizon, voice.channel.controls);
			voice.lastTime = time;
			voice.end = voice.end - horizon + time
		};
		updates.keysDo(player.update(time, _))
	}
}

OrbitaPastNote {
	var birth, channel, controls, heard, <id;

	*new { |birth, channel, controls| ^super.newCopyArgs(birth, channel, controls) }

	hear { |time, someControls| heard = heard.add(time -> someControls) }

	replay { |player|
		id = player.start(birth, channel, controls);
		heard.do { |each| player.set(each.key, id, *each.value) }
	}

	// Returns its ID.
	resume { |player, time, horizon, channelControls|
		var release = heard.asArray.detect { |each| each.value[0] == \gate } !? (_.key) ? horizon;
		^player.start(time, channel, controls ++ heard.asArray.collect(_.value).flatten
			++ channelControls
			++ OrbitaSynthGraph.controlsAt(player.settings, release - birth, horizon - release))
	}
}
