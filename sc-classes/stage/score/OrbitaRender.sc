// One render: runs servers over a timeline, and carries their sound to the output files.
OrbitaRender {
	// In kB. No one can tell beforehand what the UGens will allocate, so a render that runs out
	// starts again with more.
	const firstMemory = 65536, mostMemory = 2000000;
	// The interpreter is given back after each slice of work.
	const sliceSeconds = 0.02, reportSeconds = 1;
	var score, timeline, batches, action, onFailure, <memory, scratch, pluginFolders, setup, processes, routine, cancel, nextReport;

	// `batches` run one after another. Each is an Array of parts that run side by side: Associations
	// from an OrbitaOutputFile to its stems, or to nil for all. Parts with the same file are summed.
	*new { |score, timeline, batches, action, onFailure, memory|
		^super.newCopyArgs(score, timeline, batches, action, onFailure, memory ? firstMemory, OrbitaScratch.new).prStart
	}

	prStart {
		pluginFolders = Server.default.options.ugenPluginsPath ? Score.options.ugenPluginsPath;
		if(pluginFolders.isString) { pluginFolders = [pluginFolders] };
		if(timeline.synthDefs.any(OrbitaPlugin.usedBy(_))) { OrbitaPlugin.check(score.server, pluginFolders) };
		batches[0][0].key.open;
		cancel = {
			routine.stop;
			this.prEnd(OrbitaError("ChaosScore: the render of % was stopped.".format(batches[0][0].key.path)))
		};
		CmdPeriod.add(cancel);
		ShutDown.add(cancel);
		routine = Routine {
			var failure;
			try { this.prRender } { |error| failure = error };
			this.prEnd(failure)
		}.play(AppClock)
	}

	prEnd { |failure|
		CmdPeriod.remove(cancel);
		ShutDown.remove(cancel);
		processes.do(_.kill);
		batches.do { |parts| parts.do { |part| part.key.discard } };
		scratch.delete;
		case
			{ failure.isNil } { action.value }
			{ onFailure.notNil } { onFailure.value(failure) }
			{ failure.reportError }
	}

	prRender {
		timeline.userBuffers.fetch(scratch);
		setup = timeline.userBuffers.messages ++ timeline.buffers.all.collect(_.loadMessages(scratch)).flop.flatten(2);
		nextReport = Main.elapsedTime + reportSeconds;
		batches.do(this.prRenderBatch(_, _))
	}

	prRenderBatch { |parts, number|
		var outputs = parts.collect(_.key).separate(_ !== _).collect(_.first), options, endings;
		var commands = parts.collect { |part, i|
			var path = scratch.pathFor("score%.osc".format(i)), cues = part.value !? { timeline.stems.select(timeline.cues, part.value) } ? timeline.cues;
			OrbitaScoreFile.write(path, score, timeline.synthDefs, setup, cues, part.key.numFrames);
			path
		};
		while {
			outputs.do(_.open);
			options = this.prOptions;
			processes = [];
			commands.do { |path| processes = processes.add(OrbitaServerProcess.start(score.server, options, path, score.sampleRate, path ++ ".log")) };
			endings = this.prCarry(outputs, number);
			processes.do(_.kill);
			processes.any(_.lacksMemory)
		} {
			if(memory >= mostMemory) {
				OrbitaError.raise("ChaosScore: the synths need more than 2 GB of real-time memory (memSize).")
			};
			memory = min(memory * 4, mostMemory)
		};
		processes.do { |process, i| this.prCheck(process, endings[i], parts[i].key) };
		processes.do { |process| process.log.do(_.postln) };
		outputs.do(_.finish)
	}

	// Returns how each server ended, or nil where that was well. A server works ahead by what its pipe
	// holds, so several keep busy only if each is read in smaller pieces than that.
	prCarry { |outputs, number|
		var output = outputs[0], numChannels = output.numChannels, sliceEnd = 0, wanted, pieces;
		var chunk = if(processes.size == 1) { (65536 div: numChannels).clip(64, 2048) } { (4096 div: numChannels).max(4) };
		processes.do(_.readSamples(score.blockSize * numChannels));
		while { output.framesLeft > 0 } {
			wanted = min(chunk, output.framesLeft) * numChannels;
			pieces = processes.collect(_.readSamples(wanted));
			if(pieces.any { |piece| piece.size < wanted }) {
				^processes.collect { |process, i| if(pieces[i].size < wanted) { process.finish ? "stopped early" } }
			};
			if(outputs.size == 1) { output.write(pieces.reduce('+')) } { outputs.do { |each, i| each.write(pieces[i]) } };
			if(Main.elapsedTime > nextReport) {
				if(processes.any { |process| process.lacksMemory or: { process.faults.notEmpty } }) { ^[] };
				score.onProgress.value(number + 1 - (output.framesLeft / output.numFrames) / batches.size);
				nextReport = Main.elapsedTime + reportSeconds
			};
			if(Main.elapsedTime > sliceEnd) {
				0.001.wait;
				sliceEnd = Main.elapsedTime + sliceSeconds
			}
		};
		^processes.collect(_.finish)
	}

	prCheck { |process, ending, output|
		var faults = process.faults, words = if(faults.isEmpty) { process.log } { faults };
		if(ending.notNil or: { faults.notEmpty }) {
			OrbitaError.raise("ChaosScore: the render of % failed: % %.%%", output.path.basename, score.server,
				ending ? "reported a fault", words.keep(6).collect("\n\t" ++ _).join,
				if(words.any(_.contains("not installed"))) { "\nInstall the plugin that has that UGen." } { "" })
		}
	}

	// Each is an upper bound of what the score can use.
	prOptions {
		var wires = timeline.synthDefs.collect { |def|
			def.children.sum { |ugen| if(ugen.rate == \audio) { ugen.numOutputs } { 0 } }
		};
		var buffers = OrbitaMessage.buffersAllocatedBy(setup ++ timeline.cues.collect(_[1]));
		^[
			"-i", 0, "-o", timeline.numOutputs, "-z", score.blockSize, "-D", 0, "-V", -1, "-m", memory,
			"-a", max(timeline.buses.highest, timeline.numOutputs) + 1024,
			"-c", timeline.numControlBuses,
			"-w", (wires.maxItem ? 0) + 64,
			"-b", (buffers.maxItem ? 0).asInteger + 1024,
			"-d", timeline.synthDefs.size + 1024,
			"-n", timeline.numNodes + 1024,
			"-r", timeline.numGenerators + 64
		]
		// With one thread, sums onto a bus are always taken in the same order.
		++ if(score.server == \supernova) { ["-T", 1] } { ["-Z", 1024] }
		++ (pluginFolders !? { ["-U", pluginFolders.collect(_.standardizePath).join(Platform.pathDelimiter)] })
	}
}
