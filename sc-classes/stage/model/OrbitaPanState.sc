// A ChaosPan at one moment. Its sound goes along one path, or along several branches at once.
OrbitaPanState : OrbitaSourceState {
	// With several branches, `path` has the channels of all of them.
	var <path, <branches, ranges, <>closed = false, <>law = \power, <>bus = 0;

	*usualRanges {
		^(
			pos: #[0, 1], spread: #[1.5, 4], level: #[0.25, 1],
			mix: #[0, 0.6], room: #[0.1, 0.9], damp: #[0.1, 0.9]
		)
	}

	init {
		super.init;
		ranges = this.class.usualRanges
	}

	path_ { |channels|
		path = channels;
		branches = [OrbitaPathBranch(path, \pos)]
	}

	// `unused` are the names of the usual lanes that it does not have.
	setBranches { |someBranches, unused|
		branches = someBranches;
		path = branches.collect(_.path).flatten.as(Set).asArray.sort;
		ranges = this.class.usualRanges;
		unused.do(ranges.removeAt(_));
		branches.do { |branch| branch.laneNames.do { |name| ranges[name] = #[0, 1] } }
	}

	input {
		if(branches.isEmpty) {
			OrbitaError.raise("% has no field. Give it one with the method field.", owner.name)
		};
		^super.input
	}

	prRanges { ^ranges }
	prSpanRange { ^#[0, 1] }

	hasPath { ^true }
	numChannels { ^(path.maxItem ? -1) + 1 }
	sendLane { ^\mix }
	pannerKey { ^super.pannerKey ++ [closed, law] ++ branches.collect(_.path) }

	// Pans on different paths differ even when their seeds are the same.
	graphSeed { ^OrbitaSeed.mix(seed, *path) }

	wrapPeriodOf { |name|
		^if(closed and: { branches.any { |branch| branch.posLane == name } }) { 1 }
	}

	defaultLane { |name, graphSeed|
		var value = (spread: 2, level: 1, mix: 0.15, room: 0.5, damp: 0.5)[name];
		if(name == \span) { value = branches.collect(_.usualSpan(closed)).minItem ? 0.5 };
		if(value.notNil) { ^this.newLane(name, value) };
		if(name != \pos) { graphSeed = OrbitaSeed.mix(graphSeed, *name.ascii) };
		^this.prWandering(name, graphSeed)
	}

	valuesAt { |point, layout| ^OrbitaPathGeometry(branches, closed, layout).valuesAt(point) }

	// A pan that plays alone has a reverberator of its own. In a scene it sends to the scene's.
	prPlace { |channels, signals, level, out, sceneOutput|
		var angle, send;
		case
			{ this.sends.not } { }
			{ sceneOutput.isNil } { channels = this.prWithReverb(channels, signals) }
			{
				angle = signals[\mix].clip(0, 1) * 0.5pi;
				send = channels.sum * (level * angle.sin * this.prLoudness(signals));
				Out.ar(sceneOutput.sendBus, OrbitaSignal.sanitized(send));
				level = level * angle.cos
			};
		if(this.prHaveGains.not) { level = level / branches.size.sqrt };
		branches.do { |branch, i|
			var sounds = if(branch.posLane.isNil) { [this.prShare(channels, i, signals[\span])] };
			sounds = sounds ? channels;
			branch.pan(sounds, this.prOffsets(sounds.size), signals, level, out, closed, law)
		}
	}

	// The channels share one reverberator.
	prWithReverb { |channels, signals|
		var mix = signals[\mix], hall = signals.atAll(#[room, damp]), angle, wet;
		if(channels.size == 1) { ^[OrbitaReverb.ar(channels[0], mix, *hall)] };
		angle = mix.clip(0, 1) * 0.5pi;
		wet = OrbitaReverb.ar(channels.sum, 1, *hall) * (angle.sin / channels.size);
		^channels * angle.cos + wet
	}

	// For a branch that is one speaker. At a span of 1 the speakers take the channels in their
	// order, and at 0 each has the mix.
	prShare { |channels, index, span|
		var mix = channels.sum, place, own;
		if(channels.size == 1 or: { branches.size == 1 }) { ^mix };
		place = index / branches.lastIndex * channels.lastIndex;
		own = channels.sum { |channel, i| channel * max(1 - (place - i).abs, 0) } * channels.size;
		^own - mix * span.clip(0, 1) + mix
	}

	prHaveGains { ^branches[0].gainLane.notNil }

	// The amplitude of all channels together, at a level of 1.
	prLoudness { |signals|
		if(this.prHaveGains.not) { ^1 };
		^branches.collect { |branch| signals[branch.gainLane].squared }.sum.sqrt
	}
}
