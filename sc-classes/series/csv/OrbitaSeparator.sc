// Guesses from some records of a table what parts its cells.
OrbitaSeparator {
	var records, indices;

	// Returns a Char, or nil for a table of one column. The right separator leaves the most
	// numbers, and of equals the first is taken.
	*guess { |records, indices, decimal| ^super.newCopyArgs(records, indices).guess(decimal) }

	guess { |decimal|
		var candidates = [$\t, $;, $|, nil], best;
		if(decimal != $,) { candidates = candidates.add($,) };
		best = candidates.maxItem(this.prCountNumbers(_));
		^if(this.prSpacesBeat(best)) { $  } { best }
	}

	prRows { |separator| ^indices.collect(records.cells(_, separator)) }

	// The later half has no title or header.
	prLaterRows { |separator| ^this.prRows(separator).drop(indices.size div: 2) }

	prCountNumbers { |candidate|
		var rows = this.prRows(candidate);
		if(candidate.notNil and: { rows.every { |cells| cells.size == 1 } }) { ^-1 };
		^rows.sum { |cells| cells.count(OrbitaNumeral.isNumber(_)) }
	}

	// Spaces also stand in labels, in dates and between thousands, so they need more proof.
	prSpacesBeat { |rival|
		var rows = this.prLaterRows($ ), rivalRows = this.prLaterRows(rival);
		var isNumber = OrbitaNumeral.isNumber(_);
		var full = rows.count { |cells| cells.size > 1 and: { cells.any(isNumber) } };
		if(2 * full < rows.size.max(1)) { ^false };
		if(rivalRows.every { |cells| cells.any(isNumber).not }) {
			if(rows.every(this.prMayHaveUnit(_))) { ^this.prHeaderFits($ , rows) };
			^rival.isNil or: { this.prHeaderFits(rival, rivalRows).not }
		};
		if(this.prIsOneColumn) { ^false };
		if(rival.isNil) { ^true };
		if(rows.every { |cells| cells.every(this.prIsDatum(_)) }.not) { ^false };
		if(this.prHeaderFits(rival, rivalRows)) { ^false };
		if(rival == $,) { ^rows.every { |cells| cells.size == rows[0].size } };
		^rival == $; or: { rivalRows.any { |cells| cells.any(this.prIsSeveral(_)) } }
	}

	// Numbers such as 1 234, among others that have no space or under a name of one word.
	prIsOneColumn {
		var rows = this.prRows($ ), wholes = this.prLaterRows(nil).collect(_.first);
		var top = rows.detectIndex { |cells| cells.any(OrbitaNumeral.isNumber(_)) };
		if(wholes.any(this.prIsSeveral(_))) { ^false };
		if(wholes.any(OrbitaNumeral.isNumber(_)).not) { ^false };
		^rows.drop(max(top - 1, 0)).any { |cells| cells.size == 1 }
	}

	// As in 500 Hz and 2 kHz, where the numbers alone would mislead.
	prMayHaveUnit { |cells| ^cells.size == 2 and: { this.prIsDatum(cells[1]).not } }

	prHeaderFits { |separator, laterRows|
		var width = laterRows.last.size;
		^width > 1 and: {
			this.prRows(separator).keep(indices.size - laterRows.size).any { |cells|
				cells.size == width and: { cells.every("\\A[^0-9]*[A-Za-z]".matchRegexp(_)) }
			}
		}
	}

	prIsDatum { |cell|
		if(cell.beginsWith(",") or: { cell.endsWith(",") }) { ^false };
		^OrbitaNumeral.isNumber(cell) or: { OrbitaNumeral.isGap(cell) }
		or: { OrbitaMoment.looksLikeOne(cell) }
	}

	prIsSeveral { |cell|
		^OrbitaNumeral.isNumber(cell).not
		and: { records.split(cell, $ ).count(OrbitaNumeral.isNumber(_)) > 1 }
	}
}
