// The arrays of a layout that names none: its layers from the lowest up, each in a row anticlockwise.
OrbitaLayers {
	// In degrees of elevation, from one layer to the next, and within one.
	const leastStep = 8, greatestDepth = 20;

	*of { |speakers|
		var polar = speakers.collect { |speaker| OrbitaVector.toPolar(speaker.position) ++ speaker.channel };
		var lowest = polar.minValue(_[1]);
		^polar[OrbitaSort.order(polar.collect(_[1]))]
		.separate { |a, b| (b[1] - a[1] > leastStep or: { b[1] - lowest > greatestDepth }) and: { lowest = b[1]; true } }.reject(_.isEmpty)
		.collect { |layer, i| ("layer" ++ i).asSymbol -> this.prInOrder(layer).collect(_.last) }
	}

	// From the front, or for an arc from its end.
	*prInOrder { |layer|
		var azimuths = layer.collect { |each| each[0] % 360 }, order = OrbitaSort.order(azimuths), gaps;
		azimuths = azimuths[order];
		gaps = azimuths - azimuths.rotate(1) % 360;
		^layer[order].rotate(if(layer.size > 2 and: { gaps.maxItem > 179 } or: { gaps.maxItem > 181 }) { gaps.maxIndex } { (azimuths - 1e-6).wrap2(180).abs.minIndex }.neg)
	}
}
