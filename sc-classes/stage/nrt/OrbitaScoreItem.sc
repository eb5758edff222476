// One thing in a ChaosScore, at its time. It is never altered.
OrbitaScoreItem {
	var <time, <subject, <synth;

	*accepts { |subject|
		var kinds = [
			ChaosPan, ChaosScene, ChaosCues, ChaosMaster, Event, Pattern, ChaosMIDIFile, Function,
			SynthDef, Buffer
		];
		^kinds.any(subject.isKindOf(_))
		or: { subject.isKindOf(Array) and: { OrbitaTimedMessage.named(subject).notNil } }
	}

	// It takes a copy of what the user may go on to change.
	*new { |time, subject, synth|
		var hasNotes = [Pattern, ChaosMIDIFile].any(subject.isKindOf(_));
		OrbitaCheck.time("ChaosScore time", time);
		if(this.accepts(subject).not) {
			OrbitaCheck.refuse("ChaosScore item", subject, "a ChaosPan, a ChaosScene, ChaosCues, a "
				"ChaosMaster, an Event, a Pattern, a ChaosMIDIFile, a function, a SynthDef, a "
				"Buffer, or a server message as an Array")
		};
		if(synth.notNil and: { synth.isKindOf(ChaosSynth).not or: hasNotes.not }) {
			OrbitaCheck.refuse("ChaosScore synth", synth,
				"nil, or a ChaosSynth to play a Pattern or a ChaosMIDIFile")
		};
		if([OrbitaModel, ChaosCues, Collection].any(subject.isKindOf(_))) {
			subject = subject.copy
		};
		^super.newCopyArgs(time, subject, synth)
	}

	isMaster { ^subject.isKindOf(ChaosMaster) }

	scene {
		if(subject.isKindOf(ChaosCues)) { ^subject.scene };
		^if(subject.isKindOf(ChaosScene)) { subject }
	}

	// That of a pan or a scene, or else nil.
	highestChannel {
		^(this.scene ?? { if(subject.isKindOf(ChaosPan)) { subject } }) !? { |model|
			model.bus + model.numChannels - 1
		}
	}

	// An item at the time inf is never reached, and leaves the others their numbers.
	withoutMaster { ^if(this.isMaster) { this.class.newCopyArgs(inf) } { this } }

	// Whether it sounds on channels that it names itself, with no layout.
	playsOnChannels {
		^this.scene.isNil and: { [ChaosMaster, SynthDef, Buffer].any(subject.isKindOf(_)).not }
	}

	inLayout { |layout| ^this.prWithScene { |scene| scene.layout_(layout).foldDown_(false) } }
	withHeadphones { |setting| ^this.prWithScene(_.headphones_(setting)) }

	// The function changes the scene of a copy.
	prWithScene { |function|
		var item;
		if(this.scene.isNil) { ^this };
		item = this.class.new(time, subject);
		function.value(item.scene);
		^item
	}
}
