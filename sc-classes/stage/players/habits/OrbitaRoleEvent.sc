// How the Events of the role \set are read.
OrbitaRoleEvent {
	// The keys from which an Event reckons these two.
	*prKeysFor { |name|
		^switch(name,
			\freq, { #[freq, midinote, note, degree, octave, root, harmonic, detune] },
			\amp, { #[amp, db] },
			{ [name] }
		)
	}

	// Those of these controls that the `given` keys speak of.
	*namesIn { |names, given| ^names.select { |name| given.includesAny(this.prKeysFor(name)) } }

	// The name and the value of each of those.
	*valuesIn { |event, names, given|
		^this.namesIn(names, given).collect { |name|
			var key = if(name == \freq) { \detunedFreq } { name };
			[name, event.use { event[key].value }]
		}.select { |pair| pair[1].isNumber }.flatten
	}

	// From the playing of an Event: it waits for the Event's timingOffset and lag.
	*whenDue { |event, callback|
		var beats = event[\timingOffset], seconds = event[\lag];
		if(seconds.isNumber and: { seconds > 0 }) {
			callback = OrbitaCallback(SystemClock, \sched, seconds, callback)
		};
		if(beats.isNumber and: { beats > 0 }) { ^thisThread.clock.sched(beats, callback) };
		callback.value
	}
}
