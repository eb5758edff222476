// Keeps a ChaosCues with a clock, by as few seeks as will do. A `lead` is the second of the cue
// list that is to be heard, less the time of SystemClock.
OrbitaCueChaser {
	// In seconds. An error up to `mostShift` is drift, and is shifted away once it passes
	// `leastShift`. A start that is later than `mostLate` is made again.
	const leastShift = 0.01, mostShift = 0.25, mostLate = 0.02;
	// The time that a start is given, beyond the server's latency. It grows when it was too short.
	const leastNotice = 0.3, mostNotice = 5;
	// The wait after a start that has failed. It doubles while they keep failing.
	const firstPause = 1, longestPause = 16;

	var cues, warnings, notice = 0.3, pause = 1, pausedUntil = -inf;
	// `state` is \idle, \early, \starting, \playing or \over.
	var <state = \idle, startLead, startTime;
	// The length of the cues, and their list when it was measured.
	var duration, measuredList;

	*new { |cues| ^super.newCopyArgs(cues, OrbitaThrottledWarnings("ChaosTimecode")) }

	isEngaged { ^state == \starting or: { state == \playing } }

	follow { |lead, now|
		var error;
		if(state == \starting and: { absdif(lead, startLead) <= mostShift }) {
			^this.prAwaitStart(now)
		};
		error = if(state != \starting) { this.prError(lead, now) };
		case
			{ error.notNil and: { error.abs <= mostShift } } { this.prKeepUp(error, now) }
			{ this.prIsPastEnd(lead + now + this.prLatency + notice) } { this.prEnd(lead, now) }
			{ lead + now + this.prLatency + notice < -2 } { this.prWaitForStart(lead + now) }
			{ state == \playing and: { cues.isPlaying.not } } { this.prInterrupted(now) }
			{ now >= pausedUntil } { this.prStart(lead, now) }
	}

	// Cues that someone else has started are left to play.
	release {
		if(this.isEngaged) { cues.stop };
		state = \idle;
		pausedUntil = -inf;
		if(duration != inf) { measuredList = nil }
	}

	prLatency { ^cues.scene.servers.first.latency ? 0 }

	// To find the length, every cue has to be run, so that is seldom done.
	prIsPastEnd { |position|
		if(position <= (cues.list.last !? (_.time) ? 0)) { ^false };
		if(measuredList !== cues.list) {
			measuredList = cues.list;
			duration = inf;
			warnings.guard { duration = cues.duration }
		};
		^position >= duration
	}

	// How far the cues are behind, or nil.
	prError { |lead, now| ^cues.elapsedTime !? { |sent| lead + now + this.prLatency - sent } }

	prKeepUp { |error, now|
		if(error.abs > leastShift) { cues.shift(error) };
		if(now - (startTime ? -inf) > longestPause) { pause = firstPause };
		state = \playing
	}

	prStart { |lead, now|
		var from = max(lead + now + this.prLatency + notice, 0), hasStarted = false;
		if(state == \playing or: { state == \starting and: { lead != startLead } }) {
			this.prSay("relocates to %.", OrbitaTime.format(from, 1))
		};
		startLead = lead;
		startTime = from - lead;
		warnings.guard {
			cues.playAt(from, startTime);
			hasStarted = true
		};
		if(hasStarted) { state = \starting } { this.prPause(now) }
	}

	// Recordings cannot be shifted, so only a new start puts a late one right.
	prAwaitStart { |now|
		var lateness = if(now > startTime) { this.prError(startLead, now) };
		if(lateness.isNil) {
			if(now > (startTime + mostNotice) or: { now > startTime and: { cues.isPlaying.not } }) {
				this.prInterrupted(now)
			};
			^this
		};
		if(lateness > mostLate and: { notice < mostNotice }) {
			notice = min(max(2 * notice, notice + lateness + leastNotice), mostNotice);
			this.prSay("began % s late, and starts again with more time to load.",
				lateness.round(0.01));
			^this.prStart(startLead, now)
		};
		if(lateness > mostLate) {
			warnings.add("the cue list took over % s to load, and began % s late."
				.format(mostNotice, lateness.round(0.01)))
		};
		state = \playing
	}

	prInterrupted { |now|
		warnings.add("the code runs but the cue list is not playing, so it will be started again. "
			"To keep it silent, stop the ChaosTimecode too.");
		this.prPause(now)
	}

	prPause { |now|
		this.release;
		pausedUntil = now + pause;
		pause = min(2 * pause, longestPause)
	}

	prWaitForStart { |position|
		if(state == \early) { ^this };
		this.release;
		state = \early;
		this.prSay("waits for the offset, which comes in %.", OrbitaTime.format(position.neg))
	}

	prEnd { |lead, now|
		if(state == \over) { ^this };
		// Cues that have played to their end are left to ring out.
		if(this.prError(lead, now).notNil or: { state == \starting }) { this.release };
		state = \over;
		this.prSay("is past the end of the cue list, which lasts %.",
			OrbitaTime.format(duration))
	}

	prSay { |text ... args| ("ChaosTimecode" + text.format(*args)).postln }
}
