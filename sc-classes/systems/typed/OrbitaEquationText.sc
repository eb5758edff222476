// Equations as they were pasted, spelt out in plain characters. It knows where each of those came
// from, so that an error can point at the place.
OrbitaEquationText {
	const <maxLength = 10000, shown = 36;
	// It stands to either side of a Greek letter's name, as that is a word of its own.
	const <gap = "`";
	const greek = #[
		alpha, beta, gamma, delta, epsilon, zeta, eta, theta, iota, kappa, lambda, mu, nu, xi,
		omicron, 'pi', rho, sigma, sigma, tau, upsilon, phi, chi, psi, omega
	];
	// Code points, and what they are spelt as.
	const signs = #[
		16r2212, "-", 16r2013, "-", 16r2014, "-", 16r2010, "-", 16r2011, "-", 16rB7, "*",
		16rD7, "*", 16r22C5, "*", 16r2219, "*", 16r2217, "*", 16rF7, "/", 16r2215, "/",
		16r2044, "/", 16r2032, "'", 16r2019, "'", 16rB4, "'", 16r307, "'", 16r2D9, "'",
		16r2033, "''", 16r308, "''", 16r1E8B, "`x'", 16r1E8F, "`y'", 16r17C, "`z'", 16r1E87, "`w'",
		16r1E8D, "`x''", 16r221A, "`sqrt`", 16r2223, "|", 16r2202, "d", 16r210E, "h",
		16rB5, "`mu`", 16r3F5, "`epsilon`", 16r3D5, "`phi`", 16r3D1, "`theta`",
		16r1D716, "`epsilon`", 16r1D719, "`phi`", 16r2126, "`Omega`", 16rBD, "(1/2)",
		16rA0, " ", 16r2002, " ", 16r2003, " ", 16r2009, " ", 16r202F, " ", 16r200B, "",
		16r2061, "", 16r2062, " ", 16rFEFF, "", 9, " ", 13, "\n", 96, "'"
	];
	const raised = #[
		16r2070, "0", 16rB9, "1", 16rB2, "2", 16rB3, "3", 16r2074, "4", 16r2075, "5",
		16r2076, "6", 16r2077, "7", 16r2078, "8", 16r2079, "9", 16r207B, "-"
	];
	const lowered = #[
		16r2080, "0", 16r2081, "1", 16r2082, "2", 16r2083, "3", 16r2084, "4", 16r2085, "5",
		16r2086, "6", 16r2087, "7", 16r2088, "8", 16r2089, "9", 16r2099, "n", 16r2096, "k",
		16r208A, "+", 16r208B, "-"
	];
	// `letters` are the Strings of its characters. `origins` has an index of those for each Char.
	var <what, letters, <plain, origins;

	*new { |what, text| ^super.newCopyArgs(what).init(text) }

	// A name as the equations spell it: σ is sigma, and x₁ and x_1 are x1.
	*nameOf { |name|
		var text = this.new("ChaosSystem", name.asString).plain.replace(gap, "");
		var parts = text.findRegexp("^(.*)_\\{?(\\d+)\\}?$");
		^(if(parts.isEmpty) { text } { parts[1][1] ++ parts[2][1] }).asSymbol
	}

	// `index` is a place in the plain text. The rest is as for String's format.
	refuse { |index, text ... args|
		var at = origins[index] ? letters.size, before = letters.keep(at), line, rest;
		line = before.drop((before.indicesOfEqual("\n") ? #[-1]).last + 1);
		rest = letters.drop(at).keep(shown);
		rest = rest.keep(rest.indexOfEqual("\n") ? shown);
		OrbitaError.raise("%, line %, column %: %\n    %\n    %^",
			what, before.count(_ == "\n") + 1, line.size + 1, text.format(*args),
			(line.keep(shown.neg) ++ rest).join.tr($\t, $ ), String.fill(line.size.min(shown), $ ))
	}

	init { |text|
		var points;
		if(text.size > maxLength) {
			OrbitaError.raise("%: the equations are % bytes long, and the limit is %.",
				what, text.size, maxLength)
		};
		letters = text.separate { |a, b| b.ascii & 16rC0 != 16r80 }.reject(_.isEmpty);
		points = letters.collect(this.prCodePoint(_));
		plain = String.new;
		origins = [];
		points.do { |point, i|
			this.prSpell(points, i).do { |char|
				plain = plain.add(char);
				origins = origins.add(i)
			}
		}
	}

	prCodePoint { |letter|
		var bytes = letter.ascii & 255;
		if(bytes.size == 1 or: { bytes.size > 4 }) { ^bytes[0] };
		^bytes.drop(1).inject(bytes[0] & (127 >> bytes.size), { |sum, byte|
			sum << 6 | (byte & 63)
		})
	}

	prLookUp { |table, point| ^table.indexOf(point) !? { |index| table[index + 1] } }

	// What it does not know becomes a question mark, for which there is no rule.
	prSpell { |points, i|
		var point = points[i];
		this.prLookUp(signs, point) !? { |text| ^text };
		if(point < 127 and: { point >= 32 or: { point == 10 } }) { ^point.asAscii.asString };
		[[raised, "^(", ")"], [lowered, "_{", "}"]].do { |row|
			var isIn = { |index| points[index] !? row[0].includes(_) ? false };
			if(isIn.(i)) {
				^(if(isIn.(i - 1)) { "" } { row[1] }) ++ this.prLookUp(row[0], point)
				++ if(isIn.(i + 1)) { "" } { row[2] }
			}
		};
		^this.prLetter(point) ? "?"
	}

	// Greek letters, and the italic ones of mathematics.
	prLetter { |point|
		#[16r3B1, 16r1D6FC, 16r391, 16r1D6E2].do { |first, i|
			if(point >= first and: { point < (first + greek.size) }) {
				var name = greek[point - first].asString;
				^gap ++ (if(i < 2) { name[0] } { name[0].toUpper }) ++ name.drop(1) ++ gap
			}
		};
		#[16r1D434, 65, 16r1D44E, 97].pairsDo { |first, ascii|
			if(point >= first and: { point < (first + 26) }) {
				^(point - first + ascii).asAscii.asString
			}
		};
		^nil
	}
}
