// What a signal has been that stands still between its changes. Its times count blocks from 0.
OrbitaSteps {
	var <times, <values;

	*new { |value| ^super.newCopyArgs([0], [value]) }

	// The function gets an Array with a value of each. Returns nil if one of them is nil.
	*combine { |someSteps, function|
		var times, result;
		if(someSteps.includes(nil)) { ^nil };
		times = someSteps.collect(_.times).flatten;
		times[OrbitaSort.order(times)].do { |time, i|
			var value;
			if(i == 0 or: { time > result.times.last }) {
				value = function.value(someSteps.collect(_.at(time)));
				result = if(i == 0) { this.new(value) } { result.put(time, value) }
			}
		};
		^result
	}

	// No time may be earlier than the one before it.
	put { |time, value|
		if(time <= times.last) { ^this.prReplaceLast(value) };
		if(value == values.last) { ^this };
		times = times.add(time);
		values = values.add(value)
	}

	at { |time| ^values[this.prIndexAt(time)] }
	first { ^values.first }
	last { ^values.last }
	isConstant { ^times.size == 1 }

	// The same from this time on, which becomes 0.
	since { |time|
		var index = this.prIndexAt(time);
		^this.class.newCopyArgs((times.drop(index) - time).put(0, 0), values.drop(index))
	}

	// The same values, each from the time that the function gives for its own.
	warp { |function|
		^this.class.newCopyArgs([0] ++ times.drop(1).collect(function), values)
	}

	// The function gets each value that begins before `end`, its start, and how long it lasts.
	stretchesDo { |end, function|
		times.do { |time, i|
			if(time < end) { function.value(values[i], time, min(times[i + 1] ? end, end) - time) }
		}
	}

	// The sum of its values over all blocks before `end`.
	sumTo { |end|
		var sum = 0.0;
		this.stretchesDo(end, { |value, start, length| sum = sum + (value.asFloat * length) });
		^sum
	}

	// The times at which it has risen above zero, as a trigger does.
	rises { ^times.select { |time, i| i > 0 and: { values[i] > 0 } and: { values[i - 1] <= 0 } } }

	prReplaceLast { |value|
		if(times.size == 1 or: { value != values[times.size - 2] }) {
			values[values.lastIndex] = value;
			^this
		};
		times.pop;
		values.pop
	}

	prIndexAt { |time|
		var low = 0, high = times.size - 1, middle;
		while { low < high } {
			middle = (low + high + 1) div: 2;
			if(times[middle] <= time) { low = middle } { high = middle - 1 }
		};
		^low
	}
}
