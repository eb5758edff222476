// A stable sort for many numbers. They are dealt into as many buckets, so evenly spread ones take
// a time in proportion to their number.
OrbitaSort {
	// The indices of the keys in rising order.
	*order { |keys|
		var lowest = keys.minItem ? 0, highest = keys.maxItem ? 0;
		var scale = keys.size - 1 / max(highest - lowest, 1e-9);
		var firsts = Array.newClear(keys.size), nexts = Array.newClear(keys.size);
		var result = Array(keys.size);
		keys.size.reverseDo { |i|
			var bucket = (keys[i] - lowest * scale).asInteger;
			nexts[i] = firsts[bucket];
			firsts[bucket] = i
		};
		firsts.do { |index|
			var members;
			while { index.notNil } {
				members = members.add(index);
				index = nexts[index]
			};
			if(members.size > 1) { members.sort { |a, b| keys[a] <= keys[b] } };
			members.do { |member| result.add(member) }
		};
		^result
	}
}
