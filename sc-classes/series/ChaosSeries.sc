// Values, with a duration and a curve for the segment between each two. Immutable.
ChaosSeries {
	const <maxSize = 10000000, <defaultSize = 65;
	var values, durs, curves, <start = 0, times;

	*new { |values, durs = 1, curves = \lin, size|
		size = OrbitaCheck.whole("ChaosSeries size (the number of values)",
			size ?? { OrbitaSeriesSource.sizeOf(values, durs, curves) ? defaultSize }, 1, maxSize);
		values = OrbitaSeriesSource.take("values", values, size);
		if(durs.isKindOf(ChaosSystem)) { durs = Pchaos.durationsOf(durs) };
		^this.prNew(values, OrbitaSeriesSource.take("durs", durs, size - 1), OrbitaSeriesSource.take("curves", curves, size - 1)).prCheck
	}

	// An Env's levels, times and curves. A time of 0, which is a jump, becomes a nanosecond.
	*fromEnv { |env|
		var durs = env.times.collect { |time| if(time == 0) { 1e-9 } { time } };
		^this.new(env.levels, if(durs.isEmpty) { 1 } { durs }, env.curves)
	}

	*read { |path, values, times, durs, curves, separator, decimal, headerLine|
		^OrbitaSeriesFile.read(ChaosCSV.read(path, separator, decimal, headerLine), values, times, durs, curves)
	}

	write { |path| OrbitaSeriesFile.write(this, path) }

	values { ^values.copy }
	durs { ^durs.copy }
	curves { ^curves.copy }
	size { ^values.size }
	numSegments { ^durs.size }
	times { ^this.prTimes.copy }
	duration { ^this.prTimes.last }

	at { |time|
		^this.prAt(OrbitaCheck.number("ChaosSeries time", time), this.prIndexAfter(time))
	}

	asEnv {
		var whole = this.prFromZero;
		^if(whole.size == 1) { Env(values ++ values, [0]) } { Env(whole.values, whole.durs, whole.curves) }
	}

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

	== { |that| ^this.compareObject(that, #[values, durs, curves, start]) }
	hash { ^this.instVarHash(#[values, durs, curves, start]) }

	storeArgs { ^[this.values, this.durs, this.curves] }

	storeOn { |stream|
		var arrays = this.storeArgs.collect { |array| "[%]".format(array.collect(OrbitaDouble.code(_)).join(", ")) };
		stream << "ChaosSeries(" << arrays.join(", ") << ")";
		if(start > 0) { stream << ".translate(" << OrbitaDouble.code(start) << ")" }
	}

	printOn { |stream| stream << "ChaosSeries(" << values.size << " values, " << this.duration << " s)" }

	// For Orbita's own classes.

	*prNew { |values, durs, curves, start = 0| ^super.newCopyArgs(values, durs, curves, start.asFloat) }

	prCheck { |what = "ChaosSeries"|
		OrbitaSeriesSource.checkValues(what, values);
		OrbitaSeriesSource.checkDurs(what, durs);
		OrbitaSeriesSource.checkCurves(what, curves)
	}

	// The same line, with a segment for the wait before its start.
	prFromZero { ^if(start == 0) { this } { this.class.prNew([values[0]] ++ values, [start] ++ durs, [\lin] ++ curves) } }

	prTimes { ^times ?? { times = ([start] ++ durs).integrate } }

	// `next` is the first break point after the time.
	prAt { |time, next|
		if(next == 0) { ^values[0] };
		if(next >= values.size) { ^values.last };
		^OrbitaCurve.at(curves[next - 1], values[next - 1], values[next], time - times[next - 1] / durs[next - 1])
	}

	// The levels at times that increase.
	prAtEach { |moments|
		var next = 0, size = this.prTimes.size;
		^moments.collect { |time|
			while { next < size and: { times[next] <= time } } { next = next + 1 };
			this.prAt(time, next)
		}
	}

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
