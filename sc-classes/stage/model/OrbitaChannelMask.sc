// Takes from a finished sound file its claim to be in a surround format. libsndfile marks an RF64
// file of 4, 6 or 8 channels as quad, 5.1 or 7.1, and a FLAC file of 3 to 8 channels is surround
// unless it says otherwise. WAV, W64, CAF and AIFF files get no such mark.
OrbitaChannelMask {
	const flacComment = "WAVEFORMATEXTENSIBLE_CHANNEL_MASK=0x0", commentBlock = 4;
	const chunkBytes = 1048576;
	var path, file, reader;

	*new { |path| ^super.newCopyArgs(path) }

	// Whether the mark is true of so many channels for this SpeakerLayout.
	*isTrueOf { |layout, numChannels|
		var format = switch(numChannels,
			4, { SpeakerLayout.quad },
			6, { SpeakerLayout.surround51 }
		);
		^format.notNil and: { layout.isAmbisonic.not } and: { layout.channels == format.channels }
		and: { layout.subwoofers == format.subwoofers }
		and: { (layout.azimuths - format.azimuths).wrap(-180, 180).abs.maxItem <= 10 }
		and: { layout.elevations.abs.maxItem <= 15 }
	}

	// Returns whether all went well. For FLAC, call it in a Routine.
	clear {
		var isDone;
		file = File(path, "r+b");
		isDone = file.isOpen and: {
			switch(this.prReadName, \RF64, { this.prClearRF64 }, \fLaC, { this.prMarkFLAC }, true)
		};
		this.close;
		^isDone
	}

	// For when the Routine is stopped.
	close { [file, reader].do { |each| if(each.notNil and: { each.isOpen }) { each.close } } }

	prReadName { ^String.fill(4, { file.getChar ? $  }).asSymbol }

	prClearRF64 {
		var name, size, numChannels;
		file.seek(12, 0);
		while {
			name = this.prReadName;
			size = file.getInt32LE;
			if(size.isNil or: { size < 0 }) { ^false };
			name != 'fmt '
		} {
			file.seek(size + (size % 2), 1)
		};
		file.seek(2, 1);
		numChannels = file.getInt16LE;
		// Only the long form of the chunk has a mask, at its byte 20.
		if(size >= 40 and: { numChannels > 2 }) {
			file.seek(16, 1);
			file.putInt32(0)
		};
		^true
	}

	// After the stream's description, libsndfile writes one block of comments, which holds the
	// encoder's name and then their number, 0.
	prMarkFLAC {
		var header, size, block, before = File.fileSize(path), growth = 4 + flacComment.size;
		reader = File(path, "rb");
		header = this.prRead(46);
		if(header.size < 46 or: { header[42] & 127 != commentBlock }) { ^false };
		if((header[20] >> 1 & 7) + 1 <= 2) { ^true };
		size = header.copyRange(43, 45).inject(0, { |sum, byte| sum << 8 | (byte & 255) });
		block = this.prRead(size);
		block[size - 4] = 1;
		file.seek(43, 0);
		this.prWriteAndMoveRest(this.prBytes(size + growth).keep(3).reverse ++ block
			++ this.prBytes(flacComment.size) ++ Int8Array.newFrom(flacComment.ascii));
		file.close;
		^File.fileSize(path) - before == growth
	}

	// The reader keeps one chunk ahead of the writer.
	prWriteAndMoveRest { |bytes|
		var next;
		while {
			next = this.prRead(chunkBytes);
			file.write(bytes);
			bytes = next;
			next.size == chunkBytes
		} {
			0.001.wait
		};
		file.write(bytes)
	}

	prRead { |count|
		var bytes = Int8Array.newClear(count);
		^if(reader.read(bytes).isNil) { Int8Array.new } { bytes }
	}

	// The lowest first.
	prBytes { |number| ^Int8Array.fill(4, { |i| number >> (8 * i) }) }
}
