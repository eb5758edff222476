// As much of sclang's syntax as it takes to find the braces and the variables in a text.
OrbitaTokens {
	// `ends` go from the place of each opening brace to that of its closing one.
	var text, code, ends;

	*new { |text| ^super.newCopyArgs(text, text.copy, IdentityDictionary.new).init }

	init {
		var starts = [];
		this.prBlankProse;
		code.do { |char, i|
			if(char == ${) { starts = starts.add(i) };
			if(char == $} and: { starts.notEmpty }) { ends[starts.pop] = i }
		}
	}

	blockAt { |start| ^ends[start] !? { |end| text.copyRange(start, end) } }

	// The words that are no selectors, Symbols or keys.
	names { ^this.prAll("(?<![\\w~\\\\])(?<![^.]\\.)[a-z]\\w*+(?![:(])").collect(_.asSymbol) }

	environmentNames { ^this.prAll("~[a-z]\\w*") }

	// The text with one more statement in each block. The function gets the block's place.
	withEndings { |function|
		var result = String.new, done = 0;
		ends.keys.asArray.sort { |a, b| ends[a] < ends[b] }.do { |start|
			var end = ends[start], last = end - 1;
			while { code[last].isSpace } { last = last - 1 };
			result = result ++ text.copyRange(done, end - 1)
			++ if("{|;".includes(code[last])) { " " } { "; " } ++ function.value(start);
			done = end
		};
		^result ++ text.copyToEnd(done)
	}

	prAll { |expression| ^code.findRegexp(expression).collect(_[1]).as(Set).asArray.sort }

	// In `code`, comments become spaces, and quoted text and characters become digits.
	prBlankProse {
		var at = 0, end;
		while { at < text.size } {
			end = this.prEndOfProse(at);
			end !? {
				(at..min(end, text.lastIndex)).do(code.put(_, if(text[at] == $/) { $  } { $0 }))
			};
			at = (end ? at) + 1
		}
	}

	prEndOfProse { |at|
		var char = text[at], end = at + 1;
		if(char == $$) { ^if(text[end] == $\\) { at + 2 } { end } };
		if(char == $" or: { char == $' }) {
			while { end < text.size and: { text[end] != char } } {
				end = end + if(text[end] == $\\) { 2 } { 1 }
			};
			^end
		};
		if(text.containsStringAt(at, "//")) { ^text.find("\n", false, at) ? text.size };
		^if(text.containsStringAt(at, "/*")) { this.prEndOfComment(at) }
	}

	// These can be nested.
	prEndOfComment { |at|
		var depth = 1;
		at = at + 2;
		while { depth > 0 and: { at < text.size } } {
			var step = text.containsStringAt(at, "/*").binaryValue
			- text.containsStringAt(at, "*/").binaryValue;
			depth = depth + step;
			at = at + 1 + step.abs
		};
		^at - 1
	}
}
