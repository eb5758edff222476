// What answers at one address.
OrbitaEndpoint {
	// The loudest that a message from outside may set a level to: 12 dB up.
	const loudest = 4;
	// `kind` is \press, \toggle, \cue, or how many numbers it takes. `spec` is what a fader spans.
	var <kind, setter, getter, <spec, isLevel;

	*press { |action, state| ^super.newCopyArgs(\press, action, state) }
	*toggle { |setter| ^super.newCopyArgs(\toggle, setter) }
	*cue { |setter, getter| ^super.newCopyArgs(\cue, setter, getter) }
	*numbers { |count, setter, getter| ^super.newCopyArgs(count, setter, getter) }
	*number { |spec, setter, getter, isLevel = false| ^super.newCopyArgs(1, setter, getter, spec, isLevel) }

	*level { |object| ^this.number(ControlSpec(0, 1), object.level_(_), { object.level }, true) }

	// The same from 0 to 1.
	fader {
		^this.class.number(ControlSpec(0, 1), { |value| setter.value(spec.map(value)) }, { |readings| getter.value(readings) !? spec.unmap(_) })
	}

	set { |values| setter.valueArray(values) }
	get { |readings| ^getter.value(readings) }

	// What the arguments of a message should have been, or nil if they are right.
	objectionTo { |values|
		var areNumbers = values.every(OrbitaCheck.isNumber(_)), isFlag = values.size == 1 and: { areNumbers or: { values[0].isKindOf(Boolean) } };
		^case
			{ kind == \press } { if(values.notEmpty and: { isFlag.not }) { "nothing, or one number" } }
			{ kind == \toggle } { if(isFlag.not) { "1 or 0" } }
			{ kind == \cue } { if(values.size != 1 or: { areNumbers.not and: { values[0].isKindOf(Symbol).not } }) { "a cue's name or number" } }
			{ values.size != kind or: { areNumbers.not } } { "% finite number(s)".format(kind) }
			{ isLevel == true and: { values[0].inclusivelyBetween(0, loudest).not } } { "a number from 0 to %".format(loudest) }
	}
}
