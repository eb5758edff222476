// Makes a ChaosCues follow MIDI timecode, or a position that comes by OSC.
ChaosTimecode : OrbitaController {
	// A longer time between two turns of work means that sclang was busy.
	const workInterval = 0.04, stall = 0.15;
	// `origin` is the offset, as seconds or as a label of OrbitaFrameRate.
	var input, <offset, origin, <freewheel, flywheel, chaser, ticker, workedAt, wasLocked = false;

	*new { |cues, offset = 0, device, freewheel = 1|
		^this.prWith(cues).init(OrbitaMIDITimecodeInput(device), offset, freewheel)
	}

	*osc { |cues, offset = 0, address = "/time", port, senders, frameRate, freewheel = 1|
		var input = OrbitaOSCTimecodeInput(address, port, senders, frameRate);
		^this.prWith(cues).init(input, offset, freewheel)
	}

	cues { ^target.cues }
	isLocked { ^this.isRunning and: { flywheel.isLocked } }
	frameRate { ^input.rate !? (_.fps) }

	position {
		if(this.isRunning.not) { ^nil };
		^flywheel.lead !? (_ + thisThread.seconds) ?? { flywheel.lastPosition }
	}

	offset_ { |time|
		var label = OrbitaFrameRate.labelIn(time);
		if(label.notNil and: { OrbitaFrameRate.ofCode(3).has(label).not }) {
			OrbitaCheck.refuse("ChaosTimecode offset", time, "a time up to \"23:59:59:29\"")
		};
		if(label.notNil and: { label[3] > 0 } and: { input.countsFrames.not }) {
			OrbitaError.raise("ChaosTimecode offset: % counts frames. Give a frameRate too.", time)
		};
		origin = label ?? { OrbitaTime.parse("ChaosTimecode offset", time) };
		offset = time.copy
	}

	freewheel_ { |seconds|
		freewheel = OrbitaCheck.between("ChaosTimecode freewheel", seconds, 0.1, 86400);
		flywheel !? (_.freewheel = seconds)
	}

	// A cue list follows one code, and a code leads one cue list.
	start {
		this.cues.checkTimes("ChaosTimecode");
		running.select(_.isKindOf(ChaosTimecode)).do { |other|
			case
				{ other.cues === this.cues } { other.stop }
				{ other.key == this.key } { other.release.stop }
		};
		super.start
	}

	// For Orbita's own classes.

	init { |anInput, time, seconds|
		input = anInput;
		this.offset_(time).freewheel_(seconds)
	}

	key { ^input.key }
	release { chaser.release }

	// The input calls these three.
	hear { |seconds| flywheel.hear(this.prInCues(seconds), thisThread.seconds) }
	locate { |seconds| flywheel.locate(this.prInCues(seconds), thisThread.seconds) }
	keepAlive { flywheel.keepAlive(thisThread.seconds) }

	work {
		var now = thisThread.seconds, gap = now - (workedAt ? now);
		workedAt = now;
		flywheel.watch(now, gap > stall);
		if(flywheel.isLocked != wasLocked) { this.prReport };
		wasLocked = flywheel.isLocked;
		if(wasLocked) { chaser.follow(flywheel.lead, now) } { chaser.release }
	}

	*prWith { |cues|
		if(cues.isKindOf(ChaosCues).not) {
			OrbitaCheck.refuse("ChaosTimecode cues", cues, "a ChaosCues whose cues have times")
		};
		^super.new(cues)
	}

	prOpen {
		flywheel = OrbitaFlywheel(freewheel);
		chaser = OrbitaCueChaser(this.cues);
		wasLocked = false;
		input.open(this);
		ticker = OrbitaTicker(workInterval, OrbitaCallback(this, \work))
	}

	prClose {
		input.close;
		ticker.stop
	}

	// Without a rate, a label has no frames, and any rate but drop-frame gives its seconds.
	prInCues { |seconds|
		var rate = input.rate ?? { OrbitaFrameRate.ofCode(3) };
		seconds = seconds - if(origin.isNumber) { origin } { rate.secondsAt(origin) };
		^if(input.countsFrames) { rate.wrap(seconds) } { seconds }
	}

	prReport {
		var news = if(flywheel.isLocked) { "has locked to" + input.name ++ "," } {
			switch(flywheel.cause,
				\lost, { "has lost the code, and stops" },
				\still, { "finds that the code stands still, and stops" },
				\located, { "is told of a new place, and waits" },
				\wandering, { "finds that the code is not playing normally, and stops" }
			)
		};
		"ChaosTimecode % at % in the cue list."
		.format(news, OrbitaTime.format(this.position, 1)).postln
	}
}
