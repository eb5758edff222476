// What a long render and a long performance of examples/opera.scd have in common: two lanes that
// keep time, probes that listen, and the report. A subclass has prPlay.
OrbitaSoak {
	// The largest step that is no click, the seconds of stillness that are no fault, and the part
	// by which memory may grow after the first ten minutes, or the first quarter of a shorter run.
	const <clickLimit = 0.002, stillLimit = 20, growthLimit = 0.1, blockRate = 750, mapDur = 0.37;
	var <seconds, <cues, <master, scratch, durs, memory, <lines, <isGood = true;

	// The piece, the probes and the edits make functions that last, so OrbitaCallback calls them.
	*new { |minutes| ^OrbitaCallback.call(super.newCopyArgs(minutes * 60), \init) }

	*numFigures { ^6 }

	run {
		protect {
			OrbitaCallback.call(this, \prPlay);
			this.prReportMemory
		} {
			scratch.delete
		}
	}

	init {
		var index = ChaosLSystem.ruleSet(\bursts, ratio: 1.6).timeIndex(3) / 10;
		var opera = Environment.make {
			~minutes = seconds / 60;
			~recording = OrbitaCallback.call(this, \prRecording);
			thisProcess.interpreter.executeFile(OrbitaTest.checkout +/+ "examples/opera.scd")
		};
		cues = opera[\cues];
		master = opera[\master];
		durs = index.wrapExtend((seconds / index.mean).asInteger);
		durs = durs.keep(durs.integrate.count(_ < (seconds - 3)));
		memory = Dictionary.new
	}

	// With no highs, which would pass for clicks.
	prRecording {
		var pan = ChaosPan([0], OrbitaTest.recording, 0.1).lane(\mix, 0).setOnce(4);
		var filter = { ReplaceOut.ar(0, BLowPass4.ar(BLowPass4.ar(In.ar(0), 3000), 3000)) };
		scratch = OrbitaScratch.new;
		^ChaosScore(4.2).add(0, pan).add(0, filter).renderSync(scratch.pathFor("recording.wav"))
	}

	prNumMapSteps { ^(seconds - 3 / mapDur).asInteger }

	// On channels 6 and 7, above the hall's. Each lane crosses 0.5 at every break point.
	prClocks {
		var series = ChaosSeries(#[0.25, 1].wrapExtend(durs.size + 2), [0.5] ++ durs, \hold);
		var map = ChaosSystem.logistic(3.2, 0.5130445);
		^[[series], [map, mapDur, 0.25, 1, \hold]].collect { |lane, i|
			ChaosPan([6 + i], { DC.ar(0.01) }, 0).lane(\mix, 0).lane(\pos, 0).lane(\level, *lane)
		}
	}

	// Before the master: blocks with a sample that is not finite, and each clock's blocks from its
	// first crossing to its last.
	prBefore {
		var kinds = CheckBadValues.ar(In.ar(0, 6), post: 0);
		var numBad = kinds.collect { |kind| (kind > 0) * (kind < 3) }.sum;
		var badBlocks = Integrator.kr(T2K.kr(numBad) > 0);
		^[badBlocks] ++ [durs.size, this.prNumMapSteps].collect { |count, i|
			var crossings = PulseCount.kr(HPZ1.kr(A2K.kr(In.ar(6 + i)) > 0.005).abs);
			Integrator.kr((crossings >= 1) * (crossings <= count))
		}
	}

	// After it: the peak above 15 kHz as the step that would leave as much, the peak, and the
	// level now.
	prAfter {
		var high = { |signal| BHiPass4.ar(BHiPass4.ar(signal, 15000), 15000) };
		var peak = { |signals| A2K.kr(RunningMax.ar(signals.abs.reduce(\max))) };
		var hall = In.ar(0, 6), step = Trig1.ar(TDelay.ar(Impulse.ar(0), 0.01), 0.1);
		var click = peak.(high.(hall)) / peak.([high.(step)]).max(0.01);
		^[click, peak.(hall), Amplitude.kr(hall, 0, 0.1).reduce(\max)]
	}

	prReport { |holds, format ... args|
		lines = lines.add(format.format(*args) ++ if(holds) { "" } { "  FAILED" });
		isGood = isGood and: holds
	}

	prReportProbes { |figures|
		var late = figures[1..2] - ([durs.sum, this.prNumMapSteps * mapDur] * blockRate);
		this.prReport(figures[0] == 0, "blocks with NaN or infinity: %", figures[0].asInteger);
		this.prReport(
			figures[3] < clickLimit, "largest click: a step of % (limit %)",
			figures[3].asStringPrec(2), clickLimit
		);
		this.prReport(
			figures[4].inclusivelyBetween(0.05, 0.900001), "peak: %", figures[4].round(0.001)
		);
		this.prReport(
			late.abs.maxItem <= 1,
			"lanes at the end: a series % and a map % blocks late, after % and % segments",
			*late.round(0.01) ++ [durs.size, this.prNumMapSteps]
		)
	}

	prReportStillness { |longest, count|
		this.prReport(
			longest < stillLimit, "longest that one of % sources stood still: % s (limit %)",
			count, longest.round(0.01), stillLimit
		)
	}

	// Of sclang, and of the server with this ID, or else of the one that sclang has started.
	prNoteMemory { |serverID|
		OrbitaShell.run("ps", "-A", "-o", "pid=,ppid=,rss=,comm=")[1].split($\n).do { |line|
			var words = line.split($ ).reject(_.isEmpty), name = words[3] !? (_.basename);
			var ids = words.keep(2).collect(_.asInteger), isOurs = ids.includes(thisProcess.pid);
			serverID !? { isOurs = [serverID, thisProcess.pid].includes(ids.first) };
			if(isOurs and: { #["sclang", "scsynth", "supernova"].includesEqual(name) }) {
				memory[name] = memory[name].add(words[2].asInteger / 1024)
			}
		}
	}

	prReportMemory {
		memory.keys.asArray.sort.do { |name|
			var sizes = memory[name], part = min(600 / seconds, 0.25);
			var peaks = sizes.clump((sizes.size * part).ceil.asInteger).collect(_.maxItem);
			this.prReport(
				sizes.maxItem <= (growthLimit + 1 * peaks[0]),
				"memory of %, the peak of every % minutes in MB: %",
				name, (seconds * part / 60).round(0.1), peaks.round(0.1).join(", ")
			)
		}
	}
}
