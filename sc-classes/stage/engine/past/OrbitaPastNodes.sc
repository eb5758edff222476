// A node that an OrbitaPast has heard of. `message` is the one that made it.
OrbitaPastNode {
	var <message, <id, <>parent, <isFreed = false, <>isRunning = true;

	// The synths in it, or itself, in the order in which they run.
	synths { ^this.subclassResponsibility(thisMethod) }

	// Adds the messages that make it at the tail of its parent.
	addTo { |messages| ^this.subclassResponsibility(thisMethod) }

	free { isFreed = true }
	freeChildren { }

	// This node is the target of the add action.
	place { |node, addAction|
		var group = if(addAction < 2) { this } { parent }, index;
		node.parent !? { node.parent.children.remove(node) };
		if(isFreed or: { group.isKindOf(OrbitaPastGroup).not }) { ^node.free };
		index = switch(addAction, 0, 0, 1, group.children.size) ?? {
			group.children.indexOf(this) + (addAction > 2).binaryValue
		};
		group.children.insert(index, node.parent_(group));
		if(addAction == 4) { this.free }
	}

	prAddPauseTo { |messages| if(isRunning.not) { messages.add(["/n_run", id, 0]) } }
}

OrbitaPastGroup : OrbitaPastNode {
	// One that `isGiven` is on the server already.
	var <children, >isGiven = false;

	*new { |message| ^super.newCopyArgs(message, message[1].asInteger).init }

	init { children = List.new }

	synths { ^children.array.reject(_.isFreed).collect(_.synths).flatten }

	free {
		super.free;
		this.freeChildren
	}

	freeChildren {
		children.do(_.free);
		children.clear
	}

	addTo { |messages|
		messages.add(if(isGiven) { ["/g_tail", parent.id, id] } { message ++ [1, parent.id] });
		this.prAddPauseTo(messages);
		this.addChildrenTo(messages)
	}

	addChildrenTo { |messages| children.reject(_.isFreed).do(_.addTo(messages)) }
}

OrbitaPastSynth : OrbitaPastNode {
	// `heard` has the times and the messages that came for it after its start. `offset` is the
	// part of its first block that had gone by then.
	var <birth, <offset, <isNote, <>defName, <graph, <heard, settings;

	*new { |message, birth, isNote|
		^super.newCopyArgs(message, (message[2] ? -1).asInteger).init(birth, isNote)
	}

	// Each of these turns the arguments of a message into pairs of an index and a value. A
	// control's name may stand for an index, and then the function gives the index.
	*pairsOfRuns { |args, indexOf|
		var pairs = [], at = 0;
		while { at + 1 < args.size } {
			pairs = pairs ++ this.prPairs(args[at], args[at + 2..at + 1 + args[at + 1]], indexOf);
			at = at + 2 + args[at + 1]
		};
		^pairs
	}

	*pairsOfFills { |args, indexOf|
		^args.clump(3).collect { |run| this.prPairs(run[0], run[2] ! run[1], indexOf) }.flatten
	}

	init { |time, flag|
		birth = time.floor;
		offset = time - birth;
		isNote = flag;
		defName = message[1]
	}

	synths { ^if(isFreed) { [] } { [this] } }
	hear { |time, aMessage| heard = heard.add(time - birth -> aMessage) }

	graph_ { |aGraph|
		graph = aGraph;
		settings = nil
	}

	// What the control of this index has been set to, as OrbitaSteps. A value is a number, or for
	// a mapped control a bus's name as the server takes it, such as \c12.
	settingsOf { |index|
		^this.prSettings[index] ?? { OrbitaSteps(OrbitaDouble.single(graph.def.controls[index])) }
	}

	// What it takes to start with its controls as they are now.
	startMessage {
		var args = [];
		this.prSettings.keys.asArray.sort.do { |index|
			args = args.add(index).add(this.prLastNumberOf(settings[index]))
		};
		graph.triggerControls.do { |index| args = args.add(index).add(0) };
		^["/s_new", defName, id, 1, parent.id] ++ args ++ this.prUnknownArgs
	}

	// If its SynthDef is unknown, it gets all that it has had.
	addTo { |messages|
		if(graph.isNil) {
			messages.add(["/s_new", defName, id, 1, parent.id] ++ message.drop(5));
			heard.do { |each| messages.add(each.value) }
		} {
			messages.add(this.startMessage);
			this.prAddMapsTo(messages)
		};
		this.prAddPauseTo(messages)
	}

	prAddMapsTo { |messages|
		settings.keys.asArray.sort.reject { |index| settings[index].last.isNumber }.do { |index|
			var bus = settings[index].last.asString;
			messages.add([if(bus[0] == $a) { "/n_mapa" } { "/n_map" }, id, index,
				bus.drop(1).asInteger])
		}
	}

	*prPairs { |first, values, indexOf|
		first = if(first.isNumber) { first.asInteger } { indexOf.value(first) };
		^first !? { values.collect { |value, i| [first + i, value] }.flatten } ? []
	}

	// A render adds the controls for a seed to a SynthDef only when it is written.
	prUnknownArgs {
		^#[orbitaGenerator, orbitaSeed].reject { |name| graph.indexOf(name).notNil }
		.collect { |name| message.indexOf(name) !? { |at| message[at..at + 1] } ? [] }.flatten
	}

	prSettings {
		if(settings.notNil) { ^settings };
		settings = IdentityDictionary.new;
		([0 -> (["/n_set", id] ++ message.drop(5))] ++ heard).do { |each|
			this.prPairsOf(each.value).pairsDo { |index, value| this.prSet(each.key, index, value) }
		};
		^settings
	}

	prSet { |time, index, value|
		if(index >= graph.def.controls.size) { ^this };
		if(settings[index].isNil) { settings[index] = this.settingsOf(index) };
		if(graph.triggerControls.includes(index)) {
			settings[index].put(min(settings[index].times.last + 1, time), 0)
		};
		settings[index].put(time, case
			{ value.isNumber } { OrbitaDouble.single(value) }
			{ OrbitaCheck.isText(value) } { value.asSymbol }
			{ this.prLastNumberOf(settings[index]) }
		)
	}

	prLastNumberOf { |steps|
		steps.values.reverseDo { |value| if(value.isNumber) { ^value } };
		^0
	}

	// The value nil takes a control off its bus.
	prPairsOf { |aMessage|
		var args = aMessage.drop(2), indexOf = { |name| graph.indexOf(name) };
		^switch(aMessage[0].asSymbol,
			'/n_set', { this.prPairsOfSets(args, indexOf) },
			'/n_setn', { this.class.pairsOfRuns(args, indexOf) },
			'/n_fill', { this.class.pairsOfFills(args, indexOf) },
			'/n_map', { this.prPairsOfMaps(args.clump(2), "c", indexOf) },
			'/n_mapn', { this.prPairsOfMaps(args.clump(3), "c", indexOf) },
			'/n_mapa', { this.prPairsOfMaps(args.clump(2), "a", indexOf) },
			'/n_mapan', { this.prPairsOfMaps(args.clump(3), "a", indexOf) }
		) ? []
	}

	// An Array of values stands between the Chars $[ and $].
	prPairsOfSets { |args, indexOf|
		var runs = [], at = 0, count;
		while { at + 1 < args.size } {
			if(args[at + 1] == $[) {
				count = args.drop(at + 2).indexOf($]) ? 0;
				runs = runs ++ [args[at], count] ++ args[at + 2..at + 1 + count];
				at = at + count + 3
			} {
				runs = runs.add(args[at]).add(1).add(args[at + 1]);
				at = at + 2
			}
		};
		^this.class.pairsOfRuns(runs, indexOf)
	}

	prPairsOfMaps { |maps, letter, indexOf|
		^this.class.pairsOfRuns(maps.collect { |map|
			[map[0], map[2] ? 1] ++ Array.fill(map[2] ? 1, { |i|
				if(map[1] >= 0) { (letter ++ (map[1] + i).asInteger).asSymbol }
			})
		}.flatten, indexOf)
	}
}
