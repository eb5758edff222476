// One render: runs a server over a timeline, and carries its sound to the output file.
OrbitaRender {
	// In kB. No one can tell beforehand what the UGens will allocate, so a render that runs out
	// starts again with more.
	const firstMemory = 65536, mostMemory = 2000000;
	// The interpreter is given back after each slice of work.
	const sliceSeconds = 0.02, reportSeconds = 1;
	var score, timeline, output, action, onFailure, <memory, scratch, pluginFolders, process, routine, cancel;

	*new { |score, timeline, output, action, onFailure, memory|
		^super.newCopyArgs(score, timeline, output, action, onFailure, memory ? firstMemory, OrbitaScratch.new).prStart
	}

	prStart {
		pluginFolders = Server.default.options.ugenPluginsPath ? Score.options.ugenPluginsPath;
		if(pluginFolders.isString) { pluginFolders = [pluginFolders] };
		if(timeline.synthDefs.any(OrbitaPlugin.usedBy(_))) { OrbitaPlugin.check(score.server, pluginFolders) };
		output.open;
		cancel = {
			routine.stop;
			this.prEnd(OrbitaError("ChaosScore: the render of % was stopped.".format(output.path)))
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
		process !? (_.kill);
		output.discard;
		scratch.delete;
		case
			{ failure.isNil } { action.value(output.path) }
			{ onFailure.notNil } { onFailure.value(failure) }
			{ failure.reportError }
	}

	prRender {
		var commands = scratch.pathFor("score.osc"), setup, ending;
		timeline.userBuffers.fetch(scratch);
		setup = timeline.userBuffers.messages ++ timeline.buffers.all.collect(_.loadMessages(scratch)).flop.flatten(2);
		OrbitaCommandFile.write(commands, score, timeline, setup, output.numFrames);
		while {
			process = OrbitaServerProcess.start(score.server, this.prOptions(setup), commands,
				score.sampleRate, scratch.pathFor("server.log"));
			ending = this.prCarry;
			process.lacksMemory
		} {
			if(memory >= mostMemory) {
				OrbitaError.raise("ChaosScore: the synths need more than 2 GB of real-time memory (memSize).")
			};
			memory = min(memory * 4, mostMemory);
			output.open
		};
		this.prCheck(ending);
		process.log.do(_.postln);
		output.finish
	}

	// Returns how the server ended, unless that was well.
	prCarry {
		var numChannels = output.numChannels, chunk = (65536 div: numChannels).clip(64, 2048);
		var sliceEnd = 0, nextReport = Main.elapsedTime + reportSeconds, wanted, samples;
		process.readSamples(score.blockSize * numChannels);
		while { output.framesLeft > 0 } {
			wanted = min(chunk, output.framesLeft) * numChannels;
			samples = process.readSamples(wanted);
			if(samples.size < wanted) { ^process.finish ? "stopped early" };
			output.write(samples);
			if(Main.elapsedTime > nextReport) {
				if(process.lacksMemory or: { process.faults.notEmpty }) { process.kill; ^nil };
				score.onProgress.value(1 - (output.framesLeft / output.numFrames));
				nextReport = Main.elapsedTime + reportSeconds
			};
			if(Main.elapsedTime > sliceEnd) {
				0.001.wait;
				sliceEnd = Main.elapsedTime + sliceSeconds
			}
		};
		^process.finish
	}

	prCheck { |ending|
		var faults = process.faults, words = if(faults.isEmpty) { process.log } { faults };
		if(ending.notNil or: { faults.notEmpty }) {
			OrbitaError.raise("ChaosScore: the render of % failed: % %.%%", output.path.basename, score.server,
				ending ? "reported a fault", words.keep(6).collect("\n\t" ++ _).join,
				if(words.any(_.contains("not installed"))) { "\nInstall the plugin that has that UGen." } { "" })
		}
	}

	// Each is an upper bound of what the score can use.
	prOptions { |setup|
		var wires = timeline.synthDefs.collect { |def|
			def.children.sum { |ugen| if(ugen.rate == \audio) { ugen.numOutputs } { 0 } }
		};
		var buffers = OrbitaMessage.buffersAllocatedBy(setup ++ timeline.cues.collect(_[1]));
		^[
			"-i", 0, "-o", output.numChannels, "-z", score.blockSize, "-D", 0, "-V", -1, "-m", memory,
			"-a", max(timeline.buses.highest, output.numChannels) + 1024,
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
