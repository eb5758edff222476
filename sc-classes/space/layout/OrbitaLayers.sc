// The arrays of a layout that names none: its layers from the lowest up, each anticlockwise.
OrbitaLayers {
	// In degrees of elevation, from one layer to the next, and within one.
	const leastStep = 8, greatestDepth = 20;

	*of { |speakers|
		// Each is its azimuth, elevation, distance and channel.
		var polar = speakers.collect { |each| OrbitaVector.toPolar(each.position) ++ each.channel };
		var lowest = polar.minValue(_[1]);
		var layers = polar[OrbitaSort.order(polar.collect(_[1]))].separate { |below, above|
			var isNew = above[1] - below[1] > leastStep or: { above[1] - lowest > greatestDepth };
			if(isNew) { lowest = above[1] };
			isNew
		};
		^layers.reject(_.isEmpty).collect { |layer, i|
			("layer" ++ i).asSymbol -> this.prInOrder(layer).collect(_.last)
		}
	}

	// From the front, or for an arc from its end.
	*prInOrder { |layer|
		var azimuths = layer.collect { |each| each[0] % 360 };
		var order = OrbitaSort.order(azimuths), gaps, isArc, first;
		azimuths = azimuths[order];
		gaps = (azimuths - azimuths.rotate(1)) % 360;
		isArc = gaps.maxItem > if(layer.size > 2) { 179 } { 181 };
		first = if(isArc) { gaps.maxIndex } { (azimuths - 1e-6).wrap2(180).abs.minIndex };
		^layer[order].rotate(first.neg)
	}
}
