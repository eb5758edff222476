// Values, with a duration and a curve for the segment between each two. Immutable.
ChaosSeries {
	const <maxSize = 10000000, <defaultSize = 65;
	var values, durs, curves, times;

	*new { |values, durs = 1, curves = \lin, size|
		size = OrbitaCheck.whole("ChaosSeries size (the number of values)",
			size ?? { OrbitaSeriesSource.sizeOf(values, durs, curves) ? defaultSize }, 1, maxSize);
		values = OrbitaSeriesSource.take("values", values, size);
		if(durs.isKindOf(ChaosSystem)) { durs = Pchaos.prDurations(durs) };
		^super.newCopyArgs(
			OrbitaSeriesSource.check("value", values, OrbitaCheck.isNumber(_), OrbitaCheck.number(_, _)),
			OrbitaSeriesSource.check("duration", OrbitaSeriesSource.take("durs", durs, size - 1),
				{ |dur| OrbitaCheck.isNumber(dur) and: { dur > 0 } }, OrbitaCheck.duration(_, _)),
			OrbitaSeriesSource.check("curve", OrbitaSeriesSource.take("curves", curves, size - 1),
				{ |curve| Env.shapeNames[curve].notNil or: { OrbitaCheck.isNumber(curve) } }, OrbitaCurve.check(_, _))
		)
	}

	// An Env's levels, times and curves. A time of 0, which is a jump, becomes a nanosecond.
	*fromEnv { |env|
		var durs = env.times.collect { |time| if(time == 0) { 1e-9 } { time } };
		^this.new(env.levels, if(durs.isEmpty) { 1 } { durs }, env.curves)
	}

	values { ^values.copy }
	durs { ^durs.copy }
	curves { ^curves.copy }
	size { ^values.size }
	numSegments { ^durs.size }
	times { ^this.prTimes.copy }
	duration { ^this.prTimes.last }

	at { |time|
		var next = this.prIndexAfter(OrbitaCheck.number("ChaosSeries time", time).max(0));
		if(next >= values.size) { ^values.last };
		^OrbitaCurve.at(curves[next - 1], values[next - 1], values[next],
			(time.max(0) - times[next - 1]) / durs[next - 1])
	}

	range { |lo = 0, hi = 1|
		var lowest = values.minItem, width = values.maxItem - lowest;
		OrbitaCheck.number("ChaosSeries range lo", lo);
		OrbitaCheck.number("ChaosSeries range hi", hi);
		^this.prWith(values.collect { |value|
			var part = if(width > 0) { (value - lowest) / width } { 0.5 };
			(lo * (1 - part) + (hi * part)).clip(min(lo, hi).asFloat, max(lo, hi).asFloat)
		}, durs)
	}

	withDuration { |seconds|
		OrbitaCheck.duration("ChaosSeries total duration", seconds);
		if(durs.isEmpty) { OrbitaError.raise("ChaosSeries: a single value has no duration to scale.") };
		^this.prWith(values, durs * (seconds / this.duration))
	}

	asEnv { ^if(durs.isEmpty) { Env(values ++ values, [0]) } { Env(this.values, this.durs, this.curves) } }

	asStream { ^Routine { |inval| this.embedInStream(inval) } }

	embedInStream { |inval|
		values.do { |value| inval = value.yield };
		^inval
	}

	plot { |name = "ChaosSeries", bounds, size = 1200|
		var plotter = Plotter(name, bounds ?? { Rect(100, 100, 800, 400) }), duration = this.duration.max(1e-9);
		var lowest = values.minItem, highest = values.maxItem;
		var margin = if(highest > lowest) { highest - lowest / 20 } { 1 };
		plotter.value = Array.fill(size, { |i| this.at(duration * i / (size - 1)) });
		plotter.specs = ControlSpec(lowest - margin, highest + margin);
		plotter.domainSpecs = ControlSpec(0, duration, units: "s");
		plotter.axisLabelX = "seconds";
		plotter.axisLabelY = "value";
		^plotter.refresh
	}

	kr { |reset = 0, loop = false, doneAction = 0, buffer|
		^OrbitaSeriesGen.multiNew(\control, buffer ?? { OrbitaSeriesTable(this).inGraph }, reset, loop, doneAction)
	}

	ar { |reset = 0, loop = false, doneAction = 0, buffer|
		^OrbitaSeriesGen.multiNew(\audio, buffer ?? { OrbitaSeriesTable(this).inGraph }, reset, loop, doneAction)
	}

	asBuffer { |server, action| ^OrbitaSeriesTable(this).asBuffer(server ? Server.default, action) }

	== { |that| ^this.compareObject(that, #[values, durs, curves]) }
	hash { ^this.instVarHash(#[values, durs, curves]) }

	storeArgs { ^[this.values, this.durs, this.curves] }

	storeOn { |stream|
		var arrays = this.storeArgs.collect { |array| "[%]".format(array.collect(OrbitaDouble.code(_)).join(", ")) };
		stream << "ChaosSeries(" << arrays.join(", ") << ")"
	}

	printOn { |stream| stream << "ChaosSeries(" << values.size << " values, " << this.duration << " s)" }

	prWith { |newValues, newDurs| ^this.class.prNew(newValues, newDurs, curves) }

	*prNew { |values, durs, curves| ^super.newCopyArgs(values, durs, curves) }

	prTimes { ^times ?? { times = ([0.0] ++ durs).integrate } }

	// The first break point after this time, by bisection.
	prIndexAfter { |time|
		var low = 0, high = this.prTimes.size, middle;
		while { low < high } {
			middle = (low + high) div: 2;
			if(times[middle] <= time) { low = middle + 1 } { high = middle }
		};
		^low
	}
}
