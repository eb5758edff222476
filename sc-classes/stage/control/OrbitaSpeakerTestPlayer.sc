// Plays one run of a ChaosSpeakerTest. Its root has an envelope, and then a burst of noise for each
// turn, which ends by itself.
OrbitaSpeakerTestPlayer : OrbitaPlayer {
	const fadeTime = 0.05;
	// The part of a turn that sounds. The pause after it keeps one speaker apart from the next.
	const soundingPart = 0.8;
	// `channel` has the turn. `numTurns` is nil if it stays on one speaker.
	var <channel, channels, numTurns, buses, envelope, burst;

	init {
		channels = subject.channels;
		numTurns = subject.numTurns;
		channel = channels[0]
	}

	prepare {
		buses = host.controlBuses(#[gate, fade]);
		envelope = host.define {
			buses.write(\fade, OrbitaFade.kr(buses.kr(\gate), 1, fadeTime, 0, Done.freeGroup))
		};
		burst = host.define { this.prBurst };
		host.retainUntilEnd(burst);
		host.commit(nil, OrbitaCallback(this, \prStart))
	}

	stop {
		host.send(buses.setMsg(\gate, 0));
		host.expectEnd(host.root, fadeTime)
	}

	// With a length of 0 it goes on. A subwoofer gets only the bass.
	prBurst {
		var length = NamedControl.ir(\length, 0), isSubwoofer = NamedControl.ir(\isSubwoofer, 0);
		var noise = HPF.ar(PinkNoise.ar(NamedControl.ir(\level, 0)), 30);
		var gate = max(length <= 0, Sweep.kr(0, 1) < length);
		var gain = OrbitaFade.rise(fadeTime) * OrbitaFade.kr(gate, 1, fadeTime, 0, Done.freeSelf);
		noise = Select.ar(isSubwoofer, [noise, LPF.ar(LPF.ar(noise, 120), 120)]);
		Out.ar(NamedControl.ir(\out, 0), noise * (gain * buses.kr(\fade)))
	}

	prStart {
		host.send(buses.setMsg(\gate, 1, \fade, 1));
		OrbitaNode.synth(envelope, [], host.root);
		this.prTakeTurn(0)
	}

	prTakeTurn { |turn|
		if(host.isPlaying.not) { ^this };
		if(turn >= (numTurns ? inf)) {
			"ChaosSpeakerTest: done.".postln;
			^host.stop
		};
		channel = channels.wrapAt(turn);
		subject.postTurn(channel);
		OrbitaNode.synth(burst, [
			\out, subject.outlets.bus + channel,
			\level, subject.amplitudeOn(channel),
			\isSubwoofer, subject.speakerOn(channel).isSubwoofer.binaryValue,
			\length, if(numTurns.isNil) { 0 } { subject.dur * soundingPart - fadeTime }
		], host.root);
		numTurns !? { host.later(subject.dur, OrbitaCallback(this, \prTakeTurn, turn + 1)) }
	}
}
