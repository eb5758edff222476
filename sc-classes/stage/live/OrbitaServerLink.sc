// Takes a live host's messages to its server: first what has to be loaded, and then each commit as a
// bundle, in their order.
OrbitaServerLink {
	// A hand should not wait for the server's whole latency. Between two syncs go at most `burst` bytes.
	const promptLatency = 0.05, burst = 32000, bundleBytes = 7000;
	var server, scratch, loads, jobs, routine, messages, afterwards, lastStamp = 0, isClosed = false;

	*new { |server| ^super.newCopyArgs(server, OrbitaScratch.new, [], List.new) }

	// The function returns two lists of messages, as OrbitaBuffer's loadMessages does.
	load { |item, function| loads = loads.add(item -> function) }

	// Returns whether the item was still to be loaded.
	cancel { |item| ^loads.detectIndex { |load| load.key === item } !? { |index| loads.removeAt(index); true } ? false }

	// `when` is as for OrbitaHost's commit.
	schedule { |when, commit|
		var time = if(when.isNumber) { when } { thisThread.seconds }, beat = if(when.isArray) { when[1].nextTimeOnGrid(when[0]) };
		jobs.add({ if(beat.isNil) { this.prCommit(commit, time, when == \prompt) } { this.prCommitOnBeat(commit, beat, *when) } });
		if(routine.notNil or: { messages.notNil }) { ^this };
		this.prWork
	}

	// From a commit.
	add { |message| messages = messages.add(message) }

	// From a commit. The function gets the time that the bundle is for, less the server's latency.
	afterSending { |function| afterwards = afterwards.add(function) }

	// The function frees what was loaded, which has to wait for the loading to end.
	close { |isGone, function|
		var end = { function.value; scratch.delete };
		isClosed = true;
		if(routine.isNil or: { isGone }) { end.value } { OrbitaSync.after(server, end) };
		if(routine !== thisThread) { routine.stop }
	}

	prWork {
		while { jobs.notEmpty and: { loads.isEmpty } and: { isClosed.not } } { jobs.removeAt(0).value };
		if(jobs.isEmpty or: { isClosed }) { ^this };
		routine = Routine {
			var ready = jobs.size;
			this.prSendLoads;
			scratch.delete;
			ready.do { if(isClosed.not) { jobs.removeAt(0).value } };
			routine = nil;
			this.prWork
		}.play(SystemClock)
	}

	prSendLoads {
		var stages = loads.collect { |load| load.value.value(if(server.isLocal) { scratch }) };
		loads = [];
		2.do { |stage|
			this.prClump(stages.collect(_[stage]).flatten, burst).do { |some| some.do(server.listSendMsg(_)); OrbitaSync.wait(server) }
		}
	}

	prClump { |all, mostBytes|
		var bytes = 0, clumps = [];
		all.do { |message|
			var size = message.msgSize + 4;
			if(clumps.isEmpty or: { bytes + size > mostBytes }) { clumps = clumps.add(List.new); bytes = 0 };
			clumps.last.add(message);
			bytes = bytes + size
		};
		^clumps
	}

	// If loading has missed the beat, it takes the next one of the grid.
	prCommitOnBeat { |commit, beat, clock, quant|
		if(clock.isRunning.not) { ^this.prCommit(commit, thisThread.seconds, false) };
		if(clock.beats2secs(beat) + ((server.latency ? 0) / 2) + 0.001 < Main.elapsedTime) { beat = quant.nextTimeOnGrid(clock) };
		clock.schedAbs(beat, { if(isClosed.not) { this.prCommit(commit, thisThread.seconds, false); if(routine.isNil) { this.prWork } }; nil })
	}

	prCommit { |commit, time, isPrompt|
		var latency = server.latency ? 0, sent, then;
		messages = [];
		afterwards = [];
		try(commit) { |error| error.reportError };
		sent = messages;
		then = afterwards;
		messages = nil;
		time = if(isPrompt) { Main.elapsedTime + latency.min(promptLatency) } { max(time + latency, Main.elapsedTime + (latency / 2)) };
		if(sent.notEmpty) { time = lastStamp = max(time, lastStamp + 1e-4) };
		if(isClosed) { ^this };
		this.prClump(sent, bundleBytes).do { |some, i| server.listSendBundle(server.latency !? { i * 1e-8 + time - thisThread.seconds }, some.array) };
		then.do(_.value(time - latency))
	}
}
