// The check before a show. Each fault comes with the line that mends it.
ChaosCheck {
	// Left for cross-fades and for others: nodes, buses and the like, and a part of the memory.
	const reserve = 64, usableMemory = 0.75;
	var subjects, <server, <faults;

	*new { |subject, server|
		var subjects = if(subject.isKindOf(Array)) { subject.copy } { [subject] };
		var models = subjects.collect { |each|
			if(each.isKindOf(ChaosCues)) { each.scene } { each }
		};
		var canPlay = { |each| [ChaosScene, ChaosPan, ChaosMaster].any(each.isKindOf(_)) };
		if(models.isEmpty or: { models.every(canPlay).not }) {
			OrbitaCheck.refuse("ChaosCheck subject", subject,
				"ChaosCues, a ChaosScene, a ChaosPan or a ChaosMaster, or an Array of them")
		};
		server = OrbitaState.checkServer("ChaosCheck server", server ?? { models[0].server });
		^super.newCopyArgs(subjects, server)
	}

	run { |action|
		var dryRun = OrbitaDryRun(subjects), canRender;
		var memory = (server.options.memSize * usableMemory).asInteger;
		faults = [];
		this.prCheckPlugin;
		this.prCheckCode(dryRun);
		canRender = faults.isEmpty;
		dryRun.builder !? { this.prCheckOptions(dryRun) };
		if(canRender.not) { ^this.prEnd(action) };
		dryRun.measureMemory(memory, OrbitaCallback(this, \prCheckMemory, memory, action))
	}

	isReady { ^faults.notNil and: { faults.isEmpty } }

	prFault { |text, mend| faults = faults.add((text: text, mend: mend)) }

	prCheckPlugin {
		var kind = OrbitaPlugin.defaultServer, folders = server.options.ugenPluginsPath;
		var paths = OrbitaPlugin.find(kind, folders);
		var mend = if(OrbitaPlugin.hasSource) { "Orbita.build;" } { "scripts/install" };
		if(paths.isEmpty) { this.prFault(OrbitaPlugin.missingMessage(kind, folders), mend) };
		paths.do { |path|
			OrbitaPlugin.mismatchOf(path) !? { |text|
				var deletion = if(paths.size > 1) { "File.delete(%);".format(path.cs) };
				this.prFault(text, deletion ? mend)
			}
		}
	}

	prCheckCode { |dryRun|
		dryRun.missingFiles.asArray.sort.do { |path|
			this.prFault("The sound file % is missing.".format(path.cs),
				"File.copy(\"where it is now\", %);".format(path.cs))
		};
		dryRun.failure !? { |text|
			this.prFault("The show has an error. " ++ text, "Mend the code, and check again.")
		}
	}

	prCheckOptions { |dryRun|
		var options = server.options, numOutputs = dryRun.builder.numOutputs;
		var numHardware = max(numOutputs, options.numOutputBusChannels)
		+ max(dryRun.numInputs, options.numInputBusChannels);
		var numAudio = this.prForAllClients(dryRun.peak(\audio) + dryRun.numProxyChannels);
		var numDefs = dryRun.peak(\defs) + SynthDescLib.global.synthDescs.size;
		this.prNeed(\numOutputBusChannels, numOutputs, "outputs", false);
		this.prNeed(\numInputBusChannels, dryRun.numInputs, "inputs", false);
		this.prNeed(\numAudioBusChannels, numAudio + numHardware, "audio buses");
		this.prNeed(\numControlBusChannels, this.prForAllClients(dryRun.peak(\control)),
			"control buses");
		this.prNeed(\numBuffers, this.prForAllClients(dryRun.builder.buffers.all.size), "buffers");
		this.prNeed(\maxNodes, dryRun.peak(\nodes) + dryRun.numProxyChannels + reserve, "nodes");
		this.prNeed(\maxSynthDefs, numDefs + reserve, "SynthDefs");
		this.prNeed(\numWireBufs, dryRun.numWires, "wire buffers")
	}

	// A server shares its buses and buffers out among its clients.
	prForAllClients { |count| ^(count + reserve) * server.options.maxLogins }

	prCheckMemory { |memory, action, result|
		case
			{ result.isException } {
				this.prFault("A trial of the show failed. " ++ result.what,
					"Mend that, and check again.")
			}
			{ result > memory } {
				this.prNeed(\memSize, (result / usableMemory).ceil.asInteger,
					"kB of real-time memory, at most")
			};
		this.prEnd(action)
	}

	prNeed { |option, count, noun, roundsUp = true|
		var has = server.options.perform(option);
		var enough = if(roundsUp) { count.nextPowerOfTwo } { count };
		var name = if(server === Server.default) { "Server.default" } {
			"Server.named[%]".format(server.name.cs)
		};
		if(count <= has) { ^this };
		this.prFault("The show takes % %, and the server has %.".format(count, noun, has),
			"%.options.% = %;".format(name, option, enough))
	}

	prEnd { |action|
		if(faults.isEmpty) {
			"ChaosCheck: ready.".postln
		} {
			"ChaosCheck: % fault(s).".format(faults.size).postln;
			faults.do { |fault| "// %\n%".format(fault[\text], fault[\mend]).postln };
			"// Then reboot the server, and check again.".postln
		};
		action.value(this)
	}
}
