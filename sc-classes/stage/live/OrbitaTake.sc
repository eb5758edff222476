// One live run of a pan, a scene or a master, which follows the changes to it.
OrbitaTake : OrbitaLiveHost {
	// Nodes and buses that are left for cross-fades and for others.
	const reserve = 64;
	// `outerProxy` is the NodeProxy that it is the source of, if any. `heeded` are clocks and NodeProxies.
	var <subject, ownTeam, outerProxy, <run, heeded, room, isStopping = false, lastWarning;

	// `onStart` gets the time of the start, if nothing has stopped it before.
	*new { |subject, team, server, outerProxy, fadeTime, onStart, onEnd| ^super.new(server).prStart(subject, team, outerProxy, fadeTime, onStart, onEnd) }

	isPlaying { ^isStopping.not and: { isOver.not } }
	proxy { ^outerProxy ?? { run.place !? (_.proxy) } }

	stop { |fadeTime, time|
		if(isOver or: { isStopping and: { fadeTime != \cut } }) { ^this };
		isStopping = true;
		if(root.isNil) { ^this.finish };
		this.commitOnly(time ?? { if(fadeTime == \cut) { \prompt } }, { run.stop(fadeTime) })
	}

	finish {
		OrbitaTransaction.listeners.remove(this);
		heeded.do(_.removeDependant(this));
		super.finish
	}

	// For OrbitaTransaction.

	follow { |objects, fadeTime| if(this.isPlaying and: { run.isAffectedBy(objects) }) { this.change { this.prUpdate(fadeTime) } } }

	followHands { |source, seconds|
		var tracks = if(this.isPlaying) { run.tracks.select { |pair| pair[0] === source } } ? [];
		if(tracks.notEmpty) { this.commitOnly(\prompt, { tracks.do { |pair| pair[1].voice !? (_.followHands(seconds)) } }) }
	}

	// A clock has changed its tempo, or a NodeProxy perhaps its bus. A graph that is being built can make
	// a NodeProxy take a bus, and then has that bus already.
	update { |changer, what|
		case
			{ this.isPlaying.not } { }
			{ what == \tempo } { this.commitOnly(nil, { run.tracks.do { |pair| pair[1].voice !? (_.setTempo(pair[0].prTempo(run.outer))) } }) }
			{ changer.isKindOf(NodeProxy) and: { this.isPreparing.not } and: { run.isStale } } { try { this.change { this.prUpdate } } { |error| error.reportError } }
	}

	// For the run.

	team { ^ownTeam.takes }
	plays { |entry| ^ownTeam.serverOf(subject, entry) === server }
	busKey { |bus| ^OrbitaServerPool.busKey(ownTeam.servers.indexOf(server), bus) }
	outerPlace { ^subject.prOuterPlace(outerProxy !? { outerProxy.group.nodeID } ?? { server.defaultGroupID }) }
	outputBus { |aSubject| ^outerProxy !? (_.index) ?? { aSubject.bus } }
	numOutputs { ^server.options.numOutputBusChannels }
	busOf { |synth| ^synth.prLive.nodes.quietBus }
	playPattern { |pattern, seed, clock| ^OrbitaLivePattern(this, pattern, seed, clock) }

	placeFor { |pan, last|
		if(outerProxy.isNil) { ^OrbitaProxyOutput.for(this, pan, last) };
		this.prCheckWidth(pan);
		^last ?? { OrbitaProxyPlace(this, outerProxy) }
	}

	listenTo { |proxy| this.prHeed(proxy.wakeUp) }

	// The channels that can be heard from the subject's bus on. Beyond the outputs lie buses that others own.
	heard { |aSubject, channels|
		var numOutputs = server.options.numOutputBusChannels, first = this.outputBus(aSubject), needed = first + aSubject.numChannels;
		var heard = if(first >= numOutputs) { channels } { channels.select { |channel| channel + first < numOutputs } };
		outerProxy !? { this.prCheckWidth(aSubject) };
		if(heard.size < channels.size and: { needed != lastWarning }) {
			lastWarning = needed;
			"%: the server has % outputs, so the higher channels are silent. Set s.options.numOutputBusChannels = % and reboot%."
			.format(aSubject.class.name, numOutputs, needed, if(aSubject.isKindOf(ChaosScene)) { ", or set the scene's foldDown to true" } { "" }).warn
		};
		^heard
	}

	checkInput { |input, outputs|
		var source = input.source, what = "% source".format(subject.class.name), numInputs = server.options.numInputBusChannels;
		if([ChaosSynth, NodeProxy].any(source.isKindOf(_)) and: { source.server !== server }) {
			OrbitaCheck.refuse(what ++ ", its server", source.server, "the pan's own, " ++ server)
		};
		if(source.isKindOf(ChaosInput) and: { source.channel >= numInputs }) {
			OrbitaError.raise("%: the server has % inputs. Set s.options.numInputBusChannels = % and reboot.", what, numInputs, source.channel + 1)
		};
		input.checkApartFrom(outputs)
	}

	hasRoomFor { |sources|
		var lanes = sources.sum { |source| (source.prSteering(0) ++ source.prControlLanes).count { |lane| lane.numbers.isNil } };
		^([OrbitaGroupVoice.numNodes * sources.size + lanes, sources.size + lanes, sources.size + subject.numChannels] + reserve - room).maxItem <= 0
	}

	prStart { |aSubject, aTeam, proxy, fadeTime, onStart, anEnd|
		var options = server.options;
		subject = aSubject;
		ownTeam = aTeam.add(this);
		outerProxy = proxy;
		heeded = IdentitySet.new;
		room = [options.maxNodes - (server.numSynths ? 0) - (server.numGroups ? 0), options.maxSynthDefs - (server.numSynthDefs ? 0),
			options.numPrivateAudioBusChannels - server.audioBusAllocator.blocks.sum(_.size)];
		run = subject.prRunOn(this);
		protect {
			this.change {
				this.prUpdate(fadeTime);
				this.commit(subject.prWhen, { courier.afterSending(onStart) })
			}
		} { |error| error !? { this.finish } };
		OrbitaTransaction.listeners.add(this);
		onEnd = anEnd
	}

	prUpdate { |fadeTime|
		run.update(fadeTime);
		this.settle { run.tracks.do { |pair| if(pair[0].inBeats) { this.prHeed(pair[0].prClock(run.outer)) } } }
	}

	prHeed { |object| heeded.add(object.addDependant(this)) }

	prCheckWidth { |aSubject|
		if(aSubject.numChannels > outerProxy.numChannels) {
			OrbitaError.raise("%: it has % channels, and the NodeProxy that it plays in %. Widen that with mold(%).",
				aSubject.class.name, aSubject.numChannels, outerProxy.numChannels, aSubject.numChannels)
		}
	}
}
