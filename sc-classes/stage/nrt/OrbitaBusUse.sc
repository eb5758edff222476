// Which audio buses the synths of a score write and read, and so how many channels it has.
OrbitaBusUse {
	var written, passedOn, inputs, heard, <highest = 0, lastJobs;

	// The buses of one input or output of a synth, or nil if its graph computes them.
	*busesOf { |port, description, args|
		var first = port.startingChannel, index;
		if([LocalIn, LocalOut].includes(port.type)) { ^[] };
		if(first.isKindOf(Symbol)) {
			index = args.detectIndex { |each| each === first or: { each == first.asString } };
			first = if(index.notNil) { args[index + 1] } {
				description.controlDict[first] !? (_.defaultValue)
			}
		};
		^if(first.isNumber) { Array.series(port.numberOfChannels, first.asInteger) }
	}

	*new { ^super.newCopyArgs(IdentitySet.new, IdentitySet.new, [], IdentitySet.new) }

	// What a source reads must be none of the buses that it is heard on.
	addInput { |input, outputs|
		input.checkApartFrom(outputs);
		inputs = inputs.add(input)
	}

	// An excerpt has the channels of the items that come after it, too.
	reserve { |channel| channel !? { written.add(channel) } }

	// Returns the first.
	keepPrivate { |first, count|
		passedOn.addAll(Array.series(count, first));
		highest = max(highest, first + count);
		^first
	}

	// A bus that a synth reads without writing it is passed on, and is no output.
	addSynth { |description, args|
		var writes = this.prBuses(description.outputs, description, args);
		var reads = this.prBuses(description.inputs, description, args);
		var replacers = description.outputs.select { |port|
			[ReplaceOut, XOut].includes(port.type)
		};
		heard.addAll(reads ++ this.prBuses(replacers, description, args));
		written.addAll(writes);
		passedOn.addAll(reads.difference(writes));
		highest = (writes ++ reads).add(highest).maxItem
	}

	// One of the user's buses on which a synth takes up what is written there, or nil.
	sharedBus { ^(heard & written).select(_ < OrbitaScoreServer.firstPrivateBus).minItem }

	// The callback may still add synths, when all other items are in.
	whenComplete { |callback| lastJobs = lastJobs.add(callback) }

	// `wanted` is the user's number of channels, or nil.
	numOutputs { |wanted|
		var count = wanted ?? { ((written - passedOn).maxItem ?? { written.maxItem } ? 0) + 1 };
		if(count > OrbitaSoundFile.maxChannels) {
			OrbitaError.raise("ChaosScore: it writes to bus %, and a file has at most % "
				"channels. Set numChannels.", count - 1, OrbitaSoundFile.maxChannels)
		};
		while { lastJobs.size > 0 } { lastJobs.pop.value };
		inputs.do(_.checkApartFrom((0..count - 1)));
		^count
	}

	// A bus that the graph computes is not known here, and is taken for 0.
	prBuses { |ports, description, args|
		^ports.select { |port| port.rate == \audio }.collect { |port|
			this.class.busesOf(port, description, args) ?? {
				if(port.type.isOutputUGen) { Array.series(port.numberOfChannels, 0) } { [] }
			}
		}.flat
	}
}
