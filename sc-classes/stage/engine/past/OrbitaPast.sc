// The messages that a server would have had before a seek arrives, and the few that make a fresh
// server sound as that one would. Its times count blocks.
OrbitaPast {
	// `rate` is blocks in a second, and `buffers` are the host's OrbitaBuffers.
	var <arrival, <rate, <buffers, top, nodes;
	// `others` are for no node or bus. `written` are the buses whose writers have been followed.
	var busSteps, announced, writers, written, others, <sizes, lifetimes;

	*new { |arrival, rate, buffers| ^super.newCopyArgs(arrival, rate, buffers).init }

	init {
		nodes = IdentityDictionary.new;
		busSteps = IdentityDictionary.new;
		announced = IdentitySet.new;
		others = List.new;
		writers = IdentityDictionary.new;
		sizes = OrbitaBufferSizes.new;
		lifetimes = IdentityDictionary.new
	}

	sampleRate { ^buffers.sampleRate ? 48000 }

	lifetimeOf { |def|
		lifetimes[def] ?? { lifetimes[def] = OrbitaLifetime(def, sizes, this.sampleRate) };
		^lifetimes[def]
	}

	// The server has this group already, and no other node is in it. A later one is in the first.
	takeAsGiven { |id|
		var group = this.prRegister(OrbitaPastGroup(["/g_new", id]).isGiven_(true));
		if(top.isNil) { top = group } { top.place(group, 1) }
	}

	// Messages come in the order of time, up to the block of the arrival, with their commands as
	// names. A synth that `isNote` ends when its graph says so. Any other lasts until it is ended.
	add { |time, message, isNote = false|
		var command = message[0].asSymbol;
		if(command == '/s_new') { ^this.prAddSynth(OrbitaPastSynth(message, time, isNote)) };
		time = time.floor;
		sizes.hear(message);
		switch(command,
			'/g_new', { this.prAddGroups(message) },
			'/p_new', { this.prAddGroups(message) },
			'/c_set', { this.prSetBuses(time, message.drop(1)) },
			'/c_setn', { this.prSetBuses(time, OrbitaPastSynth.pairsOfRuns(message.drop(1))) },
			'/c_fill', { this.prSetBuses(time, OrbitaPastSynth.pairsOfFills(message.drop(1))) },
			'/error', { },
			{ if(this.prTellNodes(time, command, message).not) { others.add(message) } }
		)
	}

	end { |id| this.prNode(id) !? (_.free) }

	hasEnded { |id| ^this.prNode(id) !? (_.isFreed) ? false }

	// For each message that follows the arrival, in order: whether its node or its target is left.
	admits { |message|
		var index = #["/s_new", "/g_new", "/p_new"].indexOfEqual(message[0]) !? #[2, 1, 1][_];
		if(index.isNil) { ^message[0].beginsWith("/n_").not or: { this.hasEnded(message[1]).not } };
		if(this.hasEnded(message[index + 2]).not) {
			nodes.removeAt(message[index]);
			^true
		};
		this.prRegister(OrbitaPastGroup(["/g_new", message[index]]).free);
		^false
	}

	// The OrbitaPastSynths that are left.
	synths { ^top !? (_.synths) ? [] }

	// Frees the synths that have ended by themselves, and returns the rest of those that it knows.
	// `defOf` gives the SynthDef of a name, or nil.
	settle { |defOf|
		var synths = this.synths.select { |synth|
			synth.graph = defOf.value(synth.defName) !? OrbitaPastGraph(this, synth, _);
			synth.graph.notNil
		};
		written = IdentityDictionary.new;
		synths.reject(_.isNote).do { |synth|
			synth.graph.busWritersDo { |bus, input| writers[bus] = synth -> input }
		};
		synths.do { |synth| if(synth.graph.resume.isOver) { this.prEndByItself(synth) } };
		^synths.reject(_.isFreed)
	}

	// `define` gets each OrbitaPastSynth whose graph has to change, and returns the name of the
	// SynthDef that is to play in its place.
	messages { |defOf, define|
		var messages = others.copy;
		this.settle(defOf).select { |synth| synth.graph.hasChanges }.do { |synth|
			synth.defName = define.value(synth)
		};
		busSteps.keys.asArray.sort.clump(256).do { |buses|
			messages.add(["/c_set"] ++ buses.collect { |bus| [bus, busSteps[bus].last] }.flatten)
		};
		top !? (_.addChildrenTo(messages));
		^messages.array
	}

	// What a control bus has held, as OrbitaSteps, or nil if that cannot be told.
	busSteps { |bus|
		var writer = writers[bus];
		if(writer.isNil or: { announced.includes(bus) }) {
			^busSteps[bus] ?? { OrbitaSteps(0) }
		};
		if(written[bus].isNil) {
			written[bus] = Ref.new;
			written[bus].value = writer.key.graph.steps(writer.value) !? { |steps|
				steps.warp(_ + writer.key.birth)
			}
		};
		^written[bus].value
	}

	prNode { |id| ^if(id.isNumber) { nodes[id.asInteger] } }

	prRegister { |node|
		if(node.id >= 0) { nodes[node.id] = node };
		^node
	}

	// The current synth of a slot takes its voice with it.
	prEndByItself { |synth|
		var pairs = OrbitaXFadeSlot.announcementOf(synth.message);
		synth.free;
		if(synth.graph.doneAction == Done.freeGroup and: { synth.parent !== top }) {
			synth.parent.free
		};
		if(pairs.notNil and: { busSteps[pairs[0]].last == pairs[1] }) { synth.parent.free }
	}

	prPlace { |node, addAction, targetID|
		(this.prNode(targetID) ? top).place(node, addAction.asInteger)
	}

	prAddSynth { |synth|
		var message = synth.message;
		this.prPlace(synth, message[3] ? 0, message[4]);
		this.prRegister(synth);
		OrbitaXFadeSlot.announcementOf(message) !? { |pairs|
			pairs.pairsDo { |bus| announced.add(bus) };
			if(synth.birth < arrival) { this.prSetBuses(synth.birth + 1, pairs) }
		}
	}

	prAddGroups { |message|
		message.drop(1).clump(3).do { |args|
			var group = OrbitaPastGroup([message[0], args[0]]);
			this.prPlace(group, args[1] ? 0, args[2]);
			this.prRegister(group)
		}
	}

	prSetBuses { |time, pairs|
		pairs.pairsDo { |bus, value|
			bus = bus.asInteger;
			if(busSteps[bus].isNil) { busSteps[bus] = OrbitaSteps(0) };
			busSteps[bus].put(time, OrbitaDouble.single(value))
		}
	}

	// Returns whether the message is one for nodes.
	prTellNodes { |time, command, message|
		var args = message.drop(1);
		switch(command,
			'/n_free', { args.do(this.end(_)) },
			'/g_freeAll', { args.do { |id| this.prNode(id) !? (_.freeChildren) } },
			'/g_deepFree', { args.do { |id| this.prNode(id) !? { |it| it.synths.do(_.free) } } },
			'/n_run', { args.pairsDo { |id, flag| this.prNode(id) !? (_.isRunning_(flag > 0)) } },
			'/n_before', { args.pairsDo { |id, target| this.prMove(id, 2, target) } },
			'/n_after', { args.pairsDo { |id, target| this.prMove(id, 3, target) } },
			'/g_head', { args.pairsDo { |target, id| this.prMove(id, 0, target) } },
			'/g_tail', { args.pairsDo { |target, id| this.prMove(id, 1, target) } },
			{
				if(message[0].beginsWith("/n_").not) { ^false };
				this.prNode(args[0]) !? { |node| node.synths.do(_.hear(time, message)) }
			}
		);
		^true
	}

	prMove { |id, addAction, targetID|
		this.prNode(id) !? { |node| node.parent !? { this.prPlace(node, addAction, targetID) } }
	}
}
