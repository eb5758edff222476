// A cue list with a clock and no sound, which keeps the calls that move it.
OrbitaCuesRecorder : ChaosCues {
	// Each of `starts` is [from, time].
	var <starts, <shifts, <numStops = 0, <numMeasurements = 0;
	var >duration = inf, <>loadTime = 0.05, <>fails = false;
	var readyAt, zeroAt, firstSecond;

	*new { ^super.new(ChaosScene(SpeakerLayout.stereo)) }

	latency { ^scene.servers.first.latency }

	duration {
		numMeasurements = numMeasurements + 1;
		^duration
	}

	playAt { |from, time|
		starts = starts.add([from, time]);
		if(fails) { OrbitaError.raise("The server is not running.") };
		readyAt = thisThread.seconds + loadTime;
		zeroAt = max(time - this.latency, readyAt) - from;
		firstSecond = from
	}

	isPlaying { ^zeroAt.notNil and: { thisThread.seconds - zeroAt < duration } }

	elapsedTime {
		^if(this.isPlaying and: { thisThread.seconds >= readyAt }) {
			max(thisThread.seconds - zeroAt, firstSecond)
		}
	}

	heard { ^this.elapsedTime !? (_ - this.latency) }

	shift { |seconds|
		shifts = shifts.add(seconds);
		zeroAt = zeroAt - seconds
	}

	stop {
		numStops = numStops + 1;
		zeroAt = nil
	}
}
