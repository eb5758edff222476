// One of the four ways in which timecode counts frames. A label is [hours, minutes, seconds,
// frames].
OrbitaFrameRate {
	// `count` is the number of frames in a second of a label.
	var count, isDrop;

	// By the two bits of MIDI timecode.
	*ofCode { |code| ^super.newCopyArgs(#[24, 25, 30, 30][code], code == 2) }

	*from { |what, fps|
		var code = if(fps.isNumber) { #[24, 25, 29.97, 30].detectIndex(_.equalWithPrecision(fps)) };
		^this.ofCode(code ?? { OrbitaCheck.refuse(what, fps, "24, 25, 29.97 (drop-frame) or 30") })
	}

	// The label that a text such as "01:00:00:00" or "01:00:00;00" spells, or nil.
	*labelIn { |text|
		var form = "\\A *([0-9]{1,2}):([0-9]{2}):([0-9]{2})[:;]([0-9]{2}) *\\z";
		var parts = if(OrbitaCheck.isText(text)) { text.asString.findRegexp(form) };
		^if(parts.size == 5) { parts.drop(1).collect { |part| part[1].asInteger } }
	}

	fps { ^if(isDrop) { 29.97 } { count } }
	frameDur { ^if(isDrop) { 1.001 } { 1 } / count }

	// Drop-frame code leaves out the frames 0 and 1 of each minute but every tenth.
	has { |label|
		^label[0] < 24 and: { label[1] < 60 } and: { label[2] < 60 } and: { label[3] < count }
		and: { isDrop.not or: { label[1] % 10 == 0 } or: { label[2] > 0 } or: { label[3] > 1 } }
	}

	// Since 00:00:00:00.
	secondsAt { |label|
		var minutes = label[0] * 60 + label[1];
		var dropped = if(isDrop) { minutes - (minutes div: 10) * 2 } { 0 };
		^(minutes * 60 + label[2] * count + label[3] - dropped) * this.frameDur
	}

	// To the nearest way round the clock, which begins again at midnight.
	wrap { |seconds|
		var half = this.secondsAt(#[12, 0, 0, 0]);
		^seconds.wrap(half.neg, half)
	}
}
