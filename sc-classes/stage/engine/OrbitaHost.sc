// Where one OrbitaPlayer plays: a running server, or a score.
//
// A change has two phases. It is prepared at once: graphs are built and buses are taken, and an
// error leaves all as it was. It is committed when it is due and all is loaded. Only commits send.
OrbitaHost {
	var <player, <nodes, root, resources, sharedDefs, endedRuns;
	// These are of the change, or of the graph, that is being prepared.
	var change, newResources, usedBuffers, usedProxies;

	*new { ^super.new.initHost }

	initHost {
		nodes = IdentityDictionary.new;
		resources = IdentitySet.new;
		sharedDefs = Dictionary.new
	}

	// What each kind of host does in its own way. First, from a commit:

	send { |message| ^this.subclassResponsibility(thisMethod) }

	// The message starts this OrbitaNode.
	startNode { |node, message| ^this.subclassResponsibility(thisMethod) }

	// Commits the callback so many seconds after this commit.
	later { |seconds, callback| ^this.subclassResponsibility(thisMethod) }

	// The node is due to have ended after so many seconds.
	expectEnd { |node, seconds| ^this.subclassResponsibility(thisMethod) }

	// Returns an OrbitaResource whose value is the first of the `width` buses that it plays into,
	// and which answers `stopNotes`.
	playPattern { |pattern, seed, clock, width| ^this.subclassResponsibility(thisMethod) }

	// The same for a ChaosSynth, which plays into two.
	playSynth { |synth| ^this.subclassResponsibility(thisMethod) }

	// At any time:

	// For notes, which keep their own times, to the sample. The time 0 stands for now.
	sendAt { |time, message| ^this.subclassResponsibility(thisMethod) }

	// Tells the player to stop. `fadeTime` is seconds, nil for the player's own, or \cut.
	stop { |fadeTime| ^this.subclassResponsibility(thisMethod) }

	// Ends it now, and gives back all that it took.
	finish { ^this.subclassResponsibility(thisMethod) }

	nextNodeID { ^this.subclassResponsibility(thisMethod) }
	takeDefName { ^this.subclassResponsibility(thisMethod) }
	nextGenerator { ^this.subclassResponsibility(thisMethod) }
	numOutputs { ^this.subclassResponsibility(thisMethod) }

	// Its OrbitaBuffers.
	buffers { ^this.subclassResponsibility(thisMethod) }

	// The ID of the group that it plays in.
	outerGroup { ^this.subclassResponsibility(thisMethod) }

	// The OrbitaOutput for a pan that plays alone, which is `last` if that still fits.
	outputFor { |pan, last| ^this.subclassResponsibility(thisMethod) }

	// Raises an error if an OrbitaInput cannot play to these buses.
	checkInput { |input, outputs| ^this.subclassResponsibility(thisMethod) }

	prSchedule { |commit| ^this.subclassResponsibility(thisMethod) }
	prTakeBuses { |rate, count| ^this.subclassResponsibility(thisMethod) }
	prReturnBuses { |rate, first| ^this.subclassResponsibility(thisMethod) }
	prLoad { |def| ^this.subclassResponsibility(thisMethod) }
	prUnload { |def| ^this.subclassResponsibility(thisMethod) }

	// What only some kinds of host need.

	isPlaying { ^true }

	// Whether the change that is being prepared comes from a knob, and so has to be quick.
	isTuning { ^false }

	// For a node that may have ended by itself in the meantime.
	sendQuietly { |message| this.send(message) }

	// The first bus of a pan's or a scene's state, and those of its channels that can be heard.
	outputBus { |state| ^state.bus }
	audible { |state, channels| ^channels }

	// The hosts that a scene is divided over, and whether an OrbitaSceneEntry falls to this one.
	peers { ^[this] }
	plays { |entry| ^endedRuns.isNil or: { endedRuns.includes(entry.runID).not } }

	// During a seek: the scene's present sources of these names will have ended by its arrival.
	leaveOut { |scene, names|
		endedRuns = names !? {
			scene.entries.select { |entry| names.includes(entry.name) }
			.collectAs(_.runID, IdentitySet)
		}
	}

	// The time of the commit that is running, in seconds from any origin.
	now { ^Main.elapsedTime }

	// How much of the time from now on a seek is going to skip.
	secondsToSkip { ^0 }

	// As `later`, for what goes on as long as anything is heard, and so keeps no score going.
	poll { |seconds, callback| this.later(seconds, callback) }

	// A number for a control bus that no bus of its peers has.
	busKey { |bus| ^bus }

	// What starts from now on belongs to the source of this name, as does a node that is claimed.
	attributeTo { |name| }
	claim { |node| }

	// The elapsed time at which what is sent now will have been played.
	whenHeard { ^inf }

	// Whether sources in these states can each have an OrbitaGroupVoice.
	hasCapacityFor { |states| ^true }

	// A render keeps to one thread, so that its sums are always taken in the same order.
	parallelCommand { ^"/g_new" }

	// Changes.

	// The function prepares a change.
	change { |function|
		var outer = change, own = change = OrbitaChange(this), made;
		protect { made = this.collectResources(function) } { change = outer };
		own.succeed(made).commits.do { |commit| this.prSchedule(commit) }
	}

	isPreparing { ^change.notNil }

	// While a change is prepared. `due` is nil for now, a time in seconds, or an OrbitaGrid.
	commit { |due, callback| change.commitAt(due).add(callback) }

	// While a change is prepared: what to do if all of the preparing succeeds.
	onSuccess { |callback| change.onSuccess(callback) }

	retainUntilCommit { |resource| resource !? { newResources.add(resource.retain) } }
	retainUntilEnd { |resource| this.onSuccess(OrbitaCallback(resource, \retain)) }

	// A lane of the source has been held, or let go over so many seconds.
	followHeld { |source, seconds|
		if(this.isPlaying.not) { ^this };
		this.change {
			player.sourcePlayers.select { |each| each.source === source }.do { |each|
				this.commit(nil, OrbitaCallback(each, \followHeld, seconds))
			}
		}
	}

	// A change that has nothing to prepare.
	commitOnly { |due, callback| this.change { this.commit(due, callback) } }

	// Resources.

	// The group that holds all of its nodes. When that ends, so does the host.
	root { ^root ?? { root = OrbitaNode.group(this).onEnd_(OrbitaCallback(this, \finish)) } }

	audioBuses { |count| ^this.prBuses(\audio, count) }

	// Returns OrbitaControlBuses that last as long as `owner`, or without one as long as the host.
	controlBuses { |names, owner|
		var buses = this.prBuses(\control, names.size);
		if(owner.isNil) { this.retainUntilEnd(buses) } { owner.dependOn(buses) };
		^OrbitaControlBuses(names, buses.value)
	}

	// Returns an OrbitaLoadedSynthDef, which is `like` if that has the same graph.
	define { |graph, seed = 0, like|
		var synthDef = this.prBuild(graph, seed), bytes = synthDef.asBytes, def;
		if(like.notNil and: { like.isStale.not } and: { like.isLike(bytes) }) { ^like };
		def = OrbitaLoadedSynthDef(this, synthDef, bytes, usedBuffers, usedProxies);
		this.prLoad(def);
		^def
	}

	// A graph that the key describes wholly is built once for all who use it.
	defineOnce { |key, graph|
		if(sharedDefs[key].isNil) { sharedDefs[key] = this.define(graph).key_(key) };
		^sharedDefs[key]
	}

	unload { |def|
		def.key !? { sharedDefs.removeAt(def.key) };
		this.prUnload(def)
	}

	// JITLib calls this for each NodeProxy that the graph which is being built reads.
	addParent { |proxy| usedProxies[proxy] = OrbitaLoadedSynthDef.busOf(proxy) }

	forgetNode { |node| nodes.removeAt(node.value) }

	adopt { |resource|
		resources.add(resource);
		this.retainUntilCommit(resource)
	}

	// Returns whether the resource was still in use.
	forget { |resource|
		if(resources.includes(resource).not) { ^false };
		resources.remove(resource);
		^true
	}

	// Returns the resources that the function made, each still to be released once.
	collectResources { |function|
		var outer = newResources, own = newResources = List.new;
		protect(function) { |error|
			newResources = outer;
			error !? { own.do(_.release) }
		};
		^own
	}

	// A second stop, which shortens a fade that is under way. It never makes one longer.
	hasten { |source, seconds|
		var voices = resources.select { |each|
			each.isKindOf(OrbitaVoice) and: { each.isStopping } and: { each.isSounding }
			and: { each.spec.isOf(source) }
		};
		voices.do { |voice| this.commitOnly(nil, OrbitaCallback(voice, \hasten, seconds)) }
	}

	// A voice is silent because of a mute or a solo. `who` is its name in a scene, or its pan.
	noteMuted { |who| }

	prBuses { |rate, count|
		var first = this.prTakeBuses(rate, count);
		^OrbitaResource(this, first, OrbitaCallback(this, \prReturnBuses, rate))
	}

	// The SynthDef has no name yet. It lives on, so it must not keep the function.
	prBuild { |graph, seed|
		var outerDef = UGen.buildSynthDef, outerControl = NodeProxy.buildProxyControl;
		usedBuffers = IdentitySet.new;
		usedProxies = IdentityDictionary.new;
		NodeProxy.buildProxyControl = this;
		^protect {
			OrbitaSeed.use(seed, {
				this.buffers.lendTo { SynthDef('', { graph.value }).func_(nil) }
			})
		} {
			UGen.buildSynthDef = outerDef;
			NodeProxy.buildProxyControl = outerControl
		}
	}
}
