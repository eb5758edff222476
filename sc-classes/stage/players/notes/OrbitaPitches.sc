// Turns the values of a coordinate into MIDI notes, and a note back into a value.
OrbitaPitches {
	// The extent is divided evenly: into `span` places from `offset` on, each the index of a note.
	var notes, span, offset, extent;

	*reyes { |span, offset, extent|
		^super.newCopyArgs((0..127), OrbitaCheck.between("ChaosNotes reyes span", span, 1, 128),
			OrbitaCheck.between("ChaosNotes reyes offset", offset, 0, 127), extent)
	}

	*onScale { |scale, lo, hi, root, extent|
		var semitones, octave = 12, notes;
		if(scale.isKindOf(Symbol)) { scale = Scale.at(scale) ? scale };
		if(scale.isKindOf(Scale)) { octave = scale.octaveRatio.ratiomidi.round(1e-9) };
		semitones = if(scale.isKindOf(Scale)) { scale.semitones } { scale };
		if(OrbitaSeriesSource.isList(semitones).not or: { semitones.isEmpty } or: { semitones.every(OrbitaCheck.isNumber(_)).not } or: { octave < 1 }) {
			OrbitaCheck.refuse("ChaosNotes scale", scale, "a Scale, the name of one, or an Array of semitones")
		};
		OrbitaCheck.between("ChaosNotes onScale lo", lo, 0, 127);
		OrbitaCheck.between("ChaosNotes onScale hi", hi, lo, 127);
		OrbitaCheck.between("ChaosNotes onScale root", root, -127, 127);
		notes = ((-200 div: octave .. 200 div: octave) * octave +.x (semitones + 60.0 + root)).select(_.inclusivelyBetween(lo - 1e-9, hi + 1e-9));
		if(notes.isEmpty) { OrbitaError.raise("ChaosNotes onScale: the scale has no note from % to %.", lo, hi) };
		notes = notes.as(Set).asArray.sort.collect { |note| if(note == note.round) { note.asInteger } { note } };
		^super.newCopyArgs(notes, notes.size, 0, extent)
	}

	noteOf { |value| ^notes.clipAt((value - extent[0] / (extent[1] - extent[0]) * span + offset).floor.asInteger) }

	// The middle of the nearest note's place.
	valueOf { |note| ^blend(extent[0], extent[1], notes.indexIn(note) + 0.5 - offset / span) }
}
