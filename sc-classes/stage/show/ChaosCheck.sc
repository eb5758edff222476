// The check before a show. Each fault comes with the line that mends it.
ChaosCheck {
	// Left for cross-fades and for others: nodes, buses and the like, and a part of the memory.
	const reserve = 64, usableMemory = 0.75;
	var subjects, <server, <faults;

	*new { |subject, server|
		var subjects = if(subject.isKindOf(Array)) { subject.copy } { [subject] };
		var players = subjects.collect { |each| if(each.isKindOf(ChaosCues)) { each.scene } { each } };
		if(players.isEmpty or: { players.any { |each| [ChaosScene, ChaosPan, ChaosMaster].any(each.isKindOf(_)).not } }) {
			OrbitaCheck.refuse("ChaosCheck subject", subject, "ChaosCues, a ChaosScene, a ChaosPan or a ChaosMaster, or an Array of them")
		};
		^super.newCopyArgs(subjects, players[0].prCheckServer(server ?? { players[0].server }))
	}

	run { |action|
		var trial = OrbitaDryRun(subjects), memory = (server.options.memSize * usableMemory).asInteger, end = { this.prPost; action.value(this) };
		faults = [];
		this.prCheckPlugin;
		trial.missingFiles.asArray.sort.do { |path| this.prFault("The sound file % is missing.".format(path.cs), "File.copy(\"where it is now\", %);".format(path.cs)) };
		trial.failure !? { |text| this.prFault("The show has an error. " ++ text, "Mend the code, and check again.") };
		if(faults.notEmpty) { trial.timeline !? { this.prCheckOptions(trial) }; ^end.value };
		this.prCheckOptions(trial);
		trial.measureMemory(memory, { |result|
			case
				{ result.isException } { this.prFault("A trial of the show failed. " ++ result.what, "Mend that, and check again.") }
				{ result > memory } { this.prNeed(\memSize, (result / usableMemory).ceil.asInteger, "kB of real-time memory, at most") };
			end.value
		})
	}

	isReady { ^faults.notNil and: { faults.isEmpty } }

	prFault { |text, mend| faults = faults.add((text: text, mend: mend)) }

	prCheckPlugin {
		var kind = OrbitaPlugin.defaultServer, folders = server.options.ugenPluginsPath, paths = OrbitaPlugin.find(kind, folders);
		var mend = if(OrbitaPlugin.hasSource) { "Orbita.build;" } { "scripts/install" };
		if(paths.isEmpty) { this.prFault(OrbitaPlugin.missingMessage(kind, folders), mend) };
		paths.do { |path| OrbitaPlugin.mismatchOf(path) !? { |text| this.prFault(text, if(paths.size > 1) { "File.delete(%);".format(path.cs) } { mend }) } }
	}

	prCheckOptions { |trial|
		var options = server.options, numOutputs = trial.timeline.numOutputs;
		var numHardware = max(numOutputs, options.numOutputBusChannels) + max(trial.numInputs, options.numInputBusChannels);
		var share = { |count| count + reserve * options.maxLogins };
		this.prNeed(\numOutputBusChannels, numOutputs, "outputs", false);
		this.prNeed(\numInputBusChannels, trial.numInputs, "inputs", false);
		this.prNeed(\numAudioBusChannels, share.(trial.peak(\audio) + trial.numProxyChannels) + numHardware, "audio buses");
		this.prNeed(\numControlBusChannels, share.(trial.peak(\control)), "control buses");
		this.prNeed(\numBuffers, share.(trial.timeline.buffers.all.size), "buffers");
		this.prNeed(\maxNodes, trial.peak(\nodes) + trial.numProxyChannels + reserve, "nodes");
		this.prNeed(\maxSynthDefs, trial.peak(\defs) + SynthDescLib.global.synthDescs.size + reserve, "SynthDefs");
		this.prNeed(\numWireBufs, trial.numWires, "wire buffers")
	}

	prNeed { |option, count, noun, roundsUp = true|
		var has = server.options.perform(option);
		if(count <= has) { ^this };
		this.prFault("The show takes % %, and the server has %.".format(count, noun, has), "%.options.% = %;".format(
			if(server === Server.default) { "Server.default" } { "Server.named[%]".format(server.name.cs) }, option, if(roundsUp) { count.nextPowerOfTwo } { count }))
	}

	prPost {
		if(faults.isEmpty) { ^"ChaosCheck: ready.".postln };
		"ChaosCheck: % fault(s).".format(faults.size).postln;
		faults.do { |fault| "// %\n%".format(fault[\text], fault[\mend]).postln };
		"// Then reboot the server, and check again.".postln
	}
}
