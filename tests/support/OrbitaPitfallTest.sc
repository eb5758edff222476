// What the tests that try each row of OrbitaUGenTable share. Many rows go into one render, because
// supernova takes about a second to start.
OrbitaPitfallTest : OrbitaTest {
	// Of one render. A sound file has at most 1024.
	const maxChannels = 1000;

	// With the memory for many rows.
	rig { |options| ^OrbitaRig(options: ('-m': 131072).putAll(options ? ())) }

	// Renders a synth for each item, and returns the channels of each.
	renderEach { |items, seconds, function|
		var sizes = [];
		var channels = this.rig.render(seconds, items.collect { |item|
			{
				var signals = [function.(item)].flat;
				sizes = sizes.add(signals.size);
				signals
			}
		});
		^channels.clumps(sizes)
	}

	// `casesOf` and `secondsOf` take a row. `variant` takes a row and a case, and returns signals.
	// `check` gets each row, its cases, and the channels of each case.
	checkVariants { |casesOf, secondsOf, variant, check|
		this.batches(casesOf, secondsOf).do { |rows|
			var cases = rows.collect(casesOf);
			var synths = rows.collect { |row, i| [row, cases[i].clump(8)].flop }.flatten;
			var channels = this.renderEach(synths, secondsOf.(rows[0]), { |synth|
				synth[1].collect { |case| variant.(synth[0], case) }
			});
			var results = channels.collect { |some, i|
				some.clump(some.size div: synths[i][1].size)
			}.flatten;
			results.clumps(cases.collect(_.size)).do { |some, i| check.(rows[i], cases[i], some) }
		}
	}

	// The rows that have cases, in groups that are equally long and fit into one render.
	batches { |casesOf, secondsOf|
		var batches = [], widths = [];
		OrbitaUGenTable.all.select { |row| casesOf.(row).notEmpty }.do { |row|
			var width = casesOf.(row).size * row.numChannels;
			var at = batches.detectIndex { |rows, i|
				secondsOf.(rows[0]) == secondsOf.(row) and: { widths[i] + width <= maxChannels }
			};
			if(at.isNil) {
				batches = batches.add([row]);
				widths = widths.add(width)
			} {
				batches[at] = batches[at].add(row);
				widths[at] = widths[at] + width
			}
		};
		^batches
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
