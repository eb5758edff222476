// What answers at one address. Its setter gets the values of a message, and its getter the latest
// readings of an OrbitaBusPoller.
OrbitaEndpoint {
	// `kind` is \press, \toggle, \switch, \cue, \time, or how many numbers it takes. A toggle is on
	// while a key is down, and a switch is turned over by each key. `spec` is what a fader spans.
	// A `reporter` gives what is sent back, if that is not what the getter gives.
	var <kind, setter, getter, <spec, isLevel, >reporter;

	*new { |kind, setter, getter, spec, isLevel = false|
		^super.newCopyArgs(kind, setter, getter, spec, isLevel)
	}

	*level { |object|
		^this.new(1, OrbitaCallback(object, \level_), OrbitaCallback(object, \level),
			ControlSpec(0, 1), true)
	}

	// The same from 0 to 1.
	fader {
		^this.class.new(1, OrbitaCallback(this, \prSetPosition), OrbitaCallback(this, \position),
			ControlSpec(0, 1))
	}

	takesFlag { ^kind == \toggle or: { kind == \switch } }

	set { |values| setter.valueArray(values) }
	get { |readings| ^getter.value(readings) }
	report { |readings| ^(reporter ? getter).value(readings) }
	position { |readings| ^this.get(readings) !? spec.unmap(_) }

	// What the arguments of a message should have been, or nil if they are right.
	objectionTo { |values|
		var areNumbers = values.every(OrbitaCheck.isNumber(_)), isOne = values.size == 1;
		var isFlag = isOne and: { areNumbers or: { values[0].isKindOf(Boolean) } };
		var isCue = isOne and: { areNumbers or: { values[0].isKindOf(Symbol) } };
		^case
			{ kind == \press } { if(values.notEmpty and: isFlag.not) { "nothing, or one number" } }
			{ this.takesFlag } { if(isFlag.not) { "1 or 0" } }
			{ kind == \cue } { if(isCue.not) { "a cue's name or number" } }
			{ kind == \time } { if(isCue.not) { "seconds, or a time such as \"1:30\"" } }
			{ values.size != kind or: areNumbers.not } { "% finite number(s)".format(kind) }
			{ isLevel and: { values[0].inclusivelyBetween(0, OrbitaLevel.loud).not } } {
				"a number from 0 to %".format(OrbitaLevel.loud)
			}
	}

	prSetPosition { |position| setter.value(spec.map(position)) }
}
