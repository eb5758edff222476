// What a ChaosTrace makes, by measures that take nothing from it but its points.
TestChaosTrace : OrbitaTest {
	// By Runge and Kutta, 50 points a second.
	lorenz { |count, point|
		var slope = { |p|
			[10 * (p[1] - p[0]), p[0] * (28 - p[2]) - p[1], p[0] * p[1] - (8 / 3 * p[2])]
		};
		^Array.fill(count + 200, {
			var a = slope.(point), b = slope.(a * 0.01 + point), c = slope.(b * 0.01 + point);
			point = (b + c * 2 + a + slope.(c * 0.02 + point)) * (0.02 / 6) + point
		}).drop(200)
	}

	hand { ^300.collect { |i| [sin(i / 13) + (0.5 * sin(i / 5.1)), cos(i / 17) * sin(i / 7.7)] } }

	gestures {
		var rests = Env([0, 0, 1, 1, 0.3, 0.3, 0.8, 0.8], [3, 0.6, 4, 0.5, 2, 1, 3], \sin);
		^[
			hand: this.hand,
			pauses: rests.discretize(250).as(Array),
			fader: 300.collect { |i| (sin(i / 40) * 12 + (6 * sin(i / 17)) + 64).round },
			arc: 80.collect { |i| 1 - cos(i / 79 * pi) }.collect { |a| [a.cos, a.sin, a / 9] },
			sine: 230.collect { |i| sin(i / 9) },
			tiny: this.hand.flop[0] * 1e-200,
			huge: this.hand.flop[1] * 1e60 + 3e60,
			short: [0, 1, 3, 7, 8, 4, 1],
			ramp: (0..99),
			circle: 100.collect { |i| [cos(i / 50 * pi), sin(i / 50 * pi)] },
			pair: [[0, 1], [2, 5]]
		]
	}

	// In parts of the gesture's size, as an Array for each coordinate.
	columnsOf { |points, gesture|
		var own = gesture.collect(_.asArray).flop;
		var size = own.maxValue { |column| column.maxItem - column.minItem };
		^points.collect(_.asArray).flop / size
	}

	speedsOf { |columns| ^columns.sum { |column| column.differentiate.drop(1).squared }.sqrt }
	deviationOf { |values| ^(values - values.mean).squared.mean.sqrt }

	// The root of the least mean square by which it differs from itself some time later.
	closestRepeat { |columns, shortest|
		var signals = columns.collect { |column| (column - column[0]).as(Signal) };
		var half = columns[0].size div: 2, firsts = signals.collect(_.keep(half));
		^(shortest..half).minValue { |lag|
			signals.sum { |signal, i|
				(signal.copyRange(lag, lag + half - 1) - firsts[i]).squared.integral
			} / half
		}.sqrt
	}

	// For each point, the distance to the nearest of the others, and the index of that.
	nearest { |points, others|
		var signals = others.flop.collect(_.as(Signal));
		^points.collect { |point|
			var nearness = 1.0 / (signals.sum { |each, i| (each - point[i]).squared } + 1e-12);
			[nearness.peak.sqrt.reciprocal, nearness.indexOf(nearness.peak)]
		}.flop
	}

	assertWithinBounds { |states, gesture, name|
		[states, gesture].collect { |each| each.collect(_.asArray).flop }.flop.do { |pair|
			this.assert(pair[0].minItem >= pair[1].minItem, name + "is not below");
			this.assert(pair[0].maxItem <= pair[1].maxItem, name + "is not above")
		}
	}

	test_atAmountZeroItLoopsWithNoJump {
		this.gestures.pairsDo { |name, gesture|
			var size = gesture.size, states = ChaosTrace(gesture, 0.02).vary(0, 5).states(5 * size);
			var speeds = [states, gesture].collect { |each|
				this.speedsOf(this.columnsOf(each, gesture)).maxItem
			};
			this.assert(states.keep(size) == gesture, name + "comes first as it is");
			this.assert((size..2 * size).any { |lag| states.drop(lag) == states.drop(lag.neg) },
				name + "repeats");
			this.assertBetween(speeds[0] / speeds[1], 1, 1.2001, name + "longest step");
			this.assertWithinBounds(states, gesture, name)
		}
	}

	test_theLoopHasNoCornerAndAClosedOneKeepsItsLength {
		var circle = { |count| count.collect { |i| [cos(i / 20 * pi), sin(i / 20 * pi)] } };
		var open = [162, 173, 190].collect(circle) ++ [333.collect { |i| sin(i / 9) }, this.hand];
		open.do { |gesture, i|
			var turns = [ChaosTrace(gesture, 1).states(800), gesture].collect { |each|
				var columns = this.columnsOf(each, gesture);
				this.speedsOf(columns.collect { |column| column.differentiate.drop(1) }).maxItem
			};
			this.assertBetween(turns[0] / turns[1], 0.99, 3, "the hardest turn of" + i)
		};
		[40, 41].do { |count|
			this.assertClose(ChaosTrace(circle.(count), 1).states(200).flat, circle.(200).flat,
				1e-12, "a circle of % points".format(count))
		}
	}

	test_variationsKeepTheBoundsAndTheSpeedsAndDoNotRepeat {
		this.gestures.pairsDo { |name, gesture|
			var own = this.speedsOf(this.columnsOf(gesture, gesture));
			var trace = ChaosTrace(gesture, 0.02), spread = this.deviationOf(own);
			[0.2, 0.5, 1].do { |amount, seed|
				var states = trace.vary(amount, seed).states(max(10 * gesture.size, 1000));
				var columns = this.columnsOf(states, gesture), speeds = this.speedsOf(columns);
				var what = "% at %".format(name, amount);
				// A gesture of one speed has no spread, so its speed stands in for that.
				var scale = if(spread < (own.mean / 1000)) { own.mean } { spread };
				this.assertWithinBounds(states, gesture, what);
				this.assert(speeds.maxItem <= (1.4 * own.maxItem), what + "has no jump");
				this.assertClose(speeds.mean / own.mean, 1, 0.2, what + "mean speed");
				this.assertClose(this.deviationOf(speeds), spread, 0.2 * scale, what + "spread");
				this.assert(this.closestRepeat(columns, gesture.size div: 2) > (0.005 * amount),
					what + "does not repeat")
			}
		}
	}

	test_theGreaterTheAmountTheFurtherItGoes {
		[this.hand, this.gestures[7], this.gestures[19]].do { |gesture|
			var trace = ChaosTrace(gesture, 0.02), loop = trace.states(2 * gesture.size);
			var distances = [0.05, 0.3, 1].collect { |amount|
				this.nearest(trace.vary(amount).states(1600).copySeries(0, 7), loop)[0].mean
			};
			this.assert(distances[0] < 0.01, "a little: %".format(distances));
			this.assert(distances[1] > (2 * distances[0]), "more: %".format(distances));
			this.assert(distances[2] > max(1.5 * distances[1], 0.04), "much: %".format(distances))
		}
	}

	test_theLorenzLesson {
		var lesson = this.lorenz(3000, [3, -2, 17]), truth = this.lorenz(20000, [-5, 1, 30]);
		var wingsOf = { |xs|
			xs.size.collect { |i|
				var isPeak = xs[i].abs > max(xs.clipAt(i - 1).abs, xs.clipAt(i + 1).abs);
				if(isPeak and: { xs[i].abs > 7 }) { if(xs[i] > 0) { "R" } { "L" } } { "" }
			}.join
		};
		var taught = wingsOf.(lesson.flop[0]), trace = ChaosTrace(lesson, 0.02);
		var single = ChaosTrace(lesson.flop[0], 0.02).vary.states(6000);
		[trace.vary.states(6000), trace.vary(1, 1).states(6000)].do { |states|
			var distances = this.nearest(states.copySeries(0, 29), truth)[0];
			var toLesson = this.nearest(states.keep(600), lesson), run = 0;
			var speeds = [states, lesson].collect { |each| this.speedsOf(each.flop) };
			// The attractor is 50 wide, and the points that stand for it are about 0.2 apart.
			this.assert(distances.mean < 0.5 and: { distances.maxItem < 2.5 },
				"near the attractor: % on average, % at most".format(distances.mean,
					distances.maxItem));
			this.assert(toLesson[0].count(_ < 0.01) < 12, "its points are new");
			this.assert(toLesson[1].differentiate.maxValue { |step|
				run = if(step == 1) { run + 1 } { 0 }
			} < 150, "it follows the lesson for less than 3 s at a time");
			this.assertClose(this.deviationOf(speeds[0]) / this.deviationOf(speeds[1]), 1, 0.2);
			this.assertWithinBounds(states, lesson, "Lorenz")
		}.collect { |states| states.flop[0] }.add(single).do { |xs|
			var wings = wingsOf.(xs);
			this.assertClose(xs.count(_ > 0) / xs.size, 0.5, 0.2, "the time on one wing");
			this.assert(wings.findAll("LR").size > 15, "it changes wings");
			this.assert(wings.clump(30).drop(-1).every { |part| taught.contains(part).not },
				"in an order of its own")
		}
	}

	test_seedsStreamsAndSkipping {
		var trace = ChaosTrace(this.hand, 0.02), states = trace.vary(0.5, 1).states(900);
		var stream = trace.vary(0.5, 1).asStream;
		this.assert(ChaosTrace(this.hand, 0.5).vary(0.5, 1).states(900) == states, "one seed");
		this.assert(trace.vary(0.5, 2).states(900) != states, "another");
		this.assert(Pfin(40, Pseq([trace.vary(0.5, 1)])).asStream.all == states.keep(40));
		[0, 1, 31, 32, 500].inject(-1, { |last, count|
			stream.pass(count);
			this.assertEquals(stream.next, states[last + count + 1]);
			last + count + 1
		});
		this.assertEquals(stream.reset.nextN(50), states.keep(50));
		this.assertEquals(trace.asStream.pass(777).next, trace.states(778).last);
		trace.states(1)[0][0] = 99;
		this.assertEquals(trace.points, this.hand, "it cannot be changed");
		[[5], [5, 5, 5], [1, 2] ! 20].do { |still|
			this.assert(ChaosTrace(still, 1).vary(1).states(30) == (still[0] ! 30), "it stands")
		};
		this.assertEquals(trace.range([0, 1], [2, -1]).bounds, [[0, -1], [2, 1]]);
		this.assertClose(trace.stretch(2).duration, 299 * 0.04, 1e-12)
	}

	test_itIsWrittenAsCodeAndAsAFile {
		var trace = ChaosTrace(this.hand, 1 / 30), path = this.temp("a trace.csv"), text;
		[
			trace, trace.vary(1 / 3, 77).coordinate(1), ChaosTrace([1e-200, -3e60], 2),
			ChaosTrace([[1, 2, 3]], 1), ChaosTrace([0, 5, 2], 0.25).vary
		].do { |each|
			each.write(path);
			[ChaosTrace.read(path), each.asCompileString.interpret].do { |other|
				this.assert(other == each and: { other.hash == each.hash }, each.asString);
				this.assert(other.states(50) == each.states(50), "the same points")
			}
		};
		this.assertEquals(ChaosRoomPan.new.follow(trace.vary).asCode.interpret.state.pathLane.shape,
			trace.vary);
		text = File.readAllString(path);
		this.assertSurvivesDamage(text, { |each| ChaosTrace.read(this.writeText("b.csv", each)) });
		path = this.writeText("b.csv", text.replace(",1\n", ",2\n"));
		this.assertRefuses({ ChaosTrace.read(path) }, "version 2")
	}

	test_tablesAndSeries {
		var timed = this.writeText("t.csv", "Time;X;Y\n10;0;4\n10,1;1;2\n10,4;4;-1\n");
		var bare = this.writeText("b.csv", "3\n1\n2\n"), series = ChaosSeries([0, 1], 1, \sin);
		this.assertClose(ChaosTrace.read(timed, dt: 0.1, times: 0).points.flat,
			[0, 4, 1, 2, 2, 1, 3, 0, 4, -1], 1e-9, "uneven times");
		this.assertEquals(ChaosTrace.read(timed).numPoints, 21);
		this.assertEquals(ChaosTrace.read(timed, \y, 2), ChaosTrace([4, 2, -1], 2));
		this.assertEquals(ChaosTrace.read(bare, dt: 1).points, [3, 1, 2]);
		this.assertRefuses({ ChaosTrace.read(bare) }, "dt", "times");
		series.write(bare);
		[ChaosTrace(series), ChaosTrace.read(bare)].do { |trace|
			this.assertClose(trace.points, { |i| 1 - cos(i / 50 * pi) / 2 }, 1e-6, "a series");
			this.assertEquals(trace.numPoints, 51)
		};
		this.assertEquals(ChaosTrace(ChaosSeries([1, 5, 2, 3], 0.01)).numPoints, 4)
	}

	test_aSlowControllerLeavesNoStaircaseAndAPauseStays {
		var recorder = ChaosTrace.record({ nil }, dt: 0.01), points;
		this.assertRefuses({ recorder.stop }, "nothing was recorded");
		// After 2 s it rises by 1 a second, in steps of 40 ms, rests for 1 s, and rises again.
		1400.do { |i|
			var time = i / 200, moved = (i div: 8 / 25).clip(2, 3) + (i div: 8 / 25).clip(4, 5) - 6;
			recorder.note(time, moved)
		};
		points = recorder.trace.points;
		this.assertClose(points, { |i| min(i + 1 / 100, 1) + (i + 1 / 100 - 2).max(0) }, 0.011);
		this.assertClose(points.size, 300, 1, "with no rest at its ends");
		this.assertClose(points.differentiate[(5..95)], 0.01, 1e-9, "an even speed")
	}

	test_whatIsHeldIsRecorded {
		var source = ChaosRoomPan.new.lane(\distance, 2), value = Ref(4);
		var all = [[source], [source, "azimuth"], [value]].collect(ChaosTrace.record(*_)), traces;
		source.hold(\azimuth, 90);
		OrbitaLiveRig.await { all.every { |each| each.trace.notNil } };
		traces = all.collect(_.stop);
		this.assertClose(traces.collect(_.points).flat, [0, 2, 0, 90, 4], 1e-9);
		this.assert(all.any(_.isRecording).not, "they have stopped");
		all = ChaosTrace.record(source.hold(\azimuth, 170), \azimuth);
		source.hold(\azimuth, -170);
		this.assertComesTo({ all.trace.points.last }, 190, 0, "round the back");
		all.stop;
		this.assertEquals(ChaosTrace.record(Slider2D().setXY(0.5, 1)).stop.points, [[0.5, 1]])
	}

	test_slips {
		var flat = ChaosTrace(this.hand, 0.02), pan = ChaosPan([0, 1]), room = ChaosRoomPan.new;
		this.assertRefuses({ ChaosTrace([1, 2]) }, "dt is missing");
		this.assertRefuses({ ChaosTrace([1, 2], 0) }, "dt");
		this.assertRefuses({ ChaosTrace([], 1) }, "one or more");
		this.assertRefuses({ ChaosTrace([1, 0 / 0], 1) }, "point 1");
		this.assertRefuses({ ChaosTrace([[1, 2], 3], 1) }, "point 1", "2 coordinates");
		this.assertRefuses({ ChaosTrace(this.hand.flop, 1) }, "flop");
		this.assertRefuses({ ChaosTrace(Array.newClear(100001), 1) }, "limit is 100000");
		this.assertRefuses({ ChaosTrace(ChaosSeries([0, 1], 1e8), 0.01) }, "100000");
		this.assertRefuses({ flat.vary(50) }, "amount", "0 to 1");
		this.assertRefuses({ flat.states(inf) }, "whole number");
		this.assertRefuses({ pan.lane(\pos, flat) }, "coordinate(0)");
		this.assertRefuses({ pan.lane(\level, ChaosTrace([0, 127], 1)) }, "127");
		this.assertRefuses({ room.lanes([\x, \y, \z], flat) }, "3 lanes");
		this.assertRefuses({ room.follow(flat.coordinate(0)) }, "lane(");
		this.assertRefuses({ ChaosTrace.record(ChaosScene(SpeakerLayout.stereo)) }, "scene[");
		this.assertRefuses({ ChaosTrace.record({ 1 }, 0.01) }, "dt:");
		this.assertRefuses({ ChaosTrace.record({ "a" }) }, "a number");
		this.assertRefuses({ ChaosTrace.record(pan, \poss) }, "poss");
		this.assertRefuses({ ChaosTrace.record(pan).stop }, "Drag")
	}
}
