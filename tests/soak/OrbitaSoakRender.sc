// The probes measure all six channels in the server, and only their figures go to the file.
OrbitaSoakRender : OrbitaSoak {
	prPlay {
		var buses = this.prPositionBuses, count = this.class.numFigures + 1;
		var score = ChaosScore(seconds).server_(OrbitaTest.kind).numChannels_(1);
		var lastBlock = (seconds * 48000).asInteger - 64, last, figures;
		score.onProgress = OrbitaCallback(this, \prNoteMemory).asFunction;
		([cues] ++ this.prClocks).do(score.add(0, _));
		score.add(0, SynthDef(\before, { ReplaceOut.kr(0, this.prBefore) }));
		score.add(0, ["/s_new", \before, 500, 1, 1]);
		// A ChaosMaster would limit only the file's one channel.
		score.add(0, SynthDef(\master, { OrbitaLimiter.ar(0, 6, master.level, master.ceiling) }));
		score.add(0, ["/s_new", \master, 502, 1, 0]);
		score.add(0, SynthDef(\after, {
			var all = In.kr(0, 3) ++ this.prAfter ++ this.prStillness(buses);
			ReplaceOut.ar(0, Select.ar(Phasor.ar(0, 1, 0, count), all.collect(K2A.ar(_))))
		}));
		score.add(0.1, ["/s_new", \after, 501, 1, 0]);
		last = OrbitaAudio.read(score.renderSync(scratch.pathFor("soak.w64")), lastBlock).first;
		figures = last.as(Array).keep(count).rotate(lastBlock - 4800 % count);
		this.prReportProbes(figures);
		this.prReportStillness(figures.last, buses.size);
		this.prReport(figures[5] < 0.01, "level after the last cue: %", figures[5].asStringPrec(2))
	}

	// For each source that sounds before the last cue, the buses of the lanes that move it.
	prPositionBuses {
		var builder = OrbitaScoreBuilder.dryRun([cues], cues.list.last.time);
		^builder.hosts[0].player.sourcePlayers.collect { |player|
			var lanes = player.voice.lanes.select { |slot, name|
				"^(pos|gain|azimuth|orbitaPath)".matchRegexp(name.asString)
				and: { slot.spec.numbers.isNil }
			};
			lanes.values.collect(_.firstBus)
		}
	}

	// From each source's start to the last cue.
	prStillness { |buses|
		^buses.collect { |some|
			var moves = some.sum { |bus| HPZ1.kr(In.kr(bus)).abs } > 0;
			var hasMoved = SetResetFF.kr(moves), isStill = 1 - moves;
			var isOn = hasMoved * (Sweep.kr < cues.list.last.time);
			RunningMax.kr(Sweep.kr(isStill) * isStill * isOn) + (1000 * (1 - hasMoved))
		}.reduce(\max)
	}
}
