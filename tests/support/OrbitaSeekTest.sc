// What the tests of seeking share. The reference for an excerpt is the render from the beginning.
OrbitaSeekTest : OrbitaTest {
	// The level of each channel in each 100 ms.
	*levelsOf { |channels, sampleRate = 48000|
		var size = sampleRate div: 10;
		^channels.collect { |channel|
			Array.fill(channel.size div: size, { |i|
				OrbitaAudio.rms(channel.copyRange(i * size, i + 1 * size - 1))
			})
		}
	}

	// Renders the score whole, and then from each start. The function gets an excerpt, the same
	// part of the whole, and words for a message.
	excerptsDo { |score, starts, seconds, function|
		var whole = this.renderScore(score.copy, starts.maxItem + seconds);
		starts.do { |start|
			var excerpt = this.renderScore(score.copy.start_(start), seconds);
			var first = (start * score.sampleRate).round.asInteger;
			var part = whole.collect(_.copyRange(first, first + excerpt[0].size - 1));
			function.value(excerpt, part, "from % s".format(start))
		}
	}

	// Within 5 % in every 100 ms after the first half second. What is 80 dB down counts as silent.
	assertSameLevels { |excerpt, part, message, sampleRate = 48000|
		var heard = this.class.levelsOf(excerpt, sampleRate);
		this.class.levelsOf(part, sampleRate).do { |levels, channel|
			var wrong = (5..levels.lastIndex).detect { |i|
				((heard[channel][i] - levels[i]).abs <= max(0.05 * levels[i], 1e-4)).not
			};
			this.assert(wrong.isNil, wrong !? {
				"%, channel %, at % s: %, not %"
				.format(message, channel, wrong / 10, heard[channel][wrong], levels[wrong])
			})
		}
	}
}
