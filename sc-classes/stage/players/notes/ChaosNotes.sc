// An orbit as a pattern of notes: one coordinate is the pitch, and any may steer other keys. Immutable.
ChaosNotes : Pattern {
	const surveySteps = 6000;
	// `extents` stay those of the first system, so that variations keep to one register.
	var <system, <length, <dt, extents, pitch, pitchCoordinate = 0, mappings;

	*new { |system, length = inf, dt|
		system = ChaosSystem.from("ChaosNotes system", system).checkConstant("in ChaosNotes");
		system.pointAtStart("ChaosNotes", dt);
		// The server loads it during the survey, and so has it for the first note.
		OrbitaNoteVoice.add;
		^super.newCopyArgs(system, OrbitaCheck.count("ChaosNotes length", length), dt, this.prExtents(system), nil, 0, []).reyes
	}

	*reyesHenon { |which = 0, length = inf|
		var setting = #[[1.85039, 0.00393701, 0.63135448, 0.18940634], [1.56693, -0.011811, 0.63135448, 0.18940634], [1.01, -0.09, 0, 0]];
		^this.new(ChaosSystem.henon(*setting[OrbitaCheck.whole("ChaosNotes reyesHenon", which, 0, 2)]), length).reyes(102.25, 15)
	}

	*reyesLorenz { |which = 0, length = inf|
		var setting = #[[0, 0.5, 1, 0.01], [0, 0.125, 0.25, 0.02], [1, 1, 1, 0.01]][OrbitaCheck.whole("ChaosNotes reyesLorenz", which, 0, 2)];
		^this.new(ChaosSystem(\lorenz, nil, setting.keep(3)), length, setting[3]).reyes(60, 36).map(\dur, \y, 0.08, 0.4).map(\vibrato, \z, 0, 80)
	}

	reyes { |span = 127.99, offset = 0, coordinate = 0|
		coordinate = this.prCoordinate(coordinate);
		^this.copy.prSetPitch(OrbitaPitches.reyes(span, offset, if(system.isFlow) { extents[coordinate] } { #[-1, 1] }), coordinate)
	}

	onScale { |scale, lo = 48, hi = 84, root = 0, coordinate = 0|
		coordinate = this.prCoordinate(coordinate);
		^this.copy.prSetPitch(OrbitaPitches.onScale(scale, lo, hi, root, extents[coordinate]), coordinate)
	}

	map { |key, coordinate, lo, hi, step = 0|
		var what = "ChaosNotes map" + key.cs, check = if(key == \dur) { \duration } { \number };
		if(key.isKindOf(Symbol).not) { OrbitaCheck.refuse("ChaosNotes map key", key, "a Symbol such as \\dur") };
		OrbitaCheck.perform(check, what + "lo", lo);
		OrbitaCheck.perform(check, what + "hi", hi);
		OrbitaCheck.between(what + "step", step, 0, 1e9);
		^this.copy.prSetMappings(mappings.reject { |each| each[0] == key } ++ [[key, this.prCoordinate(coordinate), lo, hi, step]])
	}

	// The start is kept a little inside the orbit's extent, and off 0, where some maps cannot start.
	from { |note|
		var extent = extents[pitchCoordinate], margin = extent[1] - extent[0] / 1000;
		var value = pitch.valueOf(OrbitaCheck.between("ChaosNotes from, the note", note, 0, 127)).fold(extent[0] + margin, extent[1] - margin);
		^this.copy.prSetSystem(system.with(system.equation.startNames[pitchCoordinate], if(value == 0) { margin } { value }))
	}

	variations { |melody, notesEach = 3|
		notesEach = OrbitaCheck.whole("ChaosNotes variations notesEach", notesEach);
		if(OrbitaSeriesSource.isList(melody)) { melody.do(this.from(_)); melody = melody.copy } {
			if(melody.isKindOf(Pattern).not) { OrbitaCheck.refuse("ChaosNotes variations melody", melody, "an Array or a pattern of MIDI notes") }
		};
		^Prout { |inval|
			melody.do { |note| inval = this.from(note).prEmbed(inval, notesEach, note) };
			inval
		}
	}

	midinotes { |n|
		var stream = this.asStream, notes = [];
		min(OrbitaCheck.whole("ChaosNotes midinotes n", n ? length, 0, ChaosSeries.maxSize), length).asInteger.do { notes = notes.add(stream.next(())[\midinote]) };
		^notes
	}

	write { |path, duration, tempo = 1|
		if(length == inf and: duration.isNil) { OrbitaError.raise("ChaosNotes write: these notes have no end. Give a duration, or give them a length.") };
		ChaosMIDIFile.write(path, this, duration, tempo)
	}

	embedInStream { |inval| ^this.prEmbed(inval, length) }

	printOn { |stream| stream << "ChaosNotes(" << system << ")" }

	prSetPitch { |aPitch, coordinate| pitch = aPitch; pitchCoordinate = coordinate }
	prSetMappings { |someMappings| mappings = someMappings }
	prSetSystem { |aSystem| system = aSystem }

	prCoordinate { |which| ^system.equation.coordinate("ChaosNotes coordinate", which) }

	// The points after the start, and before them the start itself if it is given a note.
	prEmbed { |inval, count, firstNote|
		var point = system.pointAtStart("ChaosNotes", dt);
		if(inval.isNil) { ^nil.yield };
		firstNote !? { inval = this.prEvent(inval, point.state).put(\midinote, firstNote).yield };
		count.do {
			if(inval.isNil) { ^nil.yield };
			inval = this.prEvent(inval, point.step(system.parameterValues).state).yield
		};
		^inval
	}

	prEvent { |inval, state|
		// Unlike includesKey, keys leaves out the defaults.
		var given = inval.keys, event = inval.copy.put(\midinote, pitch.noteOf(state[pitchCoordinate]));
		if(given.includes(\dur).not) { event[\dur] = 0.25 };
		mappings.do { |mapping|
			var key, coordinate, lo, hi, step;
			#key, coordinate, lo, hi, step = mapping;
			event[key] = (state[coordinate].linlin(extents[coordinate][0], extents[coordinate][1], 0.0, hi - lo).round(step) + lo)
			.max(min(lo, hi)).min(max(lo, hi));
			if(OrbitaNoteVoice.keys.includes(key) and: { given.includes(\instrument).not }) { event[\instrument] = OrbitaNoteVoice.defName }
		};
		^event
	}

	// The lowest and highest value of each coordinate.
	*prExtents { |system|
		var point = system.pointAtStart("ChaosNotes"), states = [point.state];
		surveySteps.do { states = states.add(point.step(system.parameterValues).state) };
		^states.flop.collect { |values| if(values.maxItem - values.minItem > 1e-4) { [values.minItem, values.maxItem] } { values[0] + #[-1, 1] } }
	}
}
