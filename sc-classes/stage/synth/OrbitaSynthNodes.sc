// The nodes of a ChaosSynth and the messages that steer them, live or in a score: a group with the
// voices, in a group for each MIDI channel, and after them one synth for the delay and the volume.
OrbitaSynthNodes {
	// The first bus gathers the voices. The other two take the sound when it has no `out`.
	const <numBuses = 3, <cutTime = 0.01;
	classvar synthDefs;
	var settings, firstBus, nextID, send, groupCommand, <group, channelGroups, voices;

	*voiceControls { ^#[shape, lock, attack, decay, sustain, octave, bendRange, glide] }
	*effectControls { ^#[volume, delayTime, delayFeedback, delayMix] }

	*synthDefs {
		^synthDefs ?? { synthDefs = [SynthDef(\orbitaVoice, { this.prVoice }), SynthDef(\orbitaEffects, { this.prEffects })] }
	}

	// `send` gets a time in seconds and a message. What all notes need has the time 0. `groupCommand`
	// makes the groups of voices.
	*new { |settings, firstBus, nextID, send, parent, out, groupCommand = "/g_new"|
		^super.newCopyArgs(settings, firstBus, nextID, send, groupCommand, nextID.value, ()).prOpen(parent, out)
	}

	// Where a ChaosPan hears it.
	quietBus { ^firstBus + 1 }

	// Returns the voice's node.
	start { |time, channel, controls|
		var id = nextID.value, system = ChaosOsc.systems.indexOf(settings[\system]);
		send.value(time, ["/s_new", \orbitaVoice, id, 1, this.prGroupOf(channel), \voiceBus, firstBus, \system, system]
			++ this.prPairs(this.class.voiceControls) ++ controls);
		^id
	}

	set { |time, id ... controls| send.value(time, ["/n_set", id] ++ controls) }

	setChannel { |time, channel ... controls| this.set(time, this.prGroupOf(channel), *controls) }

	update { |time, name|
		if((this.class.voiceControls ++ this.class.effectControls).includes(name)) { this.set(time, group, name, settings[name]) }
	}

	route { |out| this.set(0, group, \out, out ?? { this.quietBus }) }

	prOpen { |parent, out|
		send.value(0, ["/g_new", group, 0, parent]);
		send.value(0, [groupCommand, voices = nextID.value, 0, group]);
		send.value(0, ["/s_new", \orbitaEffects, nextID.value, 1, group, \voiceBus, firstBus, \out, out ?? { this.quietBus }]
			++ this.prPairs(this.class.effectControls))
	}

	prPairs { |names| ^names.collect { |name| [name, settings[name]] }.flatten }

	prGroupOf { |channel|
		^channelGroups[channel] ?? {
			channelGroups[channel] = nextID.value;
			send.value(0, [groupCommand, channelGroups[channel], 0, voices]);
			channelGroups[channel]
		}
	}

	// 1 until the control is raised; then it falls to 0, and `action` gets a trigger.
	*prFade { |name, action|
		var gone = Sweep.kr(0, NamedControl.kr(name, 0) / cutTime).min(1);
		action.value(Delay1.kr(gone) >= 1);
		^(gone * pi).cos + 1 / 2
	}

	*prVoice {
		var pitch = Lag.kr(\note.kr(69), \glide.kr(0)) + Lag.kr(\bend.kr(0) * \bendRange.kr(2) + (12 * \octave.kr(0)), 0.02);
		var sound = ChaosOsc.ar(\system.ir(0), pitch.midicps, Lag.kr(\shape.kr(0.5), 0.05), \lock.kr(1), \seed.ir(0));
		// The curves of a capacitor that charges towards a little past its goal.
		var env = Env([0, 1, \sustain.kr(1), 0], max([\attack.kr(0), \decay.kr(0), \release.kr(0)], [0.001, 0.005, 0.005]), [-1.7, -5, -5], 2);
		// The gate is open for the first block, or a note that ends in that block would never end.
		var level = EnvGen.ar(env, \gate.kr(1) + Impulse.kr(0), \level.ir(1), doneAction: Done.freeSelf);
		OffsetOut.ar(\voiceBus.ir(0), sound * level * this.prFade(\cut, FreeSelf.kr(_)))
	}

	*prEffects {
		var dry = In.ar(\voiceBus.ir(0)), time = Lag.kr(\delayTime.kr(0.3), 0.3);
		var echoes = CombC.ar(dry, 2, time, time * log(0.001) / log(Lag.kr(\delayFeedback.kr(0), 0.05).max(1e-9)));
		var fade = this.prFade(\close, { |isGone| Linen.kr(1 - isGone, 0, 1, 0, Done.freeGroup) });
		Out.ar(\out.kr(0), echoes * Lag.kr(\delayMix.kr(0), 0.05) + dry * (Lag.kr(\volume.kr(0).dbamp, 0.05) * fade) ! 2)
	}
}
