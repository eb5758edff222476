// Holds the voices of one pan or scene at the gains that vol, mute and solo ask for. That includes
// voices which are waiting to start or fading out, and it waits for no quant.
OrbitaVoiceGains {
	const glideTime = 0.03;
	// `entries` go from each voice to the OrbitaSceneEntry that it plays.
	var host, subject, entries;

	*new { |host, subject| ^super.newCopyArgs(host, subject, IdentityDictionary.new) }

	areBehind {
		entries.keysValuesDo { |voice, entry| if(voice.gain != this.prGainOf(entry)) { ^true } };
		^false
	}

	// Inside one of the host's changes.
	prepare { |fadeTime|
		if(this.areBehind) { host.commit(nil, OrbitaCallback(this, \prFollowAll, fadeTime)) }
	}

	// From a commit.
	put { |voice, entry, fadeTime|
		if(voice.hasEnded) { ^this };
		entries[voice] = entry;
		this.prFollow(voice, fadeTime)
	}

	remove { |voice| entries.removeAt(voice) }

	prGainOf { |entry| ^if(subject.letsThrough(entry)) { entry.state.vol } { 0 } }

	// In a fixed order, so that a render is always made of the same messages.
	prFollowAll { |fadeTime|
		var voices = entries.keys.asArray;
		var order = OrbitaSort.order(voices.collect { |voice| voice.node !? (_.value) ? 0 });
		order.do { |index| this.prFollow(voices[index], fadeTime) }
	}

	prFollow { |voice, fadeTime|
		var entry = entries[voice];
		if(subject.letsThrough(entry).not) { host.noteMuted(entry.name ? subject) };
		voice.setGain(this.prGainOf(entry), max(fadeTime ? 0, glideTime))
	}
}
