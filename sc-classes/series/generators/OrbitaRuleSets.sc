// The stochastic dictionary of Soria's thesis, and seven sets of rules for it: the three that the
// thesis prints, and four of Orbita's own. Higher levels hold fewer and larger values.
OrbitaRuleSets {
	const numClusters = 12;
	var levels;

	*new { |levels| ^super.newCopyArgs(levels) }

	*names { ^#[first, second, third, bursts, accelerando, waves, drift] }

	clusters { |ratio|
		var dictionary = Event.new;
		levels.do { |i|
			var draw = { |fewest, lowest, highest|
				Prand(Array.fill(numClusters, { Array.fill(rrand(fewest, fewest + 2).max(1), { rrand(lowest, highest) + i * (ratio ** i) }) }), inf)
			};
			dictionary[this.prBase(i)] = draw.(5 - (2 * i), 0.3, 0.5);
			dictionary[this.prSub(i)] = draw.(3 - i, 0.5, 0.8)
		};
		^dictionary
	}

	// The rules and the axiom, by name or by number.
	at { |which|
		var names = this.class.names, what = "ChaosLSystem ruleSet";
		^this.perform(if(which.isNumber) { names[OrbitaCheck.whole(what, which, 0, names.size - 1)] } { OrbitaCheck.choice(what, which, names) })
	}

	first { ^this.prPrinted(0, #[[b2, s1, b1, s0], [s2, s0], [b0, s1, b0], [s2, s1], [b1, s0], [s0, s1, b0]]) }
	second { ^this.prPrinted(1, #[[s1, b2], [b0, s1, s0, b2], [b0, b2], [s0, s2], [s0, s1], [s0, b0]]) }
	third { ^this.prPrinted(2, #[[s2, s0], [b0, s1, b0], [b1, s0, b1, s2], [b1, s0], [s0, b0], [s2, b1]]) }

	// Cantor's set: flurries, in pairs of pairs, between ever longer plateaus.
	bursts {
		var low = this.prLadder.first, high = this.prLadder.last;
		^[[low -> [low, high, low], high -> [high, high, high]], low]
	}

	// Down the whole ladder once, however long it grows.
	accelerando { ^[this.prLadder.collect { |symbol| symbol -> [symbol, symbol] }, this.prLadder.reverse] }

	// Up the ladder again and again: only its foot grows, into two new climbs.
	waves {
		var ladder = this.prLadder;
		^[[ladder[0] -> (ladder ++ ladder)] ++ ladder.drop(1).collect { |symbol| symbol -> [] }, ladder[0]]
	}

	// A random walk among the high rungs, which seldom comes down.
	drift {
		var ladder = this.prLadder;
		^[ladder.collect { |symbol, i|
			symbol -> [[symbol, ladder.clipAt(i + 1)] -> 2, [ladder.clipAt(i + 1), symbol] -> 2, [symbol, ladder.clipAt(i - 1)] -> 1, [ladder.clipAt(i - 1), symbol] -> 1]
		}, ladder.clipAt(ladder.size - 2)]
	}

	prBase { |level| ^("base" ++ level).asSymbol }
	prSub { |level| ^("sub_base" ++ level).asSymbol }

	// All symbols, from the smallest values to the largest.
	prLadder { ^Array.fill(levels, { |i| [this.prBase(i), this.prSub(i)] }).flatten }

	// `words` are the successors of base0 to 2 and sub_base0 to 2. With fewer levels, the highest stands in.
	prPrinted { |axiom, words|
		var symbol = { |short| this.perform(if(short.asString[0] == $b) { \prBase } { \prSub }, short.asString[1].digit.min(levels - 1)) };
		var rules = [#[b0, b1, b2, s0, s1, s2], words].flop.select { |rule| rule[0].asString[1].digit < levels };
		^[rules.collect { |rule| symbol.(rule[0]) -> rule[1].collect(symbol) }, this.prBase(axiom.min(levels - 1))]
	}
}
