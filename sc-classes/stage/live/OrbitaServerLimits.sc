// What a running server has room for, and the words for what it lacks.
OrbitaServerLimits {
	// Nodes, SynthDefs and buses that are left for cross-fades and for others.
	const reserve = 64;
	// The usual number of nodes that feed a pattern lane, and of channels that are kept apart.
	const nodesOfFeed = 6, busesOfChannels = 2;
	// supernova keeps its synths in its real-time memory, and quits when that is used up. These are
	// the kB of a UGen, of a group voice and of a lane that moves there, and those left to spare.
	const ugenMemory = 0.5, voiceMemory = 68, laneMemory = 20, spareMemory = 768;
	// The four amounts are what was free when the subject began to play.
	var server, subject, outerProxy, freeNodes, freeDefs, freeBuses, freeMemory, lastWarning;

	*new { |server, subject, outerProxy|
		var options = server.options;
		^super.newCopyArgs(server, subject, outerProxy,
			options.maxNodes - (server.numSynths ? 0) - (server.numGroups ? 0),
			options.maxSynthDefs - (server.numSynthDefs ? 0),
			options.numPrivateAudioBusChannels - server.audioBusAllocator.blocks.sum(_.size),
			options.memSize - ((server.numUGens ? 0) * ugenMemory) - spareMemory
		)
	}

	// Whether sources in these states can each have an OrbitaGroupVoice.
	hasCapacityFor { |states|
		var lanes = states.collect { |state| state.pannerLanes(0) ++ state.controlLanes }.flatten;
		var numLanes = lanes.count { |lane| lane.numbers.isNil };
		var numNodes = lanes.count(_.isFed) * nodesOfFeed + numLanes;
		var numBuses = states.select(_.placesChannels).sum { |state|
			state.input.width ? busesOfChannels
		} + states.size;
		^OrbitaGroupVoice.numNodes * states.size + numNodes + reserve <= freeNodes
		and: { states.size + numLanes + reserve <= freeDefs }
		and: { numBuses + subject.numChannels + reserve <= freeBuses }
		and: { this.prHasMemory(states.size * voiceMemory + (numNodes * laneMemory)) }
	}

	// The channels that can be heard, from the bus `first` on. Others own the buses that lie
	// beyond the outputs.
	audible { |state, first, channels|
		var numOutputs = server.options.numOutputBusChannels, needed = first + state.numChannels;
		var audible = channels.select { |channel|
			first >= numOutputs or: { channel + first < numOutputs }
		};
		var otherCure = if(state.isKindOf(OrbitaSceneState)) {
			", or set the scene's headphones or foldDown to true"
		};
		outerProxy !? { this.checkProxyWidth(state) };
		if(audible.size < channels.size and: { needed != lastWarning }) {
			lastWarning = needed;
			"%: the server has % outputs, so the higher channels are silent. Set "
			"s.options.numOutputBusChannels = % and reboot%."
			.format(subject.class.name, numOutputs, needed, otherCure ? "").warn
		};
		^audible
	}

	checkProxyWidth { |state|
		if(state.numChannels <= outerProxy.numChannels) { ^this };
		OrbitaError.raise("%: it has % channels, and the NodeProxy that it plays in has only %. "
			"Widen that with mold(%).",
			subject.class.name, state.numChannels, outerProxy.numChannels, state.numChannels)
	}

	// A function that was made before a reboot still has the numbers of its Buffers.
	checkBuffersOf { |synthDef|
		var allocator = OrbitaAllocator.for(server, \buffer);
		OrbitaBufferUse(synthDef).numbers.do { |number|
			if(allocator.isForgotten(number) and: { Buffer.cachedBufferAt(server, number).isNil }) {
				OrbitaWarning.once("lost" + number, "%: its function reads Buffer %, which was "
					"lost when the server booted. Read the Buffer again.",
					subject.class.name, number)
			}
		}
	}

	prHasMemory { |needed|
		if(needed <= freeMemory or: { OrbitaPlugin.defaultServer != \supernova }) { ^true };
		OrbitaWarning.once(\memSize, "%: supernova is short of memory, so each new source plays as "
			"one synth, which a change restarts. If it runs out, it quits. Set s.options.memSize = "
			"% and reboot.", subject.class.name,
			(2 * needed + server.options.memSize).asInteger.nextPowerOfTwo);
		^false
	}

	refuseBuffer {
		OrbitaError.raise("Orbita needs a buffer, and none is free. Set s.options.numBuffers = % "
			"and reboot.", 2 * server.options.numBuffers)
	}

	refuseBuses { |rate, count|
		var option = if(rate == \audio) { \numAudioBusChannels } { \numControlBusChannels };
		var enough = (server.options.perform(option) + (2 * count)).nextPowerOfTwo;
		OrbitaError.raise("Orbita needs % more % buses than are free. Set s.options.% = % and "
			"reboot.", count, rate, option, enough)
	}
}
