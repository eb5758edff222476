// Where one run of a pan, a scene or a master plays: a live server or a score.
//
// A change has two halves. It is prepared at once: graphs are built and buses taken, and an error
// leaves all as it was. Its commits come when their time is due and all is loaded, and only they send.
// A subclass has:
//
//   prSchedule(steps, pool)   commits each step in its time
//   later(seconds, function)  from a commit: another, so long after it
//   send(message), startNode(node, message), sendQuietly(message), nextNodeID, outerPlace, nextGenerator
//   prTakeBuses(rate, count), prReturnBuses(rate, first), prLoad(def), prUnload(def), buffers
//   placeFor(pan, lastPlace), outputBus(subject), heard(subject, channels), checkInput(input, outputs)
//   busOf(synth), playPattern(pattern, seed, clock), stop, finish
OrbitaHost {
	var <nodes, leases, pool, steps, settlers, sharedDefs, usedBuffers, root;

	*new { ^super.newCopyArgs(IdentityDictionary.new, IdentitySet.new).prInitHost }

	change { |prepare|
		var ownSteps = List.new, ownSettlers = List.new, outer = [steps, settlers], ownPool;
		steps = ownSteps;
		settlers = ownSettlers;
		protect { ownPool = this.prPooled(prepare) } { #steps, settlers = outer };
		ownSettlers.do(_.value);
		this.prSchedule(ownSteps, ownPool)
	}

	isPreparing { ^steps.notNil }

	// While a change is prepared: what to do if all of that succeeds.
	settle { |function| settlers.add(function) }

	// While a change is prepared. `when` is nil, a time in seconds, \prompt, or a clock and a Quant.
	commit { |when, function|
		var step = steps.detect { |each| each.key == when } ?? { steps.add(when -> List.new).last };
		step.value.add(function)
	}

	commitOnly { |when, function| this.change { this.commit(when, function) } }

	root { ^root ?? { root = OrbitaNode.group(this).onEnd_ { this.finish } } }

	audioBuses { |count| ^OrbitaResource(this, this.prTakeBuses(\audio, count), this.prReturnBuses(\audio, _)) }

	// Returns an OrbitaControlBuses whose buses `owner` holds.
	panel { |names, owner|
		^OrbitaControlBuses(names, owner.keep(OrbitaResource(this, this.prTakeBuses(\control, names.size), this.prReturnBuses(\control, _))).value)
	}

	// Returns an OrbitaLoadedSynthDef, which is `like` if that has the same graph.
	define { |graph, seed = 0, like, onFree|
		var parents = List.new, outer = [UGen.buildSynthDef, NodeProxy.buildProxyControl], synthDef, bytes, def;
		usedBuffers = IdentitySet.new;
		NodeProxy.buildProxyControl = (addParent: { |self, proxy| this.listenTo(proxy); parents.add(proxy -> OrbitaLoadedSynthDef.busOf(proxy)) }).know_(true);
		protect {
			synthDef = OrbitaSeed.use(seed, { this.buffers.lendTo { SynthDef(SystemSynthDefs.tempNamePrefix ++ OrbitaScratch.uniqueName, { graph.value }) } })
		} {
			UGen.buildSynthDef = outer[0];
			NodeProxy.buildProxyControl = outer[1]
		};
		bytes = synthDef.asBytes;
		if(like.notNil and: { like.isStale.not } and: { like.isLike(synthDef, bytes) }) { ^like };
		def = OrbitaLoadedSynthDef(this, synthDef, bytes, usedBuffers, parents, { onFree.value; this.prUnload(def) });
		this.prLoad(def);
		^def
	}

	// A graph that the key describes wholly is built once for all who use it.
	defineOnce { |key, graph|
		^sharedDefs[key] ?? { sharedDefs.put(key, this.define(graph, onFree: { sharedDefs.removeAt(key) }))[key] }
	}

	listenTo { |proxy| }

	// A render keeps to one thread, so that its sums are always taken in the same order.
	parallelCommand { ^"/g_new" }

	// The hosts that a scene is divided over, and whether an OrbitaSceneEntry falls to this one.
	team { ^[this] }
	plays { |entry| ^true }
	isPlaying { ^true }

	// A number for a control bus that no bus of the team's other hosts has.
	busKey { |bus| ^bus }

	// What the function starts belongs to the source of this name, as does a node that it claims.
	forSource { |name, function| function.value }
	claim { |node| }

	// The elapsed time at which what is sent now will have been played.
	whenHeard { ^inf }

	// A score cannot hear from its nodes, so it is told when they are due to end.
	expectEnd { |node, seconds| }

	// Whether each of these sources can have synths of its own for its lanes.
	hasRoomFor { |sources| ^true }

	// For OrbitaResource.

	adopt { |lease|
		leases.add(lease);
		pool.add(lease.hold)
	}

	forget { |lease| ^leases.includes(lease) and: { leases.remove(lease); true } }

	// Returns the leases that the function made, which are still to be released.
	prPooled { |function|
		var outer = pool, own = pool = List.new;
		protect(function) { |error|
			pool = outer;
			error !? { own.do(_.release) }
		};
		^own
	}

	prInitHost { sharedDefs = Dictionary.new }
}
