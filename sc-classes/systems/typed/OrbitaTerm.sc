// A quantity in a system's equations. Arithmetic on it computes nothing, but adds operations to an
// OrbitaProgramBuilder. Numbers stay numbers for as long as they can.
OrbitaTerm : AbstractFunction {
	const mostFactors = 16;
	// `kind` is \coordinate, \time, \parameter, \constant or \operation. `index` counts its kind.
	var <builder, <kind, <index;

	*new { |builder, kind, index| ^super.newCopyArgs(builder, kind, index) }

	// Each operand is a term or a number.
	*apply { |selector, a, b|
		var term = [a, b].detect(_.isKindOf(OrbitaTerm));
		this.prDerived(selector, a, b) !? { |value| ^value };
		if(OrbitaProgram.selectors.includes(selector).not) { this.refuse(selector) };
		if(term.notNil) { ^term.builder.operation(selector, a, b ? a) };
		^if(b.isNil) { a.asFloat.perform(selector) } { a.asFloat.perform(selector, b.asFloat) }
	}

	*refuse { |selector|
		OrbitaError.raise("ChaosSystem: the function uses %, which equations cannot. They have "
			"+ - * /, pow, sin, cos, tan, tanh, atan, exp, log, sqrt, abs, sign, min, max, floor "
			"and mod. In place of a comparison, use sign, abs, min or max.", selector)
	}

	composeUnaryOp { |selector| ^this.class.apply(selector, this) }

	composeBinaryOp { |selector, other|
		if(other.isKindOf(Array)) { ^other.collect(this.composeBinaryOp(selector, _)) };
		^this.class.apply(selector, this, builder.check(other))
	}

	reverseComposeBinaryOp { |selector, other|
		^this.class.apply(selector, builder.check(other), this)
	}

	composeNAryOp { |selector, args|
		^switch(selector,
			\clip, { this.max(args[0]).min(args[1]) },
			\wrap, { (this - args[0]).mod(args[1] - args[0]) + args[0] },
			{ this.class.refuse(selector) }
		)
	}

	== { |that| ^if(that.isNumber) { this.class.refuse('==') } { this === that } }

	// A signal that meets it would take it for an input.
	isValidUGenInput { builder.refuseSignal }
	asUGenInput { builder.refuseSignal }
	mustBeBoolean { this.class.refuse("a coordinate or a parameter as a condition") }

	// What is made of other operations, or nil.
	*prDerived { |selector, a, b|
		^switch(selector,
			\pow, { if(b.isNumber) { this.prPower(a, b) } },
			'**', { this.apply(\pow, a, b) },
			\mod, { a - (b * floor(a / b)) },
			'%', { this.apply(\mod, a, b) },
			\squared, { a * a },
			\cubed, { a * a * a },
			\reciprocal, { 1 / a },
			\ceil, { a.neg.floor.neg },
			\frac, { a - a.floor },
			\absdif, { abs(a - b) },
			\hypot, { sqrt(a * a + (b * b)) },
			\sinh, { a.exp - a.neg.exp / 2 },
			\cosh, { a.exp + a.neg.exp / 2 },
			\asFloat, { a }
		)
	}

	// A product has the same bits everywhere, and is safe where its base passes 0.
	*prPower { |base, exponent|
		var product = base;
		if(exponent == 0.5) { ^base.sqrt };
		if(exponent != exponent.floor or: { exponent.abs > mostFactors }) { ^nil };
		if(exponent == 0) { ^1.0 };
		(exponent.abs.asInteger - 1).do { product = product * base };
		^if(exponent < 0) { 1 / product } { product }
	}
}
