// Writes MIDI files for the tests, and reads them with midicsv.
OrbitaMIDI {
	*write { |path, bytes|
		File.use(path, "wb", _.write(Int8Array.newFrom(bytes)));
		^path
	}

	*chunk { |name, bytes|
		^name.ascii ++ [24, 16, 8, 0].collect { |shift| bytes.size >> shift & 255 } ++ bytes
	}

	*header { |format, numTracks, division|
		^this.chunk("MThd", [0, format, 0, numTracks, division >> 8, division & 255])
	}

	*delta { |ticks| ^(if(ticks > 127) { this.delta(ticks >> 7) | 128 }).asArray ++ (ticks & 127) }

	// Each event is its delta and then its bytes.
	*track { |events|
		var bytes = events.collect { |event| this.delta(event[0]) ++ event.drop(1) }.flat;
		^this.chunk("MTrk", bytes ++ [0, 255, 47, 0])
	}

	// One track, with a tick for each millisecond.
	*song { |path, events| ^this.write(path, this.header(0, 1, 500) ++ this.track(events)) }

	// What midicsv finds in a file, in the form of ChaosMIDIFile's events.
	*reference { |path|
		var rows = this.prRows(path), division = rows[0][5].asInteger;
		var types = (
			'Note_on_c': \noteOn, 'Note_off_c': \noteOff, 'Control_c': \control,
			'Pitch_bend_c': \bend, 'Program_c': \program, 'Channel_aftertouch_c': \touch,
			'Poly_aftertouch_c': \polytouch
		);
		var changes = this.prInOrder(rows.select { |row| row[2] == "Tempo" });
		var tempos = [[0, 500000]] ++ changes.collect { |row| row[[1, 3]].collect(_.asInteger) };
		^this.prInOrder(rows.select { |row| types[row[2].asSymbol].notNil }).collect { |row|
			var data = row.drop(3).collect(_.asInteger), type = types[row[2].asSymbol];
			var seconds = this.prSeconds(row[1].asInteger, tempos, division);
			[seconds, if(type == \noteOn and: { data[2] == 0 }) { \noteOff } { type }] ++ data
		}
	}

	*prRows { |path|
		var lines = OrbitaShell.run("midicsv", path)[1].split($\n);
		var rows = lines.collect { |line| line.split($,).collect(_.stripWhiteSpace) };
		^rows.select { |row| row.size > 3 }
	}

	// By their ticks, and then as they stand.
	*prInOrder { |rows|
		var keyed = rows.collect { |row, i| [row[1].asInteger * 1e6 + i, row] };
		^keyed.sort { |a, b| a[0] < b[0] }.collect(_[1])
	}

	// Each tempo is its tick and the microseconds of a beat.
	*prSeconds { |tick, tempos, division|
		^tempos.sum { |tempo, i|
			(min(tick, (tempos[i + 1] ? [tick])[0]) - tempo[0]).max(0) / 1e6 * tempo[1]
		} / division
	}
}
