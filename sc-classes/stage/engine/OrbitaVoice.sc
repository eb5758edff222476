// One run of a ChaosSource, from its start to its end. A subclass has planFor, prStart, prFollow and
// prRelease. All but planFor belong to commits.
OrbitaVoice : OrbitaResource {
	var <plan, <group, <isStopping = false, <hasEnded = false, <>onEnd;

	isPlaying { ^isStopping.not and: { hasEnded.not } }
	isSounding { ^group.notNil and: { hasEnded.not } }

	// Whether a change takes a new voice.
	isRigid { ^false }

	follow { |newPlan, fadeTime|
		var last = plan;
		if(this.isPlaying.not) { ^this };
		plan = newPlan.hold;
		group !? { this.prFollow((fadeTime ? plan.source.fadeTime).max(OrbitaFade.cutTime), last) };
		last !? (_.release)
	}

	start {
		if(this.isPlaying.not) { ^this };
		group = this.prStart(plan.place.open).onEnd_ { this.prEnd };
		host.claim(group)
	}

	// `fadeTime` is nil for the source's own, or \cut.
	stop { |fadeTime|
		if(hasEnded or: { isStopping and: { fadeTime != \cut } }) { ^this };
		isStopping = true;
		if(group.isNil) { ^this.prEnd };
		this.prRelease(if(fadeTime == \cut) { OrbitaFade.cutGate } { 0 }, fadeTime = if(fadeTime == \cut) { OrbitaFade.cutTime } { fadeTime ? plan.source.fadeTime });
		host.expectEnd(group, fadeTime + plan.place.travelOf(plan.source))
	}

	fail { host.commitOnly(\prompt, { this.stop(\cut) }) }

	followHands { }
	setTempo { }
	lanes { ^() }

	codeArgs { ^OrbitaSeed.controls(host.nextGenerator) ++ plan.place.controls }

	prEnd {
		hasEnded = true;
		plan = OrbitaResource.swap(plan, nil);
		onEnd.value(this);
		onEnd = nil
	}
}

// The whole source in one synth, for a server that has too few nodes or buses for more.
OrbitaSingleSynthVoice : OrbitaVoice {
	isRigid { ^true }

	planFor { |source, place, seed, tempo, fadeIn| ^OrbitaWholePlan(host, source.shallowCopy, place, seed, tempo, fadeIn) }

	prStart { |parent|
		var feed = plan.source.prInput.feed(host, plan.seed, plan.source.clock);
		^OrbitaNode.synth(plan.value, this.codeArgs ++ feed[0] ++ [\gate, 1], parent, plan.place.addAction, nil, [this, plan] ++ feed[1])
	}

	prRelease { |gate, seconds| host.sendQuietly(["/n_set", group.value, \gate, if(seconds == plan.source.fadeTime) { gate } { -1 - seconds }]) }
}

OrbitaWholePlan : OrbitaResource {
	var <source, <place, <seed;

	*new { |host, source, place, seed, tempo, fadeIn|
		var def = host.define({ OrbitaWholeGraph.build(source, place, host.buffers, seed, tempo, fadeIn) }, seed);
		source.prCheckControls(def.usersControls.collect { |control| control.name.asSymbol });
		^super.new(host, def, nil, [def, place]).prInit(source, place, seed)
	}

	prInit { |aSource, aPlace, aSeed|
		source = aSource;
		place = aPlace;
		seed = aSeed
	}
}
