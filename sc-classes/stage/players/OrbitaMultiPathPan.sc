// A ChaosPan whose sound goes along several branches at once, each with lanes of its own.
OrbitaMultiPathPan : ChaosPan {
	*prNew { ^this.newCopyArgs.init(OrbitaPanState.new) }

	path_ {
		OrbitaError.raise("%: its channels are those that it was made with. Make a new one for "
			"others.", this.class.name)
	}

	prLaneNumbered { |stem, number| ^(stem ++ number).asSymbol }
}

// One source on several arrays of speakers at once, with a position on each.
ChaosArrayPan : OrbitaMultiPathPan {
	*new { |arrays, source, fadeTime = 0.1, seed = 0|
		^this.prNew.initArrays(arrays).source_(source).fadeTime_(fadeTime).seed_(seed)
	}

	arrays { ^state.branches.collect(_.path).deepCopy }

	follow { |vectors|
		var series = if(vectors.isKindOf(ChaosVectors)) { vectors.series };
		var count = state.branches.size;
		if(series.size != count) {
			OrbitaCheck.refuse("ChaosArrayPan follow", vectors,
				"ChaosVectors with a coordinate for each of the % arrays".format(count))
		};
		this.prChange { series.do { |each, i| this.lane(state.branches[i].posLane, each) } }
	}

	initArrays { |rows|
		if(rows.isKindOf(SpeakerLayout)) { rows = rows.matrix };
		if(
			OrbitaCheck.isList(rows).not
			or: { rows.size.inclusivelyBetween(1, 64).not }
			or: { rows.every(OrbitaCheck.isList(_)).not }
		) {
			OrbitaCheck.refuse("ChaosArrayPan arrays", rows,
				"a SpeakerLayout, or an Array of 1 to 64 paths")
		};
		state.setBranches(rows.collect { |row, i|
			var path = OrbitaPath.check("ChaosArrayPan", row.reject(_.isNil));
			OrbitaPathBranch(path, this.prLaneNumbered("pos", i))
		}, #[pos])
	}
}

// One source in stereo fields: pairs of speakers that form and dissolve on a schedule.
ChaosFieldPan : OrbitaMultiPathPan {
	const <maxFields = 256;

	*new { |source, fadeTime = 0.1, seed = 0|
		var pan = this.prNew;
		pan.state.setBranches([], #[pos, spread]);
		^pan.source_(source).fadeTime_(fadeTime).seed_(seed)
	}

	pairs { ^state.branches.collect(_.path).deepCopy }

	// All of it is set, or none.
	field { |pair, start = 0, duration = 4, pos, dur, fade = 0.5|
		var branch = this.prNextBranch(pair), envelope;
		OrbitaCheck.time("ChaosFieldPan start", start);
		OrbitaCheck.duration("ChaosFieldPan fade", fade);
		fade = fade.min(OrbitaCheck.duration("ChaosFieldPan duration", duration) / 2);
		envelope = ChaosSeries([0, 1, 1, 0], [fade, max(duration - (2 * fade), 1e-9), fade], \wel);
		if(pos.isKindOf(ChaosSeries) or: { pos.isKindOf(Env) }) {
			pos = OrbitaSeriesSource.asSeries(pos).translate(start)
		};
		this.prChange {
			state.setBranches(state.branches ++ [branch], #[pos, spread]);
			this.lane(branch.gainLane, envelope.translate(start)).lane(branch.posLane, pos, dur)
		}
	}

	prNextBranch { |pair|
		var number = state.branches.size;
		if(OrbitaCheck.isList(pair).not or: { pair.size != 2 }) {
			OrbitaCheck.refuse("ChaosFieldPan pair", pair, "an Array of two channels")
		};
		if(number == maxFields) {
			OrbitaError.raise("ChaosFieldPan: it has % fields, which is the limit.", maxFields)
		};
		^OrbitaPathBranch(OrbitaPath.check("ChaosFieldPan", pair),
			this.prLaneNumbered("pos", number), this.prLaneNumbered("gain", number))
	}
}

// One source with a lane for each speaker's own gain.
ChaosMatrixPan : OrbitaMultiPathPan {
	*new { |channels, source, fadeTime = 0.1, seed = 0|
		^this.prNew.initChannels(channels).source_(source).fadeTime_(fadeTime).seed_(seed)
	}

	gains { |source, durs = 1, curves = \sin, size|
		this.lanes(this.path, source, durs, curves, size)
	}

	initChannels { |channels|
		if(channels.isKindOf(SpeakerLayout)) {
			channels = OrbitaLayoutCheck.hasSpeakers("as a matrix of gains", channels).channels
		};
		if(channels.isKindOf(Array)) { channels = channels.flat.reject(_.isNil) };
		channels = OrbitaPath.check("ChaosMatrixPan", channels).as(Set).asArray.sort;
		state.setBranches(channels.collect { |channel|
			OrbitaPathBranch([channel], nil, this.prLaneName(channel))
		}, #[pos, spread])
	}

	prLaneName { |name|
		^if(name.isInteger) { this.prLaneNumbered("gain", name) } { super.prLaneName(name) }
	}
}
