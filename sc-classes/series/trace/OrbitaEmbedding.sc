// A delay embedding of an OrbitaLesson. It tells which moments are analogues: those at which the
// gesture has come to about the same place by about the same way. All is in the lesson's units.
//
// The `course` is played from its start to its end, and then again from `entry`. It is divided
// into phrases, with an OrbitaAnalogue as a fork between each two.
OrbitaEmbedding {
	const shortestPhrase = 12, mostPhrases = 500, mostCandidates = 8000, numAnalogues = 6;
	// Analogues that are closer than this can stand for each other unnoticed.
	const near = 0.04;
	var lesson, <course, <entry = 0, <arcs, <phrase, <numPhrases, <spans, <unevenness, <roughness;
	var signals, stride, delayed, forks, freedom;

	*new { |lesson| ^super.newCopyArgs(lesson).init }

	init {
		var steps = lesson.steps, mean = steps.mean;
		course = lesson.units ++ lesson.loop.drop(lesson.points.size).collect(lesson.toUnit(_));
		course = course.keep(lesson.loop.size);
		course = course.wrapExtend((4 * shortestPhrase).roundUp(course.size).asInteger + 1);
		phrase = max(2 * lesson.swing, shortestPhrase).max(course.size div: mostPhrases);
		spans = lesson.toUnit(lesson.highs);
		unevenness = (steps - mean).squared.mean.sqrt / mean;
		this.prEmbed;
		this.prLeaveOutBridge;
		arcs = ([0.0] ++ OrbitaLesson.stepsOf(course)).integrate;
		numPhrases = (course.lastIndex / phrase).round.asInteger;
		forks = Array.newClear(numPhrases + 1);
		roughness = sqrt(OrbitaLesson.squaredTurnsOf(course).integral / course.size)
	}

	// Whether it has too few points for each swing to have analogues other than copies.
	isCoarse { ^lesson.swing < 4 }

	// From 0 where the gesture shows many ways of doing each thing, to 1 where it shows only one.
	freedom {
		^freedom ?? {
			freedom = 24.collect { |i|
				this.fork(i * numPhrases div: 24).hasOtherWay.not.binaryValue
			}.mean.squared
		}
	}

	positionOf { |index| ^(index / numPhrases * course.lastIndex).round.asInteger }

	// The last fork is at `entry`, and its gap leads there from the end.
	fork { |index| ^forks[index] ?? { forks[index] = this.prFork(index); forks[index] } }

	// The least and the greatest offset that keep it within bounds for so many phrases each way.
	roomAbout { |position, before, after|
		var from = max(position - (before * phrase), 0).asInteger;
		var to = min(position + (after * phrase), course.lastIndex).asInteger;
		var parts = signals.collect(_.copyRange(from, to));
		^[parts.collect { |part| (part - 1.0).peak - 1 }, spans - parts.collect(_.peak)]
	}

	velocityAt { |position| ^course.clipAt(position + 1) - course.clipAt(position - 1) / 2 }

	// The fork at which a phrase ends that begins here.
	forkAfter { |position|
		^(position + (phrase / 2) / course.lastIndex * numPhrases).ceil.asInteger.min(numPhrases)
	}

	// A Signal for each coordinate and delay, with a value for each candidate.
	prEmbed {
		var lags = [0, 0.25, 0.5, 1] * lesson.swing.max(2);
		signals = OrbitaLesson.signalsOf(course);
		stride = course.size div: mostCandidates + 1;
		delayed = lags.ceil.asInteger.collect { |lag|
			signals.collect { |signal|
				var values = Signal.fill(course.lastIndex div: stride + 1, { |i|
					signal[i * stride - lag % course.lastIndex]
				});
				[signal, lag, values]
			}
		}.flatten
	}

	// For each candidate, a number that is greater the more alike the two are.
	prLikeness { |position|
		var sum = 1e-9;
		delayed.do { |each|
			sum = (each[2] - each[0][position - each[1] % (each[0].size - 1)]).squared + sum
		};
		^4.0 / sum
	}

	// The likest candidate from `first` to `last`, as its position and its distance, or nil.
	prLikest { |likeness, first, last|
		var part = likeness.copyRange(first div: stride, last div: stride), peak = part.peak;
		^if(peak > 0) { [first div: stride + part.indexOf(peak) * stride, peak.sqrt.reciprocal] }
	}

	// Whether the course passes close by at this candidate, and yet is no mere copy there. A
	// parabola tells how close it comes between the candidates.
	prIsOtherWay { |likeness, index|
		var before, here, after, least;
		#before, here, after = #[-1, 0, 1].collect { |i| likeness.clipAt(index + i).reciprocal };
		if(here >= min(before, after)) { ^false };
		least = here - ((before - after).squared / (before + after - (2 * here) * 8));
		^least.inclusivelyBetween(0.003.squared, (2 * near).squared)
	}

	prRuleOut { |likeness, position|
		var reach = min(lesson.swing, phrase div: 2);
		likeness.fade(max(position - reach div: stride, 0),
			min(position + reach div: stride + 1, likeness.size), 0.0, 0.0)
	}

	// A gesture that comes by its opening again near its end goes on from there, and so never
	// leaves its own ways for the bridge.
	prLeaveOutBridge {
		var last = lesson.points.lastIndex, tenth = last div: 10, best = near, exit;
		if(lesson.loop.size <= lesson.points.size or: { tenth <= lesson.swing.max(4) }) { ^this };
		100.do { |i|
			var position = last - (i * tenth div: 100);
			var found = this.prLikest(this.prLikeness(position), lesson.swing, tenth);
			if(found[1] < (best * 0.8) and: { this.prKeepsSpeeds(found[0], position) }) {
				#entry, best = found;
				exit = position
			}
		};
		exit !? { course = course.keep(exit + 1) }
	}

	prKeepsSpeeds { |from, to|
		var all = lesson.steps.as(Signal), kept = all.copyRange(from, to - 1);
		^[[all, kept], [all.squared, kept.squared]].every { |pair|
			(pair[1].integral / kept.size / (pair[0].integral / all.size) - 1).abs < 0.06
		}
	}

	prFork { |index|
		var position = this.positionOf(index), likeness = this.prLikeness(position), analogues;
		var last = course.lastIndex - (phrase div: 2), slips, own;
		var whole = likeness.copy, hasOtherWay = false;
		own = OrbitaAnalogue(this, position, if(index == numPhrases) { entry } { position }, 0);
		this.prRuleOut(likeness, position);
		numAnalogues.do {
			this.prLikest(likeness, 0, last) !? { |found|
				analogues = analogues.add(OrbitaAnalogue(this, position, *found));
				hasOtherWay = hasOtherWay or: { this.prIsOtherWay(whole, found[0] div: stride) };
				this.prRuleOut(likeness, found[0])
			}
		};
		slips = (#[-0.2, -0.1, -0.04, 0.04, 0.1, 0.2] * phrase).round.asInteger + own.position;
		slips = slips.select(_.inclusivelyBetween(0, last))
		.collect(OrbitaAnalogue(this, position, _));
		^OrbitaFork(own, analogues.asArray, slips, hasOtherWay,
			*this.roomAbout(position, 0.6, 0.6))
	}
}

// A moment of the course from which a walk can go on, instead of from the one where it is. `gap`
// and `turn` are what its place and its velocity lack of that one's.
OrbitaAnalogue {
	var <position, <distance, <gap, <turn, <turnSize, <speed, <fork, <end, <least, <most;

	*new { |embedding, from, position, distance|
		^super.newCopyArgs(position, distance).init(embedding, from)
	}

	init { |embedding, from|
		var velocity = embedding.velocityAt(position);
		gap = embedding.course[from] - embedding.course[position];
		distance = distance ?? { OrbitaLesson.length(gap) };
		turn = embedding.velocityAt(from) - velocity;
		turnSize = OrbitaLesson.length(turn);
		speed = OrbitaLesson.length(velocity);
		fork = embedding.forkAfter(position);
		end = embedding.positionOf(fork);
		#least, most = embedding.roomAbout(position, 0, end - position / embedding.phrase * 0.7)
	}
}

// The ways on from the end of a phrase: its `own`, its analogues, and `slips` that are a little
// earlier or later. An offset from `least` to `most` stays within the bounds there.
OrbitaFork {
	var <own, <analogues, <slips, <hasOtherWay, <least, <most;

	*new { |... values| ^super.newCopyArgs(*values) }
}
