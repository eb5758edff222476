// Generates MIDI timecode by counting frames, and hands it to MIDIIn as sclang's back ends do.
OrbitaTimecodeSender {
	// `code` is 0 to 3, for 24, 25, 29.97 drop-frame and 30. A label is [h, m, s, frames].
	var <code, <>label, <>uid, <>index = 0, latched;
	// Some senders read their clock anew for each piece, so a time can mix two seconds.
	var <>latches = true;

	*new { |code, label, uid = 7| ^super.newCopyArgs(code, label.copy, uid) }

	quarter { ^#[24, 25, 30, 30][code].reciprocal * if(code == 2) { 1.001 } { 1 } / 4 }

	// The index and the four bits of the next piece.
	next {
		var piece;
		if(index == 0 or: { latches.not }) { latched = label.copy };
		piece = [index, this.bytes(latched).reverse[index div: 2] >> (index % 2 * 4) & 15];
		index = index + 1 % 8;
		if(index % 4 == 0) { this.countFrame };
		^piece
	}

	countFrame {
		var limits = [24, 60, 60, #[24, 25, 30, 30][code]], place = 3;
		while { place >= 0 and: { label[place] + 1 == limits[place] } } {
			label[place] = 0;
			place = place - 1
		};
		if(place >= 0) { label[place] = label[place] + 1 };
		if(code == 2 and: { place == 1 } and: { label[1] % 10 != 0 }) { label[3] = 2 }
	}

	bytes { |aLabel| ^[code << 5 | aLabel[0]] ++ aLabel.drop(1) }

	send { |piece| MIDIIn.doSMPTEaction(uid, piece[0], piece[1] << (piece[0] % 2 * 4)) }

	jump { |aLabel|
		label = aLabel.copy;
		index = 0
	}

	sendFullFrame {
		var bytes = [0xF0, 0x7F, 0x7F, 1, 1] ++ this.bytes(label) ++ 0xF7;
		MIDIIn.doSysexAction(uid, Int8Array.newFrom(bytes))
	}
}
