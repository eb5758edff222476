// A host on a running server. It follows the changes to its player's subject, and however it ends,
// it gives back all that it took.
OrbitaLiveHost : OrbitaHost {
	// How long it waits for a notice from the server.
	const patience = 2;
	// sclang never frees a Symbol, so the names of SynthDefs are used again.
	classvar lastGenerator = 0, spareDefNames;
	// `outerProxy` is the NodeProxy that its subject is the source of, if any.
	var <server, pool, outerProxy, link, limits, watcher, <buffers, bufferResources;
	// The clocks and NodeProxies that it is a dependant of.
	var observed, throttle, <isTuning = false;
	var onEnd, follows = true, isStopping = false, <isOver = false;

	*new { |server, pool, outerProxy| ^super.new.init(server, pool, outerProxy) }

	init { |aServer, aPool, aProxy|
		server = aServer;
		pool = aPool;
		outerProxy = aProxy;
		OrbitaPlugin.checkFor(server);
		link = OrbitaServerLink(server, OrbitaCallback(this, \prInterrupt));
		link.listen('/n_end', OrbitaCallback(this, \prNodeEnded));
		watcher = OrbitaStartWatcher(this, link);
		buffers = OrbitaBuffers(OrbitaCallback(this, \prTakeBufferNumber),
			OrbitaCallback(this, \prUseBuffer)).sampleRate_(server.sampleRate);
		bufferResources = IdentityDictionary.new;
		observed = IdentitySet.new;
		throttle = OrbitaThrottle(OrbitaCallback(this, \prTune), OrbitaCallback(this, \prRefresh));
		pool.add(this)
	}

	take { |aPlayer|
		player = aPlayer;
		limits = OrbitaServerLimits(server, player.subject, outerProxy)
	}

	// `onStart` gets the time of the start, if nothing has stopped it before then.
	start { |aPlayer, fadeTime, onStart, anEnd|
		this.take(aPlayer);
		protect {
			this.change {
				this.prPrepare(fadeTime);
				this.commit(player.grid, OrbitaCallback(link, \afterSending, onStart))
			}
		} { |error|
			error !? { this.finish }
		};
		this.prListen(anEnd)
	}

	isPlaying { ^isStopping.not and: { isOver.not } }
	isGone { ^link.isGone }
	proxy { ^outerProxy ?? { player.output !? (_.proxy) } }

	stop { |fadeTime, time|
		if(isOver or: { isStopping and: { fadeTime != \cut } }) { ^this };
		throttle.flush;
		isStopping = true;
		if(root.isNil) { ^this.finish };
		this.commitOnly(time, OrbitaCallback(player, \stop, fadeTime))
	}

	// The nodes go at once, ahead of the buses and buffers that they use. If the server still holds
	// a bundle for them, they are paused until that has found them.
	finish {
		var wait = link.secondsPending;
		if(isOver) { ^this };
		isOver = true;
		watcher.stop;
		OrbitaTransaction.listeners.remove(this);
		observed.do(_.removeDependant(this));
		link.halt;
		if(wait > 0) {
			this.prTellRoot("/n_run", 0);
			SystemClock.sched(wait, OrbitaCallback(this, \prRelease))
		} {
			this.prRelease
		};
		onEnd.value(this)
	}

	// Following changes.

	// It sounds on as it is, until another host takes its place.
	stopFollowing {
		throttle.cancel;
		follows = false
	}

	follow { |models, fadeTime, comesFromKnob|
		if((follows and: this.isPlaying and: { player.isAffectedBy(models) }).not) { ^this };
		if(comesFromKnob) {
			^throttle.add(fadeTime, player.grid.notNil or: { models.any(_.quant != nil) })
		};
		this.change { this.prPrepare(fadeTime) };
		throttle.cancel
	}

	// A clock has changed its tempo, or a NodeProxy perhaps its bus. A graph that is being built
	// can make a NodeProxy take a bus, and then has that bus already.
	update { |changer, what|
		case
			{ this.isPlaying.not } { }
			{ what == \tempo } { this.commitOnly(nil, OrbitaCallback(this, \prFollowTempo)) }
			{ changer.isKindOf(NodeProxy).not or: { this.isPreparing } } { }
			{ this.prRefresh }
	}

	addParent { |proxy|
		this.prObserve(proxy.wakeUp);
		super.addParent(proxy)
	}

	// For the player.

	send { |message| link.add(message) }
	sendNow { |message| server.listSendMsg(message) }
	sendAt { |time, message| link.sendAt(time, message) }
	sendQuietly { |message| [["/error", -1], message, ["/error", -2]].do(this.send(_)) }
	lastTimedMessage { ^link.lastTimedMessage }

	// The root is made at once, so that it can be freed at any time.
	startNode { |node, message|
		if(nodes.size == 1) { ^server.listSendMsg(message) };
		watcher.expect(node);
		this.send(message)
	}

	later { |seconds, callback|
		if(seconds <= 0) { ^callback.value };
		link.afterSending(OrbitaCallback(this, \prCommitAfter, seconds, callback))
	}

	// The root's notice comes last of a crowd, and is the likeliest to be lost.
	expectEnd { |node, seconds|
		if(node !== root) { ^this };
		watcher.stop;
		this.later(seconds * 1.1 + patience + link.latency, OrbitaCallback(root, \end))
	}

	nextNodeID { ^server.nextNodeID }

	nextGenerator {
		lastGenerator = lastGenerator + 1;
		^lastGenerator.wrap(1, server.options.numRGens - 1)
	}

	parallelCommand { ^"/p_new" }
	whenHeard { ^Main.elapsedTime + link.latency + 0.05 }
	numOutputs { ^server.options.numOutputBusChannels }
	outerGroup { ^outerProxy !? { outerProxy.group.nodeID } ?? { server.defaultGroupID } }
	outputBus { |state| ^outerProxy !? (_.index) ?? { state.bus } }
	audible { |state, channels| ^limits.audible(state, this.outputBus(state), channels) }
	hasCapacityFor { |states| ^limits.hasCapacityFor(states) }
	peers { ^pool.hosts }
	busKey { |bus| ^OrbitaServerPool.busKey(pool.servers.indexOf(server), bus) }
	playSynth { |synth| ^synth.livePlayer.feed(this) }
	playPattern { |pattern, seed, clock, width|
		^OrbitaLivePattern(this, pattern, seed, clock, width)
	}

	plays { |entry|
		^super.plays(entry) and: { pool.serverOf(player.subject.state, entry) === server }
	}

	newBus { |count| ^Bus(\audio, this.prTakeBuses(\audio, count), count, server) }

	outputFor { |state, last|
		if(outerProxy.isNil) { ^OrbitaProxyOutput.for(this, state, last) };
		limits.checkProxyWidth(state);
		^last ?? { OrbitaProxyOutput.into(this, outerProxy) }
	}

	checkInput { |input, outputs|
		input.checkOn(server, "% source".format(player.subject.class.name));
		input.checkApartFrom(outputs)
	}

	prInterrupt { if(isOver) { this.prRelease } { this.finish } }

	prRelease {
		if(link.isClosed) { ^this };
		this.prTellRoot("/n_free");
		link.close(OrbitaCallback(this, \prExpireAll))
	}

	prTellRoot { |command ... args|
		if(link.isGone.not and: { root.notNil } and: { root.hasEnded.not }) {
			server.sendBundle(nil, ["/error", -1], [command, root.value] ++ args, ["/error", -2])
		}
	}

	prListen { |anEnd|
		OrbitaTransaction.listeners.do { |other|
			if(player.isAudible and: { other.server === server }) { other.player.noticeStart }
		};
		OrbitaTransaction.listeners.add(this);
		onEnd = anEnd
	}

	prPrepare { |fadeTime|
		player.prepare(fadeTime);
		this.onSuccess(OrbitaCallback(this, \prObserveClocks))
	}

	prTune { |fadeTime|
		if(this.isPlaying.not) { ^this };
		isTuning = true;
		protect { this.change { this.prPrepare(fadeTime) } } { isTuning = false }
	}

	prRefresh {
		if(follows and: this.isPlaying and: { player.sourcePlayers.any(_.isStale) }) {
			try { this.change { this.prPrepare } } { |error| error.reportError }
		}
	}

	prObserveClocks {
		player.sourcePlayers.do { |each| if(each.source.inBeats) { this.prObserve(each.clock) } }
	}

	prObserve { |object| observed.add(object.addDependant(this)) }
	prFollowTempo { player.sourcePlayers.do(_.followTempo) }
	prExpireAll { resources.copy.do(_.expire) }
	prSchedule { |commit| if(isOver) { commit.drop } { link.schedule(commit) } }

	// A NodeProxy may be freeing all of its group. The root's notice then comes last, and supernova
	// objects to a root that is freed again.
	prNodeEnded { |message|
		var node = nodes[message[1]];
		if(outerProxy.notNil and: { root.notNil } and: { root.children.includes(node) }) {
			^SystemClock.sched(0.25, OrbitaCallback(node, \end))
		};
		node !? (_.end)
	}

	prCommitAfter { |seconds, callback, time|
		var due = time + seconds;
		SystemClock.schedAbs(due, OrbitaCallback(this, \commitOnly, due, callback))
	}

	prTakeBuses { |rate, count|
		^OrbitaAllocator.for(server, rate).take(count) ?? { limits.refuseBuses(rate, count) }
	}

	prReturnBuses { |rate, first|
		if(link.isGone.not) { OrbitaAllocator.for(server, rate).free(first) }
	}

	prTakeBufferNumber { ^OrbitaAllocator.for(server, \buffer).take(1) ?? { limits.refuseBuffer } }

	takeDefName {
		if(spareDefNames.size > 0) { ^spareDefNames.removeAt(0) };
		^(SystemSynthDefs.tempNamePrefix ++ OrbitaScratch.uniqueName).asSymbol
	}

	unload { |def|
		super.unload(def);
		spareDefNames = spareDefNames.add(def.name)
	}

	// From a commit. The callback gets the time that the commit is for.
	afterSending { |callback| link.afterSending(callback) }

	// In a Routine on SystemClock. It goes on at its own time if the latency still allows that, and
	// never if the host has ended.
	awaitLoading {
		var wake = OrbitaCallback(this, \prWake, thisThread);
		this.commitOnly(nil, OrbitaCallback(link, \afterSending, wake));
		\hang.yield
	}

	prWake { |routine, time| SystemClock.schedAbs(time, routine) }

	// Returns an OrbitaLoadedSynthDef of an OrbitaPastGraph's copy.
	defineResumed { |graph|
		var synthDef, def;
		usedBuffers = IdentitySet.new;
		synthDef = buffers.lendTo { graph.resumedDef };
		def = OrbitaLoadedSynthDef(this, synthDef, synthDef.asBytes, usedBuffers, ());
		this.prLoad(def);
		^def
	}

	prLoad { |def|
		limits.checkBuffersOf(def.value);
		link.load(def)
	}

	// It takes a SynthDef or a buffer.
	prUnload { |item|
		if(link.cancel(item) or: { link.isGone }) { ^this };
		item.freeMessages.do { |message| server.listSendMsg(message) }
	}

	prUseBuffer { |buffer|
		if(bufferResources[buffer].isNil) {
			bufferResources[buffer] =
				OrbitaResource(this, buffer, OrbitaCallback(this, \prFreeBuffer));
			link.load(buffer)
		};
		usedBuffers.add(bufferResources[buffer])
	}

	prFreeBuffer { |buffer|
		bufferResources.removeAt(buffer);
		buffers.forget(buffer);
		this.prUnload(buffer);
		if(link.isGone.not) { OrbitaAllocator.for(server, \buffer).free(buffer.number) }
	}
}
