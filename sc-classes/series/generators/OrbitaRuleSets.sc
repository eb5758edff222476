// The stochastic dictionary of Soria's thesis, and seven sets of rules for it: the three that the
// thesis prints, and four of Orbita's own. Higher levels hold fewer and larger values.
OrbitaRuleSets {
	const numClusters = 12;
	var levels;

	*new { |levels| ^super.newCopyArgs(levels) }

	*names { ^#[first, second, third, bursts, accelerando, waves, drift] }

	clusters { |ratio|
		var dictionary = Event.new;
		levels.do { |level|
			dictionary[this.prBase(level)] = this.prDraw(level, ratio, 5 - (2 * level), 0.3, 0.5);
			dictionary[this.prSub(level)] = this.prDraw(level, ratio, 3 - level, 0.5, 0.8)
		};
		^dictionary
	}

	// The rules and the axiom, by name or by number.
	at { |which|
		var names = this.class.names, what = "ChaosLSystem ruleSet";
		if(which.isNumber) { which = names[OrbitaCheck.whole(what, which, 0, names.size - 1)] };
		^this.perform(OrbitaCheck.choice(what, which, names))
	}

	first {
		^this.prPrinted(0, #[
			[b2, s1, b1, s0], [s2, s0], [b0, s1, b0],
			[s2, s1], [b1, s0], [s0, s1, b0]
		])
	}

	second {
		^this.prPrinted(1, #[
			[s1, b2], [b0, s1, s0, b2], [b0, b2],
			[s0, s2], [s0, s1], [s0, b0]
		])
	}

	third {
		^this.prPrinted(2, #[
			[s2, s0], [b0, s1, b0], [b1, s0, b1, s2],
			[b1, s0], [s0, b0], [s2, b1]
		])
	}

	// Cantor's set: flurries, in pairs of pairs, between ever longer plateaus.
	bursts {
		var low = this.prLadder.first, high = this.prLadder.last;
		^[[low -> [low, high, low], high -> [high, high, high]], low]
	}

	// Down the whole ladder once, however long it grows.
	accelerando {
		var ladder = this.prLadder;
		^[ladder.collect { |symbol| symbol -> [symbol, symbol] }, ladder.reverse]
	}

	// Up the ladder again and again: only its foot grows, into two new climbs.
	waves {
		var ladder = this.prLadder;
		var vanishing = ladder.drop(1).collect { |symbol| symbol -> [] };
		^[[ladder[0] -> (ladder ++ ladder)] ++ vanishing, ladder[0]]
	}

	// A random walk among the high rungs, which seldom comes down.
	drift {
		var ladder = this.prLadder;
		var rules = ladder.collect { |symbol, i|
			var up = ladder.clipAt(i + 1), down = ladder.clipAt(i - 1);
			symbol -> [
				[symbol, up] -> 2, [up, symbol] -> 2,
				[symbol, down] -> 1, [down, symbol] -> 1
			]
		};
		^[rules, ladder.clipAt(ladder.size - 2)]
	}

	// A pattern that picks among clusters of `fewest` values or up to two more.
	prDraw { |level, ratio, fewest, lowest, highest|
		var clusters = Array.fill(numClusters, {
			var size = rrand(fewest, fewest + 2).max(1);
			Array.fill(size, { (rrand(lowest, highest) + level) * (ratio ** level) })
		});
		^Prand(clusters, inf)
	}

	prBase { |level| ^("base" ++ level).asSymbol }
	prSub { |level| ^("sub_base" ++ level).asSymbol }

	// All symbols, from the smallest values to the largest.
	prLadder { ^Array.fill(levels, { |i| [this.prBase(i), this.prSub(i)] }).flatten }

	// `words` are the successors of base0 to 2 and sub_base0 to 2, which are b0 to s2 for short.
	prPrinted { |axiomLevel, words|
		var rules = [];
		#[b0, b1, b2, s0, s1, s2].do { |short, i|
			if(short.asString[1].digit < levels) {
				rules = rules.add(this.prSpellOut(short) -> words[i].collect(this.prSpellOut(_)))
			}
		};
		^[rules, this.prBase(axiomLevel.min(levels - 1))]
	}

	// With fewer than three levels, the highest stands in for those that are missing.
	prSpellOut { |short|
		var level = short.asString[1].digit.min(levels - 1);
		^if(short.asString[0] == $b) { this.prBase(level) } { this.prSub(level) }
	}
}
