// What the tests that try each row of OrbitaUGenTable share.
OrbitaPitfallTest : OrbitaTest {
	// Renders a variant for each item, and returns the channels of each.
	renderVariants { |items, seconds, function, rig|
		var channels = (rig ?? { OrbitaRig() })
			.render(seconds, items.clump(8).collect { |some| { some.collect(function) } });
		^channels.clump(channels.size div: items.size)
	}

	assertBounded { |channels, limit, message|
		this.assert(
			channels.every { |each| OrbitaAudio.isFinite(each) and: { each.peak <= limit } },
			"%: peaks %".format(message, channels.collect(_.peak))
		)
	}

	// From `start` on, the sound is the clean one again; if it is chaotic, it is as lively.
	assertRecovered { |row, channels, clean, start, message|
		var tail = { |some| some.collect(_.drop((start + (row.forgets ? 0.1) * 48000).asInteger)) };
		var liveliness = { |each| OrbitaAudio.rms(each - (each.integral / each.size)) };
		this.assert(tail.(clean).any { |each| each.peak > 0.01 }, "% sounds".format(row));
		if(row.forgets.notNil) { ^this.assertSame(tail.(channels), tail.(clean), message, 1e-4) };
		tail.(channels).do { |channel, i|
			this.assertBetween(liveliness.(channel) / liveliness.(tail.(clean)[i]), 0.5, 2, message)
		}
	}
}
