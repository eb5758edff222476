// Goes on in the manner of an OrbitaLesson, by local prediction: it takes the steps that the
// gesture took after an analogous moment, a phrase at a time.
//
// It is always at some offset from the lesson, so it never has to jump. Within a phrase the offset
// drifts towards a new one, by a small part of each step. So speeds and pauses stay what they were,
// and a phrase can be skipped without its points.
OrbitaTraceWalk {
	const modulus = 2147483647;
	var lesson, amount, seed, embedding, course, arcs;
	// How far an analogue may be, the part by which a step may change, how far it strays where no
	// analogue leads, and how far it strays even against the bounds.
	var tolerance, give, leeway, grain;
	// `visits` counts how often it has come to each fork.
	// `slack` is how many points it has gained by stepping back, less those that it has left out.
	var elapsed, slack, random, visits, moment, position, offset, drift, arc;

	*new { |lesson, amount, seed| ^super.newCopyArgs(lesson, amount, seed).init }

	init {
		embedding = lesson.embedding;
		course = embedding.course;
		arcs = embedding.arcs;
		tolerance = 0.22 * amount + 0.01;
		give = min(0.25 * amount + 0.05, max(0.7 * embedding.unevenness, 0.08 * amount + 0.07));
		leeway = embedding.spans * (0.25 * amount * embedding.freedom);
		grain = embedding.spans * (amount * if(embedding.isCoarse) { 0.06 } { 0.004 });
		this.reset
	}

	reset {
		random = seed + 1.0;
		// Squares, so that seeds which lie close give numbers that have nothing in common.
		4.do { random = (random * 48271 % 67108859).squared % modulus + seed + 1 % 67108859 + 1 };
		visits = 0 ! (embedding.numPhrases + 1);
		elapsed = slack = 0.0;
		offset = 0.0 ! lesson.width;
		this.prBegin(embedding.fork(0).own)
	}

	next {
		var part, ease, bend, unit, turn;
		if(position >= moment.end) { this.prGoOn };
		part = if(arc > 0) { arcs[position] - arcs[moment.position] / arc } { 0.0 };
		ease = part.squared * (3 - (2 * part));
		// The bend carries the velocity over from the phrase before.
		bend = part * (1 - part).cubed.squared * arc
		/ max(moment.speed, moment.turnSize / give).max(1e-12);
		turn = moment.turn;
		unit = course[position];
		position = position + 1;
		^lesson.fromUnit(unit.collect { |value, i|
			value + offset[i] + (drift[i] * ease) + (turn[i] * bend)
		})
	}

	skip { |count|
		while { count > (moment.end - position) } {
			count = count - (moment.end - position);
			this.prGoOn
		};
		position = position + count.asInteger
	}

	// From 0 to 1, by the generator of Park and Miller.
	prRandom { ^(random = random * 48271 % modulus) / modulus }

	prChoose { |list| ^list[(this.prRandom * list.size).asInteger] }

	prGoOn {
		var fork = embedding.fork(moment.fork), chosen;
		offset = offset + drift;
		elapsed = elapsed + moment.end - moment.position;
		if(this.prRandom < (amount * (1.8 - amount))) { chosen = this.prAnalogueAt(fork) };
		this.prBegin(chosen ? fork.own)
	}

	// It turns only towards what it has played no more often, and so plays all parts alike.
	prAnalogueAt { |fork|
		var most = visits[fork.own.fork];
		3.do {
			var slips = this.prRandom < (embedding.freedom * 0.7);
			var other = this.prChoose(if(slips) { fork.slips } { fork.analogues });
			var isOpen = other.notNil and: { visits[other.fork] <= most };
			if(isOpen and: { this.prCanTake(other) } and: { this.prSlip(fork.own, other) }) {
				^other
			}
		};
		^nil
	}

	// Returns whether it may. Short steps back and ahead have to cancel, or pauses would grow.
	prSlip { |own, other|
		var gain = own.position - other.position;
		if(abs(own.fork - other.fork) > 1) { ^true };
		if(abs(slack + gain) > (0.03 * elapsed + (embedding.phrase / 2))) { ^false };
		slack = slack + gain;
		^true
	}

	prCanTake { |other|
		var sum = 0.0;
		if(other.distance > tolerance) { ^false };
		if(other.turnSize > (give * other.speed + embedding.roughness)) { ^false };
		other.gap.do { |gap, i|
			var value = offset[i] + gap;
			if(value < (other.least[i] - 0.01) or: { value > (other.most[i] + 0.01) }) { ^false };
			sum = sum + value.squared
		};
		^sum.sqrt <= (1.5 * tolerance)
	}

	prBegin { |chosen|
		var length;
		moment = chosen;
		position = moment.position;
		visits[moment.fork] = visits[moment.fork] + 1;
		offset = offset + moment.gap;
		arc = arcs[moment.end] - arcs[position];
		drift = this.prDriftTo(embedding.fork(moment.fork));
		// The ease is one and a half times as fast in its middle.
		length = OrbitaLesson.length(drift) * 1.5;
		if(length > (give * arc)) { drift = drift * (give * arc / length) }
	}

	// It aims somewhere between the lesson and one of its analogues.
	prDriftTo { |fork|
		var other = this.prChoose(fork.analogues), part = this.prRandom * min(2 * amount, 1);
		if(other.isNil or: { other.distance > tolerance }) {
			other = fork.own;
			part = 0
		};
		^other.gap.collect { |gap, i|
			var aim = (gap * part).neg.clip(fork.least[i], fork.most[i]);
			var reach = leeway[i] * this.prRandom.sqrt;
			var low = max(aim - reach, fork.least[i]) - grain[i];
			var high = min(aim + reach, fork.most[i]) + grain[i];
			high - low * this.prRandom + low - offset[i]
		}
	}
}
