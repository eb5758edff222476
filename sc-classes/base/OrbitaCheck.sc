// Checks of arguments. Each returns the value, or raises an error that names what was checked,
// its value and what is allowed.
OrbitaCheck {
	// The plugin takes a value beyond this for an accident.
	const <saneLimit = 1e9;

	*refuse { |what, value, allowed|
		^OrbitaError.raise("%: % is not allowed. It must be %.",
			what, this.describe(value), allowed)
	}

	*describe { |value|
		var text = case
			{ this.isText(value) } { value.asCompileString }
			{ value.isSequenceableCollection } { value.keep(12).asString }
			{ value.asString };
		^if(text.size > 100) { text.keep(100) ++ "..." } { text }
	}

	*isNumber { |value| ^value.isKindOf(SimpleNumber) and: { value.abs <= saneLimit } }

	*isWhole { |value| ^this.isNumber(value) and: { value == value.floor } }

	*isText { |value| ^value.isString or: { value.isKindOf(Symbol) } }

	*isList { |value| ^value.isSequenceableCollection and: { value.isString.not } }

	// Whether lo and hi are given. One without the other is an error.
	*hasRange { |who, lo, hi|
		if(lo.isNil != hi.isNil) {
			OrbitaError.raise("%: lo is % and hi is %. Give both to scale the values to that "
				"range, or neither to get the system's own values.", who, lo, hi)
		};
		^lo.notNil
	}

	*number { |what, value|
		if(this.isNumber(value).not) { this.refuse(what, value, "a number from -1e9 to 1e9") };
		^value
	}

	*between { |what, value, lowest, highest|
		if((this.isNumber(value) and: { value >= lowest } and: { value <= highest }).not) {
			this.refuse(what, value, "a number from % to %".format(lowest, highest))
		};
		^value
	}

	*spellsNumber { |text|
		^"^[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?$".matchRegexp(text)
	}

	*signal { |what, value|
		if((value.isUGen or: { this.isNumber(value) }).not) {
			this.refuse(what, value, "a signal, or a number from -1e9 to 1e9")
		};
		^value
	}

	// A signal that is read at every sample or block, which a demand-rate one cannot be.
	*continuous { |what, value|
		if(this.signal(what, value).rate == \demand) {
			this.refuse(what, value, "a number, or a control-rate or audio-rate signal")
		};
		^value
	}

	// A signal is clipped to the range, whatever the server sees. A number outside it is an error.
	*clippedInput { |what, input, lowest, highest|
		var finite;
		if(input.isKindOf(Array)) { ^input.collect(this.clippedInput(what, _, lowest, highest)) };
		if(input.isUGen.not) { ^this.between(what, input, lowest, highest) };
		this.continuous(what, input);
		finite = if(input.rate == \audio) { Sanitize.ar(input) } { Sanitize.kr(input) };
		^finite.clip(lowest, highest)
	}

	*whole { |what, value, lowest = 0, highest|
		var limit = highest ? inf;
		if((this.isWhole(value) and: { value >= lowest } and: { value <= limit }).not) {
			this.refuse(what, value, if(highest.isNil) {
				"a whole number, % or more".format(lowest)
			} {
				"a whole number from % to %".format(lowest, highest)
			})
		};
		^value.asInteger
	}

	// A whole number, or inf.
	*count { |what, value, lowest = 0|
		if(value.isNumber and: { value == inf }) { ^value };
		if((this.isWhole(value) and: { value >= lowest }).not) {
			this.refuse(what, value, "a whole number, % or more, or inf".format(lowest))
		};
		^value.asInteger
	}

	*duration { |what, value|
		if((this.isNumber(value) and: { value > 0 }).not) {
			this.refuse(what, value, "a positive number of seconds, at most 1e9")
		};
		^value
	}

	*time { |what, value|
		if((this.isNumber(value) and: { value >= 0 }).not) {
			this.refuse(what, value, "a number of seconds from 0 to 1e9")
		};
		^value
	}

	// Returns a Symbol, and takes a String too.
	*choice { |what, value, names|
		var name = if(value.isString) { value.asSymbol } { value };
		if(names.includes(name).not) { this.refuse(what, value, "one of " ++ this.list(names)) };
		^name
	}

	// Takes one of the names, its index or a signal. Returns the index or the signal.
	*choiceInput { |what, value, names|
		if(value.isUGen) { ^this.continuous(what, value) };
		if(value.isNumber) { ^this.whole(what ++ ", as a number", value, 0, names.lastIndex) };
		^names.indexOf(this.choice(what, value, names))
	}

	// Returns a Boolean, and takes 0 and 1 too.
	// Returns a Symbol.
	*symbol { |what, value|
		if(value.isKindOf(Symbol) or: { value.isString }) { ^value.asSymbol };
		this.refuse(what, value, "a Symbol or a String")
	}

	*flag { |what, value|
		if(value.isKindOf(Boolean)) { ^value };
		if(value.isNumber.not) { this.refuse(what, value, "true or false") };
		^value > 0
	}

	// Returns 0, 1 or a signal.
	*flagInput { |what, value|
		^if(value.isUGen) { this.continuous(what, value) } { this.flag(what, value).binaryValue }
	}

	*list { |names| ^names.collect { |name| "\\" ++ name }.join(", ") }
}
