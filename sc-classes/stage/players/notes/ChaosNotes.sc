// An orbit as a pattern of notes: one coordinate is the pitch, and any may steer other keys.
// Immutable.
ChaosNotes : Pattern {
	const surveySteps = 6000;
	// The default instrument has no vibrato or tremolo, so notes with these keys get their own.
	const instrument = \chaosNote, instrumentKeys = #[vibrato, vibratoRate, tremolo, tremoloRate];
	// `extents` stay those of the first system, so that variations keep to one register.
	var <system, <length, <dt, extents, pitch, pitchCoordinate, mappings;

	*new { |system, length = inf, dt|
		system = ChaosSystem.from("ChaosNotes system", system).checkConstant("in ChaosNotes");
		system.pointAtStart("ChaosNotes", dt);
		// The server loads it during the survey, and so has it for the first note.
		this.prAddInstrument;
		length = OrbitaCheck.count("ChaosNotes length", length);
		^super.newCopyArgs(system, length, dt, this.prExtents(system), nil, 0, []).reyes
	}

	*reyesHenon { |which = 0, length = inf|
		var settings = #[
			[1.85039, 0.00393701, 0.63135448, 0.18940634],
			[1.56693, -0.011811, 0.63135448, 0.18940634],
			[1.01, -0.09, 0, 0]
		];
		var setting = settings[OrbitaCheck.whole("ChaosNotes reyesHenon which", which, 0, 2)];
		^this.new(ChaosSystem.henon(*setting), length).reyes(102.25, 15)
	}

	*reyesLorenz { |which = 0, length = inf|
		var starts = #[[0, 0.5, 1], [0, 0.125, 0.25], [1, 1, 1]], dts = #[0.01, 0.02, 0.01];
		which = OrbitaCheck.whole("ChaosNotes reyesLorenz which", which, 0, 2);
		^this.new(ChaosSystem(\lorenz, nil, starts[which]), length, dts[which])
		.reyes(60, 36).map(\dur, \y, 0.08, 0.4).map(\vibrato, \z, 0, 80)
	}

	reyes { |span = 127.99, offset = 0, coordinate = 0|
		var index = this.prCoordinate(coordinate);
		var extent = if(system.isFlow) { extents[index] } { #[-1, 1] };
		^this.prWith(system, OrbitaPitches.reyes(span, offset, extent), index, mappings)
	}

	onScale { |scale, lo = 48, hi = 84, root = 0, coordinate = 0|
		var index = this.prCoordinate(coordinate);
		var pitches = OrbitaPitches.onScale(scale, lo, hi, root, extents[index]);
		^this.prWith(system, pitches, index, mappings)
	}

	map { |key, coordinate, lo, hi, step = 0|
		var what = "ChaosNotes map" + key.cs, check = if(key == \dur) { \duration } { \number };
		var mapping, others;
		if(key.isKindOf(Symbol).not) {
			OrbitaCheck.refuse("ChaosNotes map key", key, "a Symbol such as \\dur")
		};
		OrbitaCheck.perform(check, what + "lo", lo);
		OrbitaCheck.perform(check, what + "hi", hi);
		OrbitaCheck.between(what + "step", step, 0, 1e9);
		coordinate = this.prCoordinate(coordinate);
		mapping = OrbitaKeyMapping(key, coordinate, extents[coordinate], lo, hi, step);
		others = mappings.reject { |each| each.key == key };
		^this.prWith(system, pitch, pitchCoordinate, others ++ [mapping])
	}

	from { |note| ^this.prWith(this.prSystemFrom(note), pitch, pitchCoordinate, mappings) }

	variations { |melody, notesEach = 3|
		notesEach = OrbitaCheck.whole("ChaosNotes variations notesEach", notesEach);
		if(OrbitaCheck.isList(melody).not and: { melody.isKindOf(Pattern).not }) {
			OrbitaCheck.refuse("ChaosNotes variations melody", melody,
				"an Array or a pattern of MIDI notes")
		};
		if(OrbitaCheck.isList(melody)) {
			// A bad note is refused now, and not when it is played.
			melody.do(this.prSystemFrom(_));
			melody = melody.copy
		};
		^Prout(OrbitaCallback(this, \prEmbedVariations, melody, notesEach).asFunction)
	}

	midinotes { |n|
		var stream = this.asStream, notes = [];
		n = OrbitaCheck.whole("ChaosNotes midinotes n", n ? length, 0, ChaosSeries.maxSize);
		min(n, length).asInteger.do { notes = notes.add(stream.next(())[\midinote]) };
		^notes
	}

	write { |path, duration, tempo = 1|
		if(length == inf and: duration.isNil) {
			OrbitaError.raise("ChaosNotes write: these notes have no end. "
				"Give write a duration, or give the notes a length.")
		};
		ChaosMIDIFile.write(path, this, duration, tempo)
	}

	play { |clock, protoEvent, quant, from = 0|
		var event = Event.default.putAll(protoEvent ? ());
		if(from.isNil or: { from == 0 }) { ^super.play(clock, protoEvent, quant) };
		^OrbitaResumedPattern.play("ChaosNotes play, from", this, from, clock, event, quant)
	}

	asStream { ^Routine(OrbitaCallback(this, \embedInStream).asFunction) }

	embedInStream { |inval| ^this.prEmbed(inval, system, length) }

	printOn { |stream| stream << "ChaosNotes(" << system << ")" }

	prWith { |aSystem, aPitch, coordinate, someMappings|
		^this.class.newCopyArgs(aSystem, length, dt, extents, aPitch, coordinate, someMappings)
	}

	prCoordinate { |which| ^system.equation.coordinate("ChaosNotes coordinate", which) }

	// The start is kept a little inside the orbit's extent, and off 0, where some maps stick.
	prSystemFrom { |note|
		var extent = extents[pitchCoordinate], margin = (extent[1] - extent[0]) / 1000;
		var value = pitch.valueOf(OrbitaCheck.between("ChaosNotes from, the note", note, 0, 127));
		value = value.fold(extent[0] + margin, extent[1] - margin);
		if(value == 0) { value = margin };
		^system.with(system.equation.startNames[pitchCoordinate], value)
	}

	prEmbedVariations { |melody, notesEach, inval|
		if(melody.isKindOf(Pattern)) { melody = OrbitaCallback.call(melody, \asStream) };
		melody.do { |note| inval = this.prEmbed(inval, this.prSystemFrom(note), notesEach, note) };
		^inval
	}

	// The points after the start, and before them the start itself if it is given a note.
	prEmbed { |inval, aSystem, count, firstNote|
		var point = aSystem.pointAtStart("ChaosNotes", dt);
		if(inval.isNil) { ^nil.yield };
		firstNote !? { inval = this.prEvent(inval, point.state).put(\midinote, firstNote).yield };
		count.do {
			if(inval.isNil) { ^nil.yield };
			inval = this.prEvent(inval, point.step(aSystem.parameterValues).state).yield
		};
		^inval
	}

	prEvent { |inval, state|
		// Unlike includesKey, keys leaves out the defaults.
		var given = inval.keys;
		var event = inval.copy.put(\midinote, pitch.noteOf(state[pitchCoordinate]));
		if(given.includes(\dur).not) { event[\dur] = 0.25 };
		mappings.do { |mapping|
			event[mapping.key] = mapping.valueAt(state);
			if(instrumentKeys.includes(mapping.key) and: { given.includes(\instrument).not }) {
				event[\instrument] = instrument
			}
		};
		^event
	}

	// The lowest and highest value of each coordinate.
	*prExtents { |system|
		var point = system.pointAtStart("ChaosNotes"), states = [point.state];
		surveySteps.do { states = states.add(point.step(system.parameterValues).state) };
		^states.flop.collect { |values|
			var lowest = values.minItem, highest = values.maxItem;
			if(highest - lowest > 1e-4) { [lowest, highest] } { values[0] + #[-1, 1] }
		}
	}

	*prAddInstrument {
		if(SynthDescLib.global.at(instrument).notNil) { ^this };
		SynthDef(instrument, { |out = 0, freq = 440, amp = 0.1, pan = 0, gate = 1,
			vibrato = 0, vibratoRate = 6, tremolo = 0, tremoloRate = 8|
			var tone = VanDerPolOsc.ar(ChaosVibrato.kr(freq, vibratoRate, vibrato), 1.2);
			tone = tone * Linen.kr(gate, 0.01, 2.5, 0.15, Done.freeSelf);
			OffsetOut.ar(out, Pan2.ar(ChaosTremolo.ar(tone, tremoloRate, tremolo), pan, amp))
		}).add
	}
}

// One key of an Event, as a coordinate of an orbit steers it.
OrbitaKeyMapping {
	var <key, coordinate, extent, lo, hi, step;

	*new { |key, coordinate, extent, lo, hi, step|
		^super.newCopyArgs(key, coordinate, extent, lo, hi, step)
	}

	valueAt { |state|
		var value = state[coordinate].linlin(extent[0], extent[1], 0.0, hi - lo).round(step) + lo;
		^value.max(min(lo, hi)).min(max(lo, hi))
	}
}
