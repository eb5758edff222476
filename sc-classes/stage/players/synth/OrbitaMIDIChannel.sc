// One stroke of a key. `name` is what its note-off will call it.
OrbitaKeyStroke {
	var <name, <note, <>isDown = true;

	*new { |name, note| ^super.newCopyArgs(name, note) }
}

// The keys, pedals and controllers of one MIDI channel, and what they mean for its voices.
OrbitaMIDIChannel {
	const <dataEntry = 6, <fineDataEntry = 38, <sostenuto = 66, <sustainPedal = 64;
	const <allSoundOff = 120, resetAll = 121, allNotesOff = 123;
	// Registered parameters.
	const <bendRange = 0, fineTuning = 1, coarseTuning = 2, <zoneSize = 6;
	// `group` is the number of its voices' group, and `strokes` are those that are down, the oldest
	// first. Only a member of an MPE zone has a `master`, and a `shape` of its own. While `range`
	// is nil the wheel has the synth's bendRange.
	var <group, <strokes, <>master, <>range, <>shape, <>pressure = 0;
	var wheel = 0, volume = 127, expression = 127, <isPedalDown = false, caught;
	var cents = 0, semitones = 0, selected, isRegistered = true, lastControls;

	*new { |group| ^super.newCopyArgs(group, List.new).restart }

	// For new voices on a new server. What a keyboard sends only once is kept.
	restart {
		var keptExpression = expression;
		this.liftKeys.resetControllers;
		expression = keptExpression;
		lastControls = this.controls
	}

	press { |name, note| ^strokes.add(OrbitaKeyStroke(name, note)).last }

	// Returns the oldest stroke of that key, or nil.
	lift { |name|
		var index = strokes.detectIndex { |stroke| stroke.name == name };
		^index !? { strokes.removeAt(index).isDown_(false) }
	}

	liftKeys {
		strokes.do(_.isDown_(false));
		strokes.clear
	}

	liftPedals {
		isPedalDown = false;
		caught = nil
	}

	// Whether the key or a pedal keeps the stroke sounding.
	holds { |stroke|
		^stroke.isDown or: isPedalDown or: { master.notNil and: { master.isPedalDown } }
		or: { caught.notNil and: { caught.includes(stroke) } }
	}

	// 0 to 16383, with 8192 for the middle. Both ends reach the whole range.
	bend { |value| wheel = value - 8192 / if(value > 8192) { 8191 } { 8192 } }

	control { |number, value|
		switch(number,
			7, { volume = value },
			11, { expression = value },
			sustainPedal, { isPedalDown = value >= 64 },
			sostenuto, { caught = if(value >= 64) { caught ?? { strokes.copy } } },
			dataEntry, { this.prEnter(value) },
			fineDataEntry, { this.prEnterFine(value) },
			98, { isRegistered = false },
			99, { isRegistered = false },
			100, { this.prSelect(1, value) },
			101, { this.prSelect(0, value) },
			resetAll, { this.resetControllers },
			{ if(number == allSoundOff or: { number >= allNotesOff }) { this.liftKeys } }
		)
	}

	// As MIDI's recommended practice RP-015 has it: the volume, bend range and tuning stay.
	resetControllers {
		this.liftPedals;
		wheel = 0;
		pressure = 0;
		expression = 127;
		selected = [127, 127]
	}

	// The number of the registered parameter that data entry sets, or nil.
	parameter { ^if(isRegistered) { selected[0] * 128 + selected[1] } }

	// Each controller is 40 log(value / 127) dB, as in General MIDI.
	gain { ^(volume * expression / 16129).squared * (master !? (_.gain) ? 1) }

	// In semitones.
	shift { ^wheel * (range ? 0) + semitones + (cents / 100) }

	// For all of its voices.
	controls {
		var bend = if(range.isNil) { wheel } { 0 };
		^[\bend, bend, \shift, (master ? this).shift, \gain, this.gain]
	}

	// The same, or nil if they are as they were at the last call.
	changedControls {
		var controls = this.controls;
		^if(controls != lastControls) { lastControls = controls }
	}

	// For a voice whose key is down. In MPE the next note must not bend one that is dying away.
	noteControls { |sensitivity|
		if(master.isNil) { ^nil };
		^[\noteShift, this.shift, \swell, pressure * sensitivity + 1]
		++ (shape !? { [\shape, shape] })
	}

	prSelect { |place, value|
		isRegistered = true;
		selected[place] = value
	}

	prEnter { |value|
		switch(this.parameter,
			bendRange, { range = value },
			fineTuning, { cents = value - 64 * 100 / 64 },
			coarseTuning, { semitones = value - 64 }
		)
	}

	prEnterFine { |value|
		switch(this.parameter,
			bendRange, { range = range !? { range.floor + (value.min(99) / 100) } },
			fineTuning, { cents = cents.trunc(100 / 64) + (value * 100 / 8192) }
		)
	}
}
