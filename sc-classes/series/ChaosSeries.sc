// Values, with a duration and a curve for the segment between each two. Immutable.
ChaosSeries {
	const <maxSize = 10000000, <defaultSize = 65;
	var values, durs, curves, <start = 0, times;

	*new { |values, durs = 1, curves = \lin, size|
		size = size ?? { OrbitaSeriesSource.sizeOf(values, durs, curves) ? defaultSize };
		size = OrbitaCheck.whole("ChaosSeries size (the number of values)", size, 1, maxSize);
		values = OrbitaSeriesSource.take("values", values, size);
		if(durs.isKindOf(ChaosSystem)) { durs = Pchaos.durationsOf(durs) };
		durs = OrbitaSeriesSource.take("durs", durs, size - 1);
		curves = OrbitaSeriesSource.take("curves", curves, size - 1);
		OrbitaSeriesSource.checkAll("ChaosSeries", values, durs, curves);
		^this.newUnchecked(values, durs, curves)
	}

	// An Env's levels, times and curves. A time of 0, which is a jump, becomes a nanosecond.
	*fromEnv { |env|
		var durs = env.times.collect { |time| if(time == 0) { 1e-9 } { time } };
		^this.new(env.levels, if(durs.isEmpty) { 1 } { durs }, env.curves)
	}

	*read { |path, values, times, durs, curves, separator, decimal, headerLine, timeUnit, dateOrder|
		var text, table, wantsColumns = separator.notNil or: { [times, durs].any(_.isNumber) };
		path = OrbitaFile.checkExists("ChaosCSV", path);
		text = OrbitaCSVTable.readText(path);
		if(wantsColumns.not and: { OrbitaReaperFile.recognizes(text) }) {
			^OrbitaReaperFile(path, text).read(values)
		};
		table = OrbitaCSVTable.parse(path, text, separator, decimal, headerLine);
		^OrbitaSeriesFile(table, timeUnit, dateOrder).read(values, times, durs, curves)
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
		^this.prAt(OrbitaCheck.number("ChaosSeries time", time), this.indexAfter(time))
	}

	asEnv {
		var whole = this.fromZero;
		if(whole.size == 1) { ^Env(values ++ values, [0]) };
		^Env(whole.values, whole.durs, whole.curves)
	}

	asStream { ^Routine(OrbitaCallback(this, \embedInStream).asFunction) }

	embedInStream { |inval|
		values.do { |value| inval = value.yield };
		^inval
	}

	plot { |name = "ChaosSeries", bounds, size = 1200|
		^OrbitaCallback.call(this, \prPlot, name, bounds ?? { Rect(100, 100, 800, 400) }, size)
	}

	kr { |reset = 0, loop = false, doneAction = 0, buffer|
		^this.prPlay(\control, reset, loop, doneAction, buffer)
	}

	ar { |reset = 0, loop = false, doneAction = 0, buffer|
		^this.prPlay(\audio, reset, loop, doneAction, buffer)
	}

	asBuffer { |server, action| ^OrbitaSeriesTable(this).asBuffer(server ? Server.default, action) }

	== { |that| ^this.compareObject(that, #[values, durs, curves, start]) }
	hash { ^this.instVarHash(#[values, durs, curves, start]) }

	storeArgs { ^[this.values, this.durs, this.curves] }

	storeOn { |stream|
		var arrays = this.storeArgs.collect { |array|
			"[%]".format(array.collect(OrbitaDouble.code(_)).join(", "))
		};
		stream << "ChaosSeries(" << arrays.join(", ") << ")";
		if(start > 0) { stream << ".translate(" << OrbitaDouble.code(start) << ")" }
	}

	printOn { |stream|
		stream << "ChaosSeries(" << values.size << " values, " << this.duration << " s)"
	}

	// For Orbita's own classes.

	// It keeps the Arrays that it is given, so the caller must not change them afterwards.
	*newUnchecked { |values, durs, curves, start = 0|
		^super.newCopyArgs(values, durs, curves, start.asFloat)
	}

	// The same line, with a segment for the wait before its start.
	fromZero {
		if(start == 0) { ^this };
		^this.class.newUnchecked([values[0]] ++ values, [start] ++ durs, [\lin] ++ curves)
	}

	// The levels at times that increase.
	atEach { |moments|
		var next = 0, size = this.prTimes.size;
		^moments.collect { |time|
			while { next < size and: { times[next] <= time } } { next = next + 1 };
			this.prAt(time, next)
		}
	}

	timeAt { |index| ^this.prTimes[index] }

	// The first break point after this time, by bisection.
	indexAfter { |time|
		var low = 0, high = this.prTimes.size, middle;
		while { low < high } {
			middle = (low + high) div: 2;
			if(times[middle] <= time) { low = middle + 1 } { high = middle }
		};
		^low
	}

	prTimes { ^times ?? { times = ([start] ++ durs).integrate } }

	// `next` is the first break point after the time.
	prAt { |time, next|
		var phase;
		if(next == 0) { ^values[0] };
		if(next >= values.size) { ^values.last };
		phase = (time - times[next - 1]) / durs[next - 1];
		^OrbitaCurve.at(curves[next - 1], values[next - 1], values[next], phase)
	}

	prPlay { |rate, reset, loop, doneAction, buffer|
		var ugens = OrbitaSeriesGen.multiNew(rate, buffer ?? { OrbitaSeriesTable(this).inGraph },
			reset, loop, doneAction);
		[ugens].flat.do(_.series_(this));
		^ugens
	}

	prPlot { |name, bounds, size|
		var plotter = Plotter(name, bounds);
		var duration = this.duration.max(1e-9);
		var lowest = values.minItem, highest = values.maxItem;
		var margin = if(highest > lowest) { (highest - lowest) / 20 } { 1 };
		plotter.value = Array.fill(size, { |i| this.at(duration * i / (size - 1)) });
		plotter.specs = ControlSpec(lowest - margin, highest + margin);
		plotter.domainSpecs = ControlSpec(0, duration, units: "s");
		plotter.axisLabelX = "seconds";
		plotter.axisLabelY = "value";
		^plotter.refresh
	}
}
