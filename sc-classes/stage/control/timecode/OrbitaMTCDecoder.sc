// Reads the MIDI timecode of one source. SuperCollider's MIDIFunc.smpte is of no use here: it takes
// drop-frame code for 30 frames a second, misreads the hours from 16 on, and joins pieces that do
// not belong together.
OrbitaMTCDecoder {
	// `run` is the number of pieces in a row that have come, and is negative for reverse play.
	var <rate, <isAdvancing = false, nibbles, lastIndex, run = 0;

	*new { ^super.new.init }

	init { nibbles = 0 ! 8 }

	// Returns the seconds of the code at this moment if the piece completes a time, or else nil.
	// Each of sclang's MIDI back ends has shifted the odd pieces by four bits.
	quarterFrame { |index, data|
		var step;
		isAdvancing = false;
		if(index.isInteger.not or: { data.isInteger.not } or: { index & 7 != index }) { ^nil };
		// CoreMIDI's back end repeats the first piece of a packet in place of the others.
		if(index == lastIndex) { ^nil };
		step = index - (lastIndex ? index) % 8;
		run = switch(step, 1, { max(run, 1) + 1 }, 7, { min(run, -1) - 1 }, { 0 });
		isAdvancing = step.inclusivelyBetween(1, 3);
		lastIndex = index;
		nibbles[index] = if(index.odd) { data >> 4 } { data } & 15;
		// The time is that at which piece 0 is sent, and each piece takes a quarter of a frame.
		^if(index == 7 and: { run >= 8 } or: { index == 0 and: { run <= -8 } }) {
			this.prRead(nibbles[#[7, 5, 3, 1]] << 4 | nibbles[#[6, 4, 2, 0]], index / 4)
		}
	}

	// Returns the seconds if the message is a full frame, or else nil. MIDIIn puts what is left of
	// any unfinished message in front of it.
	sysex { |packet|
		var bytes = packet.keep(-10).as(Array) & 255;
		if(bytes.size < 10 or: { bytes[#[0, 1, 3, 4, 9]] != #[0xF0, 0x7F, 1, 1, 0xF7] }) { ^nil };
		run = 0;
		lastIndex = nil;
		^this.prRead(bytes[5..8], 0)
	}

	// The bytes begin with the rate and the hours. Their other high bits are reserved.
	prRead { |bytes, framesSince|
		var itsRate = OrbitaFrameRate.ofCode(bytes[0] >> 5 & 3), label = bytes & #[31, 63, 63, 31];
		if(itsRate.has(label).not) { ^nil };
		rate = itsRate;
		^framesSince * rate.frameDur + rate.secondsAt(label)
	}
}
