// One render: runs servers over what an OrbitaScoreBuilder has made, and carries their sound to the
// output files.
OrbitaRender {
	// In kB. No one can tell beforehand what the UGens will allocate, so a render that runs out
	// starts again with more.
	const firstMemory = 65536, mostMemory = 2000000;
	// The interpreter is given back after each slice of work.
	const sliceSeconds = 0.02, reportSeconds = 1;
	// The spare audio buses and buffers.
	const reserve = 1024;
	// supernova counts its audio buses in 16 bits. scsynth's are kept to 2 GB of samples.
	const mostBusesOfSupernova = 65535, mostBusSamples = 536870912;
	// A synth takes a buffer's number as a 32-bit float, which is exact up to here.
	const highestBufnum = 16777216;
	var score, builder, batches, onEnd, onFailure, <memory, scratch;
	var excerpt, pluginFolders, setup, processes, routine, nextReport, sliceEnd = 0, normalizer;

	// `batches` run one after another. Each is an Array of parts that run side by side. A part is
	// an Association from an OrbitaOutputFile to its stems, or to nil for all of them. Parts with
	// the same file are summed.
	*new { |score, builder, batches, onEnd, onFailure, memory|
		^super.newCopyArgs(score, builder, batches, onEnd, onFailure, memory ? firstMemory).init
	}

	init {
		this.prCheckSizes;
		excerpt = OrbitaExcerpt(builder, score);
		normalizer = OrbitaNormalizer(score.normalize, batches);
		normalizer !? { batches = normalizer.batches };
		scratch = OrbitaScratch.new;
		pluginFolders = Server.default.options.ugenPluginsPath ? Score.options.ugenPluginsPath;
		if(pluginFolders.isString) { pluginFolders = [pluginFolders] };
		if(builder.synthDefs.any(OrbitaPlugin.usedBy(_))) {
			OrbitaPlugin.check(score.server, pluginFolders)
		};
		batches[0][0].key.open;
		[CmdPeriod, ShutDown].do(_.add(this));
		routine = Routine(OrbitaCallback(this, \prRun).asFunction).play(AppClock)
	}

	doOnShutDown { this.doOnCmdPeriod }

	doOnCmdPeriod {
		var path = batches[0][0].key.path;
		routine.stop;
		this.prEnd(OrbitaError("ChaosScore: the render of % was stopped.".format(path)))
	}

	prRun {
		var failure;
		try { this.prRender } { |error| failure = error };
		this.prEnd(failure)
	}

	prEnd { |failure|
		[CmdPeriod, ShutDown].do(_.remove(this));
		processes.do(_.kill);
		batches.do { |parts| parts.do { |part| part.key.discard } };
		scratch.delete;
		case
			{ failure.isNil } { onEnd.value }
			{ onFailure.notNil } { onFailure.value(failure) }
			{ failure.reportError }
	}

	prRender {
		var buffers = excerpt.buffers;
		setup = builder.userBuffers.fetch(scratch).messages
		++ buffers.collect(_.allocMessages(scratch)).flatten
		++ buffers.collect(_.fillMessages(scratch)).flatten;
		nextReport = Main.elapsedTime + reportSeconds;
		batches.do(this.prRenderBatch(_, _));
		normalizer !? (_.finish)
	}

	prRenderBatch { |parts, number|
		var outputs = parts.collect(_.key).separate(_ !== _).collect(_.first), endings;
		var paths = parts.collect(this.prWriteScore(_, _));
		while {
			outputs.do(_.open);
			this.prStartServers(paths);
			endings = this.prCarry(outputs, number);
			processes.do(_.kill);
			processes.any(_.lacksMemory)
		} {
			if(memory >= mostMemory) {
				OrbitaError.raise(
					"ChaosScore: the synths need more than 2 GB of real-time memory (memSize).")
			};
			memory = min(memory * 4, mostMemory)
		};
		processes.do { |process, i| this.prCheck(process, endings[i], parts[i].key) };
		processes.do { |process| process.log.do(_.postln) };
		outputs.do(_.finish)
	}

	prWriteScore { |part, number|
		var path = scratch.pathFor("score%.osc".format(number)), messages = excerpt.messages;
		part.value !? { |stems| messages = builder.stems.select(messages, stems) };
		OrbitaScoreFile.write(path, score, excerpt.synthDefs, setup, messages,
			excerpt.leadIn + part.key.numFrames);
		^path
	}

	prStartServers { |paths|
		var options = this.prOptions, rate = score.sampleRate;
		processes = [];
		paths.do { |path|
			processes = processes.add(
				OrbitaServerProcess.start(score.server, options, path, rate, path ++ ".log"))
		}
	}

	// Returns how each server ended, or nil where that was well.
	prCarry { |outputs, number|
		var output = outputs[0], numChannels = output.numChannels, wanted, pieces;
		this.prDrop(score.blockSize + excerpt.leadIn, numChannels);
		while { output.framesLeft > 0 } {
			wanted = min(this.prFramesAtOnce(numChannels), output.framesLeft) * numChannels;
			pieces = processes.collect(_.readSamples(wanted));
			if(pieces.any { |piece| piece.size < wanted }) {
				^processes.collect { |process, i|
					if(pieces[i].size < wanted) { process.finish ? "stopped early" }
				}
			};
			if(outputs.size == 1) { pieces = [pieces.reduce('+')] };
			outputs.do { |each, i| each.write(pieces[i]) };
			if(Main.elapsedTime > nextReport) {
				if(processes.any(_.hasFailed)) { ^[] };
				this.prReport(number + 1 - (output.framesLeft / output.numFrames))
			};
			this.prYield
		};
		^processes.collect(_.finish)
	}

	prDrop { |numFrames, numChannels|
		var count;
		while { numFrames > 0 } {
			count = min(this.prFramesAtOnce(numChannels), numFrames).asInteger;
			processes.do(_.readSamples(count * numChannels));
			numFrames = numFrames - count;
			this.prYield
		}
	}

	prYield {
		if(Main.elapsedTime < sliceEnd) { ^this };
		0.001.wait;
		sliceEnd = Main.elapsedTime + sliceSeconds
	}

	// A server works ahead by what its pipe holds, so several keep busy only if each is read in
	// smaller pieces than that.
	prFramesAtOnce { |numChannels|
		if(processes.size == 1) { ^(65536 div: numChannels).clip(64, 2048) };
		^(4096 div: numChannels).max(4)
	}

	prReport { |batchesDone|
		score.onProgress.value(batchesDone / batches.size);
		nextReport = Main.elapsedTime + reportSeconds
	}

	prCheck { |process, ending, output|
		var faults = process.faults, lines = if(faults.isEmpty) { process.log } { faults };
		var lacksPlugin = lines.any(_.contains("not installed"));
		if(ending.isNil and: { faults.isEmpty }) { ^this };
		OrbitaError.raise("ChaosScore: the render of % failed: % %.%%",
			output.path.basename,
			score.server,
			ending ? "reported a fault",
			lines.keep(6).collect("\n\t" ++ _).join,
			if(lacksPlugin) { "\nInstall the plugin that has that UGen." } { "" }
		)
	}

	// A server that is asked for more than it can count, or than fits in memory, would crash.
	prCheckSizes {
		var isSupernova = score.server == \supernova, bus = builder.buses.highest;
		var mostBuses = if(isSupernova) { mostBusesOfSupernova } {
			mostBusSamples div: score.blockSize.max(64)
		};
		var bufnum = this.prHighestBufnum([]);
		if(bus > (mostBuses - reserve)) {
			OrbitaError.raise("ChaosScore: it uses the channel or audio bus %, and % can render "
				"none above %. Use a lower number%.", bus, score.server, mostBuses - reserve,
				if(isSupernova) { ", or set the score's server to \\scsynth" } { "" })
		};
		if(bufnum > highestBufnum) {
			OrbitaError.raise("ChaosScore: it uses the buffer %, and a synth can name none above "
				"%. Use a lower number.", bufnum, highestBufnum)
		}
	}

	prHighestBufnum { |otherMessages|
		var messages = otherMessages ++ builder.messages.collect(_.message);
		var borrowed = builder.buffers.borrowed.collect(_.bufnum);
		^(OrbitaTimedMessage.buffersAllocatedBy(messages).asArray ++ borrowed).maxItem ? 0
	}

	// Each is an upper bound of what the score can use.
	prOptions {
		var wires = excerpt.synthDefs.collect { |def|
			def.children.sum { |ugen| if(ugen.rate == \audio) { ugen.numOutputs } { 0 } }
		};
		var folders = pluginFolders !? { pluginFolders.collect(_.standardizePath) };
		^[
			"-i", 0, "-o", builder.numOutputs, "-z", score.blockSize, "-D", 0, "-V", -1,
			"-m", memory,
			"-a", max(builder.buses.highest, builder.numOutputs) + reserve,
			"-c", builder.numControlBuses,
			"-w", (wires.maxItem ? 0) + 64,
			"-b", this.prHighestBufnum(setup).asInteger + reserve,
			"-d", excerpt.synthDefs.size + 1024,
			"-n", builder.numNodes + 1024,
			"-r", builder.numGenerators + 64
		]
		// With one thread, sums onto a bus are always taken in the same order.
		++ if(score.server == \supernova) { ["-T", 1] } { ["-Z", 1024] }
		++ (folders !? { ["-U", folders.join(Platform.pathDelimiter)] })
	}
}
