// The graphs of the synths of an OrbitaGroupVoice.
OrbitaVoiceGraph {
	// How long a lane takes to follow a change of the value that holds it.
	const followTime = 0.03;
	// A wider sound gives its channels apart only if it was built to.
	const mostSpareTaps = 32;
	// A SynthDef has at most 255 controls, so in a wider sound several channels share a tap.
	const mostTaps = 128;

	// It fades the voice, counts its laps, and frees its group. The current synth of each slot
	// sends a pulse, so one that frees itself ends the voice.
	*envelope { |laps, fadeIn|
		var voice = OrbitaControlBuses.voice, pace = voice.kr(\lapPace), pulses = voice.kr(\pulses);
		var rise, gate, fall;
		voice.write(\pulses, pulses < 0);
		laps.restart(pace) !? voice.write(\restart, _);
		rise = OrbitaFade.rise(fadeIn);
		gate = NamedControl.kr(\gate, 1).min(voice.kr(\gate));
		fall = OrbitaFade.kr(gate, laps.gate(pace), voice.kr(\fadeTime), voice.kr(\stay),
			Done.freeGroup, HPZ1.kr(pulses) < 0);
		voice.write(\fade, rise * fall * OrbitaGlide.kr(*voice.kr(\gain, 2)))
	}

	// Returns the args for the lane's numbers, and whether it is at audio rate.
	*lane { |lane, wrapPeriod, hasLaps, seed, feedBus|
		var voice = OrbitaControlBuses.voice, controls = OrbitaLaneControls(voice.kr(\tempo));
		var restart, signals;
		if(lane.isCode) { OrbitaSeed.inGraph(seed) };
		restart = if(hasLaps) { voice.kr(\restart) };
		signals = lane.signal(restart, wrapPeriod, controls, feedBus).asArray;
		this.prWriteLane(signals, wrapPeriod ? 0);
		^[controls.args, signals.rate == \audio]
	}

	// The same args for a lane of the same form, without the cost of finishing a SynthDef.
	*laneArgs { |lane, lastArgs|
		var controls = OrbitaLaneControls(1), outer = UGen.buildSynthDef;
		protect {
			SynthDef.newCopyArgs.initBuild;
			lane.signal(nil, nil, controls)
		} {
			UGen.buildSynthDef = outer
		};
		^controls.args.collect { |value, i| if(i.even) { lastArgs[i] } { value } }
	}

	*feedClock { |hasLaps|
		var voice = OrbitaControlBuses.voice;
		OrbitaFeedGraph.clock(voice.kr(\tempo), if(hasLaps) { voice.kr(\restart) })
	}

	// A lane that stands still, and glides when it is set.
	*number { |width, wrapPeriod|
		var goal = NamedControl.kr(\orbitaValue, 0 ! width);
		var seconds = NamedControl.kr(\orbitaGlide, 0);
		var start = NamedControl.ir(\orbitaFrom, 0 ! width);
		this.prWriteLane(OrbitaGlide.kr(goal, seconds, wrapPeriod, start).asArray, wrapPeriod)
	}

	// It gives its mix, unless it is a bed's. Returns how many channels it has, and whether it can
	// give them apart as well, which lets keepChannels be switched while it plays on.
	*sound { |state, buffers, seed|
		var channels, sound, gain, hasTaps, numOwn;
		OrbitaSeed.inGraph(seed);
		channels = state.channels(buffers);
		numOwn = UGen.buildSynthDef.children.size;
		sound = state.mixOf(channels, buffers);
		gain = OrbitaXFadeSlot.gain(OrbitaControlBuses.slot, true, 0,
			NamedControl.ir(\orbitaAtOnce, 0));
		sound !? { Out.ar(NamedControl.ir(\orbitaOut, 0), OrbitaSignal.sanitized(sound) * gain) };
		hasTaps = channels.size > 1
		and: { state.placesChannels or: { this.prCanSpareTaps(channels) } };
		if(hasTaps) { this.prTap(state.apart(channels, buffers), gain) };
		if(sound.isNil) { this.prPutControlsFirst(numOwn) };
		^[channels.size, hasTaps]
	}

	// The args that have a sound give its channels to these buses, or with `isOn` false nothing.
	*tapArgs { |buses, isOn|
		var args = this.prByTap(buses).collect { |some, i| [this.prTapName(i), some[0]] };
		^args.flatten ++ [\orbitaTaps, isOn.binaryValue]
	}

	// The first controls are the values of `lanes`, or for those in `audioNames` their audio buses.
	*panner { |state, output, lanes, audioNames, numChannels|
		var widths = lanes.collect(_.width);
		var controls = NamedControl.kr(\orbitaLanes, 0 ! widths.sum).asArray.clumps(widths);
		var voice = OrbitaControlBuses.voice, signals = IdentityDictionary.new, channels, fade;
		lanes.do { |lane, i|
			signals[lane.name] = if(audioNames.includes(lane.name)) {
				In.ar(controls[i][0], lane.width)
			} {
				controls[i].unbubble
			}
		};
		channels = state.channelsOn(NamedControl.ir(\orbitaSound, 0), numChannels);
		fade = OrbitaXFadeSlot.gain(OrbitaControlBuses.slot, true, voice.kr(\stay),
			NamedControl.ir(\orbitaAtOnce, 0));
		// One whose sound is fading out by itself lingers, and falls only at the last moment.
		fade = min(fade * OrbitaGlide.kr(NamedControl.kr(\orbitaLinger, 1), followTime), 1);
		output.pan(state, channels, signals, voice.kr(\fade) * fade)
	}

	// Whether taps would leave the mix as it is. SynthDef merges arithmetic into the mix unless
	// something else reads it, and some of that changes the order of the sum.
	*prCanSpareTaps { |channels|
		var merged = if(channels.size > 4) { #['+', '*', neg] } { #['+'] };
		^channels.size <= mostSpareTaps and: {
			channels.every { |each|
				each.isKindOf(Sum3).not and: { merged.includes(each.tryPerform(\operator)).not }
			}
		}
	}

	*prTap { |channels, gain|
		gain = gain * NamedControl.kr(\orbitaTaps, 0);
		this.prByTap(channels).do { |some, i|
			Out.ar(NamedControl.kr(this.prTapName(i), 0),
				some.collect(OrbitaSignal.sanitized(_)) * gain)
		}
	}

	*prByTap { |channels| ^channels.clump((channels.size / mostTaps).ceil.asInteger) }

	// A channel holds a wire until it has been written. With its gain and its bus worked out ahead
	// of the sound's own UGens, that is as soon as it has been made.
	*prPutControlsFirst { |numOwn|
		var def = UGen.buildSynthDef, later = def.children.drop(numOwn);
		var controls = later.select { |ugen| ugen.rate != \audio };
		var sounds = later.select { |ugen| ugen.rate == \audio };
		def.children = controls ++ def.children.keep(numOwn) ++ sounds;
		def.indexUGens
	}

	*prTapName { |index| ^("orbitaTap" ++ index).asSymbol }

	// A newer lane has run already, and this one gives way to what that has written. One at audio
	// rate has buses of its own as well, and its panner gives way.
	*prWriteLane { |signals, wrapPeriod|
		var width = signals.size, slot = OrbitaControlBuses.slot(width);
		var isAudio = signals.rate == \audio;
		var hold = OrbitaGlide.kr(slot.kr(\hold), slot.kr(\holdSeconds), 0,
			NamedControl.ir(\orbitaHold, 0));
		var held = OrbitaGlide.kr(slot.kr(\held, width), hold.sign * followTime, wrapPeriod);
		var stay = if(isAudio) { OrbitaControlBuses.voice.kr(\stay) } { 0 };
		var gain = OrbitaXFadeSlot.gain(slot, false, stay);
		var values = signals.collect(OrbitaSignal.control(_)), newer;
		if(isAudio) {
			Out.ar(NamedControl.ir(\orbitaOut, 0),
				(held - signals * hold + signals).collect(OrbitaSignal.audio(_)))
		};
		newer = slot.kr(\value, width);
		values = OrbitaBlend.kr(values, held, hold, wrapPeriod);
		slot.write(\value, OrbitaBlend.kr(newer, values, gain, wrapPeriod))
	}
}
