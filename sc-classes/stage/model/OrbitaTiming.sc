// How long a source runs: `repeats` laps of `length`, which is seconds, \min, \max or \mean.
OrbitaTiming {
	var <repeats, <length, <isLoop;

	*new { |repeats, length, isLoop|
		repeats = OrbitaCheck.count("ChaosPan repeats", repeats, 1);
		length = if(length.isNumber) {
			OrbitaCheck.duration("ChaosPan length", length)
		} {
			OrbitaCheck.choice("ChaosPan length, if not a number of seconds", length,
				#[min, max, mean])
		};
		^super.newCopyArgs(repeats, length, isLoop)
	}

	*keep { ^super.newCopyArgs(1, inf, false) }

	// The same with the length in seconds.
	resolve { |timeInfo|
		if(length.isNumber) { ^this };
		if(timeInfo[length] == inf) {
			OrbitaError.raise("ChaosPan length %: no lane has an end, and nor has the source. Give "
				"the length in seconds, or give a lane a ChaosSeries or an Env.", length)
		};
		^this.class.new(repeats, timeInfo[length], isLoop)
	}

	duration { ^repeats * length }

	// A trigger at the start of each lap after the first, or nil if there is only one. `pace` is
	// how fast its time runs.
	restart { |pace|
		var ramp, trigger;
		if(repeats == 1) { ^nil };
		ramp = OrbitaLaneControls.paced(ChaosSeries([0, 1], length).kr(loop: true), pace);
		trigger = HPZ1.kr(ramp) < 0;
		^if(repeats == inf) { trigger } { trigger * (PulseCount.kr(trigger) < repeats) }
	}

	// 1 until the last lap is over, then 0.
	gate { |pace|
		if(this.duration == inf) { ^1 };
		^OrbitaLaneControls.paced(ChaosSeries([1, 0], this.duration, \hold).kr, pace)
	}
}
