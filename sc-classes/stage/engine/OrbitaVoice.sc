// A source that sounds, from one start to its end. All but specFor is called from commits.
OrbitaVoice : OrbitaResource {
	// `node` is its group, or its one synth.
	var <spec, <node, <isStopping = false, <hasEnded = false, <>onEnd, feed, <gain = 1;
	// `time` is an OrbitaVoiceTime, once it has started.
	var <time;

	// Builds what plays this state. `last` is the spec that it has, if it has been prepared before.
	specFor { |state, output, seed, tempo, fadeIn, last| ^this.subclassResponsibility(thisMethod) }

	// Whether it can follow a change. If not, a new voice takes its place.
	canChange { ^this.subclassResponsibility(thisMethod) }

	// Returns its node.
	prStart { |parent| ^this.subclassResponsibility(thisMethod) }

	// Has it fade out. The gate is as OrbitaFade takes it.
	prRelease { |gate, seconds| ^this.subclassResponsibility(thisMethod) }

	prSendGain { |seconds| ^this.subclassResponsibility(thisMethod) }

	// For a voice that can change.
	prFollow { |seconds, last| }
	followHeld { |seconds| }
	setTempo { |tempo| }
	lanes { ^() }

	isPlaying { ^isStopping.not and: { hasEnded.not } }
	isSounding { ^node.notNil and: { hasEnded.not } }
	hasAnEnd { ^isStopping or: { time.hasAnEnd } }

	// Whether the server may free it at any moment.
	isEnding { ^isStopping or: { host.isPlaying.not } or: { time.update.endsWithin(1) } }

	follow { |newSpec, fadeTime|
		var last = spec;
		if(this.isPlaying.not) { ^this };
		spec = newSpec.retain;
		node !? { this.prFollow((fadeTime ? spec.state.fadeTime).max(OrbitaFade.cutTime), last) };
		last !? (_.release)
	}

	start {
		if(this.isPlaying.not) { ^this };
		time = OrbitaVoiceTime(host, spec.laps.repeats);
		node = this.prStart(spec.output.open).onEnd_(OrbitaCallback(this, \prEnd));
		host.claim(node)
	}

	// `fadeTime` is seconds, nil for the source's own, or \cut.
	stop { |fadeTime|
		var seconds;
		if(hasEnded or: { isStopping and: { fadeTime != \cut } }) { ^this };
		isStopping = true;
		if(node.isNil) { ^this.prEnd };
		seconds = OrbitaFade.secondsOf(fadeTime, spec.state.fadeTime);
		this.prStopNotes(seconds);
		this.prRelease(if(fadeTime == \cut) { OrbitaFade.cutGate } { 0 }, seconds);
		host.expectEnd(node, seconds + spec.travelTime)
	}

	// Scales all that it gives. Before it has started, that takes no time.
	setGain { |newGain, seconds = 0|
		if(newGain == gain) { ^this };
		gain = newGain;
		if(this.isSounding) { this.prSendGain(seconds) }
	}

	// The server has not started a synth that it cannot do without.
	fail { host.commitOnly(nil, OrbitaCallback(this, \stop, \cut)) }

	// For each new synth that has the user's code.
	codeArgs { ^OrbitaSeed.controls(host.nextGenerator) ++ spec.output.controls }

	hasten { |seconds| if(this.isSounding) { this.prHasten(-1 - seconds.max(OrbitaFade.cutTime)) } }

	// Returns the resource that feeds its sound, or nil.
	prFeed { ^feed = spec.state.input.feed(host, spec.seed, spec.clock) }

	// A note that began in a short fade would be a stray beat.
	prStopNotes { |seconds| if(seconds <= OrbitaFade.shortTime) { feed !? (_.stopNotes) } }

	prEnd {
		hasEnded = true;
		spec = OrbitaResource.swap(spec, nil);
		onEnd.value(this)
	}

	prHasten { |gate| host.sendQuietly(["/n_set", node.value, \gate, gate]) }
}
