// The rows of RoomDecode. Its peer is a matrix of the same size, made of SuperCollider's own UGens.
OrbitaDecodeBench {
	*all {
		^#[3, 7].collect { |order|
			OrbitaCallback.call(this, \row, SpeakerLayout.dome(#[12, 8, 4, 1]), order)
		}
	}

	*row { |layout, order|
		var field = { |in| Array.fill((order + 1).squared, { |i| in * (i + 2).reciprocal }) };
		^OrbitaBench(
			"decode: RoomDecode, order % to % speakers, against sums of products"
			.format(order, layout.size),
			{ |in| Out.ar(0, RoomDecode.ar(layout, field.(in))) },
			{ |in|
				var channels = field.(in);
				Out.ar(0, Array.fill(layout.size, { |i| (channels * (i + 2).reciprocal).sum }))
			}
		).voices_(8)
	}
}
