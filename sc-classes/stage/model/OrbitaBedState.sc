// A ChaosBed at one moment. `layout` is the one that its channels were made for.
OrbitaBedState : OrbitaSourceState {
	var <layout;

	*new { |layout| ^super.new.initLayout(layout) }

	initLayout { |aLayout| layout = aLayout }

	prRanges { ^(azimuth: #[-180, 180], level: #[0.25, 1], reverb: #[0, 0.6]) }

	hasPath { ^false }
	sendLane { ^\reverb }
	graphSeed { ^OrbitaSeed.mix(seed) }
	pannerKey { ^super.pannerKey ++ [layout] }
	feedsSubwoofers { ^layout.subwoofers.notEmpty or: { this.hasSubSend } }
	wrapPeriodOf { |name| ^if(name == \azimuth) { 360 } }
	defaultLane { |name| ^this.newLane(name, if(name == \level) { 1 } { 0 }) }

	// Its front.
	pointOf { |values, hall| ^OrbitaVector.fromPolar(values[\azimuth], 0, (hall ? layout).radius) }
	valuesAt { |point| ^(azimuth: OrbitaVector.toPolar(point.asFloat)[0]) }

	// The sound.

	input_ { |anInput|
		anInput !? (_.numChannels) !? this.prCheckCount(_);
		super.input_(anInput)
	}

	channels { |buffers|
		var channels = super.channels(buffers);
		this.prCheckCount(channels.size);
		^channels
	}

	// A mix would take a wire that a sound of 64 channels does not leave.
	mixOf { |channels| ^if(channels.size == 1) { channels[0] } }

	apart { |channels| ^channels }
	placesChannels { ^true }
	channelsOn { |bus| ^OrbitaBedChannels(layout, bus) }

	// The panner.

	pan { |channels ... args|
		if(channels.isArray) { channels = OrbitaBedChannels(layout, nil, channels) };
		super.pan(channels, *args)
	}

	prPlace { |channels, signals, level, out, sceneOutput|
		var hall = sceneOutput.layout, reverb = if(this.sends) { signals[\reverb] } { 0 };
		var lows = layout.subwoofers.collect { |channel|
			OrbitaSignal.sanitized(channels[channel] * level)
		};
		OrbitaBedOut.ar(hall, layout, signals[\azimuth], level, reverb, out,
			sceneOutput.sendBus ? 0, channels.bus, channels.signals);
		if(hall.channels == layout.channels and: { hall.subwoofers == layout.subwoofers }) {
			lows.do { |signal, i| Out.ar(out + layout.subwoofers[i], signal) }
		} {
			if(lows.notEmpty) { sceneOutput.toSubwoofers(lows.sum) }
		}
	}

	prCheckName { |name, controlNames|
		^OrbitaCheck.choice("ChaosBed lane name (or control of the source)", name,
			this.pannerLaneNames ++ controlNames)
	}

	prCheckCount { |count|
		var order = count.sqrt.asInteger - 1, hint;
		if(count == layout.numChannels) { ^this };
		if(layout.isAmbisonic and: { (order + 1).squared == count }) {
			if(order.inclusivelyBetween(1, SpeakerLayout.maxOrder)) {
				hint = ", such as SpeakerLayout.ambisonic(%)".format(order)
			}
		};
		OrbitaError.raise("ChaosBed source: it has % channel%, and its layout, %, has %. Give the "
			"layout that the sound was made for%, and not that of the hall where it is to play.",
			count, if(count == 1) { "" } { "s" }, layout, layout.numChannels, hint ? "")
	}
}

// Inside a graph: the channels of a bed, as signals or on the buses from `bus` up.
OrbitaBedChannels {
	var layout, <bus, <signals;

	*new { |layout, bus, signals|
		^super.newCopyArgs(layout, bus, signals !? { signals.collect(OrbitaSignal.audio(_)) })
	}

	at { |channel| ^if(signals.isNil) { In.ar(bus + channel) } { signals[channel] } }

	// What a microphone in the middle of its layout would pick up, but for the subwoofers.
	sum { ^if(layout.isAmbisonic) { this[0] } { layout.channels.sum(this[_]) } }
}
