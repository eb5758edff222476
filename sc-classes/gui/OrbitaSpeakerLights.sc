// What the monitor shows of each output in one frame: its number, its level, and whether the
// speaker test has come to it.
OrbitaSpeakerLights {
	const lowestDb = -60;
	// `tested` is a channel, or nil.
	var <outlets, <firstNumber, <tested, loudnesses;

	// `levels` are those of the outlets that are connected. `test` is a ChaosSpeakerTest or nil.
	*new { |outlets, levels, firstNumber, test|
		var tested = test !? { test.current + test.outlets.bus - outlets.bus };
		^super.newCopyArgs(outlets, firstNumber, tested).init(levels)
	}

	*missingColor { ^Color(0.95, 0.4, 0.35) }
	*testColor { ^Color(1, 0.82, 0.2) }

	init { |levels|
		loudnesses = Array.newClear(outlets.channels.last + 1);
		outlets.connected.do { |channel, i|
			levels[i] !? { |level| loudnesses[channel] = level.ampdb.linlin(lowestDb, 0, 0, 1) }
		}
	}

	// On the meters' scale, from 0 to 1.
	loudnessOf { |channel| ^loudnesses[channel] ? 0 }

	labelOf { |channel| ^(channel + firstNumber).asString }

	// AmbiX's channels are always counted from 0.
	outletLabelOf { |channel|
		^case
			{ outlets.isFolded } { #["L", "R"][channel] }
			{ outlets.layout.isAmbisonic } { channel.asString }
			{ this.labelOf(channel) }
	}

	// What a user should know about the outputs, as pairs of a text and its colour.
	notes {
		var notes = [], missing = outlets.missing;
		if(outlets.isFolded) { notes = notes.add(["folded down to L and R", Color.gray(0.8)]) };
		if(outlets.layout.isAmbisonic) {
			notes = notes.add(["AmbiX of order" + outlets.layout.order, Color.gray(0.8)])
		};
		if(missing.notEmpty) {
			notes = notes.add([
				"no output from % on".format(this.outletLabelOf(missing[0])),
				this.class.missingColor
			])
		};
		if(outlets.channels.includes(tested)) {
			notes = notes.add([
				"testing" + this.outletLabelOf(tested), this.class.testColor
			]).add(["click a speaker to stay", this.class.testColor])
		};
		^notes
	}
}
