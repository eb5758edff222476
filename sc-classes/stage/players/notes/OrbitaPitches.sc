// Turns the values of a coordinate into MIDI notes, and a note back into a value.
OrbitaPitches {
	// The extent is divided evenly: into `span` places from `offset` on, each the index of a note.
	var notes, span, offset, extent;

	*reyes { |span, offset, extent|
		OrbitaCheck.between("ChaosNotes reyes span", span, 1, 128);
		OrbitaCheck.between("ChaosNotes reyes offset", offset, 0, 127);
		^super.newCopyArgs((0..127), span, offset, extent)
	}

	*onScale { |scale, lo, hi, root, extent|
		var semitones, octave, octaves, notes;
		#semitones, octave = this.prSemitonesAndOctave(scale);
		OrbitaCheck.between("ChaosNotes onScale lo", lo, 0, 127);
		OrbitaCheck.between("ChaosNotes onScale hi", hi, lo, 127);
		OrbitaCheck.between("ChaosNotes onScale root", root, -127, 127);
		octaves = (-200 div: octave .. 200 div: octave) * octave;
		notes = octaves +.x (semitones + 60.0 + root);
		notes = notes.select(_.inclusivelyBetween(lo - 1e-9, hi + 1e-9)).as(Set).asArray.sort;
		if(notes.isEmpty) {
			OrbitaError.raise("ChaosNotes onScale: the scale has no note from % to %.", lo, hi)
		};
		notes = notes.collect { |note| if(note == note.round) { note.asInteger } { note } };
		^super.newCopyArgs(notes, notes.size, 0, extent)
	}

	noteOf { |value|
		var part = (value - extent[0]) / (extent[1] - extent[0]);
		^notes.clipAt((part * span + offset).floor.asInteger)
	}

	// The middle of the nearest note's place.
	valueOf { |note| ^blend(extent[0], extent[1], (notes.indexIn(note) + 0.5 - offset) / span) }

	*prSemitonesAndOctave { |scale|
		var semitones = scale, octave = 12, areNumbers;
		if(scale.isKindOf(Symbol)) { scale = Scale.at(scale) ? scale };
		if(scale.isKindOf(Scale)) {
			semitones = scale.semitones;
			octave = scale.octaveRatio.ratiomidi.round(1e-9)
		};
		areNumbers = OrbitaCheck.isList(semitones) and: { semitones.notEmpty }
		and: { semitones.every(OrbitaCheck.isNumber(_)) };
		if(areNumbers.not or: { octave < 1 }) {
			OrbitaCheck.refuse("ChaosNotes scale", scale,
				"a Scale, the name of one, or an Array of semitones")
		};
		^[semitones, octave]
	}
}
