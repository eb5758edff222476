// An orbit as a pattern: for a map, the values that Dchaos gives on the server.
Pchaos : Pattern {
	var <system, <lo, <hi, <length, <dt;

	*new { |system, lo, hi, length = inf, dt|
		system = ChaosSystem.from("Pchaos system", system);
		OrbitaCheck.hasRange("Pchaos", lo, hi);
		[lo, hi].flat.do { |bound|
			if(bound.notNil and: { bound.isKindOf(AbstractFunction).not }) {
				OrbitaCheck.number("Pchaos lo or hi", bound)
			}
		};
		if(length.isKindOf(AbstractFunction).not) { OrbitaCheck.count("Pchaos length", length) };
		system.pointAtStart("Pchaos", dt);
		^super.newCopyArgs(system, lo, hi, length, dt)
	}

	storeArgs { ^[system, lo, hi, length, dt] }
	storeOn { |stream| stream << OrbitaCode.call("Pchaos", nil, *this.storeArgs) }

	// Pattern's own method would make a function that outlives its caller.
	asStream { ^Routine(OrbitaCallback(this, \embedInStream).asFunction) }

	embedInStream { |inval|
		var point = system.pointAtStart("Pchaos", dt), parameters = system.parameterValues;
		var streams = if(system.isConstant.not) { parameters.collect(this.prStreamOf(_)) };
		var los = this.prStreamOf(lo), his = this.prStreamOf(hi), range = lo !? { system.range };
		length.value(inval).do { |i|
			var low, high, unit;
			if(i > 0) {
				if(streams.notNil) {
					parameters = this.prNextParameters(streams, inval) ?? { ^inval }
				};
				point.step(parameters)
			};
			if(range.isNil) {
				inval = point.x.yield
			} {
				low = los.next(inval) ?? { ^inval };
				high = his.next(inval) ?? { ^inval };
				unit = ((point.x - range[0]) / (range[1] - range[0])).clip(0.0, 1.0);
				inval = (unit * (high - low) + low).max(min(low, high)).min(max(low, high)).yield
			}
		};
		^inval
	}

	// For Orbita's own classes.

	// A system's values as durations: seconds if all are positive, and else scaled to 0.1..1.
	*durationsOf { |system|
		^if(system.range[0] > 0) { this.new(system) } { this.new(system, 0.1, 1) }
	}

	prStreamOf { |source| ^OrbitaCallback.call(source, \asStream) }

	// nil when one of the streams has ended.
	prNextParameters { |streams, inval|
		var values = streams.collect(_.next(inval));
		if(values.includes(nil)) { ^nil };
		^values.collect { |value|
			OrbitaCheck.number("Pchaos, parameter of its system", value).asFloat
		}
	}
}
