// The way to a running server. It sends what has to be loaded first, and then each commit as a
// bundle, in their order. Its owner hears when Cmd-period, a quit or a boot has ended all nodes.
OrbitaServerLink {
	// The most bytes between two syncs, and in one bundle.
	const burstBytes = 32000, bundleBytes = 7000;
	// More things to load than this are a crowd.
	const crowd = 32;
	// How long after its time a server may still be holding a bundle.
	const slack = 0.1;
	// A server that `isGone` has taken its nodes and its allocators with it.
	var <server, onInterrupt, <isGone = false, responders;
	// It sends no more once it `isHalted`, and hears no more once it `isClosed`.
	var isHalted = false, <isClosed = false;
	// `loads` have allocMessages and fillMessages. `jobs` wait for them.
	var scratch, loads, jobs, routine;
	// While a commit runs: its messages, and the callbacks for when they have been sent.
	var messages, afterwards;
	// The times of the last bundle, and of the last timed message for each node.
	var lastTime = 0, nodeTimes;

	*new { |server, onInterrupt| ^super.newCopyArgs(server, onInterrupt).init }

	init {
		scratch = OrbitaScratch.new;
		loads = [];
		jobs = List.new;
		nodeTimes = IdentityDictionary.new;
		[CmdPeriod, ServerQuit, ServerBoot].do(_.add(this, server))
	}

	// SuperCollider clears the server's bundles only after this. One that fell due in between would
	// miss the nodes that are freed here.
	doOnCmdPeriod {
		var willBeCleared = CmdPeriod.freeServers and: { server.isLocal or: CmdPeriod.freeRemote };
		if(willBeCleared) { server.sendMsg("/clearSched") };
		lastTime = 0;
		onInterrupt.value
	}

	doOnServerBoot { this.doOnServerQuit }

	doOnServerQuit {
		isGone = true;
		lastTime = 0;
		onInterrupt.value
	}

	latency { ^server.latency ? 0 }

	// The callback gets the server's messages of this name, until the link is closed.
	listen { |command, callback|
		responders = responders.add(OSCFunc(callback, command, server.addr).permanent_(true))
	}

	load { |item| loads = loads.add(item) }

	// Returns whether the item was still to be loaded.
	cancel { |item|
		var index = loads.indexOf(item);
		index !? { loads.removeAt(index) };
		^index.notNil
	}

	schedule { |commit|
		var due = commit.due;
		this.prAddJob(if(due.isKindOf(OrbitaGrid)) {
			OrbitaCallback(this, \prAwaitBeat, commit, due.nextBeat)
		} {
			OrbitaCallback(this, \prRun, commit, if(due.isNumber) { due } { thisThread.seconds })
		})
	}

	// From a commit.
	add { |message| messages = messages.add(message) }

	// From a commit. The callback gets the time that the bundle is for, less the server's latency.
	afterSending { |callback| afterwards = afterwards.add(callback) }

	// A message for a node, outside any commit. One that is due now would overtake a bundle for the
	// same node that the server still holds, so it is put after that.
	sendAt { |time, message|
		var now = thisThread.seconds, node = message[if(message[0] == "/s_new") { 2 } { 1 }];
		if(time > now) {
			nodeTimes[node] = max(nodeTimes[node] ? 0, time + slack)
		} {
			time = nodeTimes[node] ? 0
		};
		if(nodeTimes.size > 1024) { nodeTimes = nodeTimes.select(_ > now) };
		this.prAddJob(OrbitaCallback(this, \prTransmit, time, message))
	}

	// When the server will have done all that came through sendAt.
	lastTimedMessage { ^nodeTimes.values.maxItem ? 0 }

	// How long the server may still be holding the last commit's bundle.
	secondsPending { ^max(lastTime + slack - Main.elapsedTime, 0) }

	halt { isHalted = true }

	// The callback frees what was loaded, which has to wait for the loading to end.
	close { |callback|
		var end = OrbitaCallback(this, \prEnd, callback);
		isClosed = true;
		[CmdPeriod, ServerQuit, ServerBoot].do(_.remove(this, server));
		responders.do(_.free);
		if(routine.isNil or: { isGone }) { end.value } { OrbitaSync.after(server, end) };
		if(routine !== thisThread) { routine.stop }
	}

	prEnd { |callback|
		callback.value;
		scratch.delete
	}

	prAddJob { |job|
		jobs.add(job);
		if(routine.isNil and: { messages.isNil }) { this.prWork }
	}

	prWork {
		while { jobs.notEmpty and: { loads.isEmpty } and: { isHalted.not } } {
			jobs.removeAt(0).value
		};
		if(jobs.notEmpty and: { isHalted.not } and: { routine.isNil }) {
			routine = Routine(OrbitaCallback(this, \prLoadAndWork).asFunction).play(SystemClock)
		}
	}

	prLoadAndWork {
		var numReady = jobs.size, items = loads, folder = if(server.isLocal) { scratch };
		var allocations, contents;
		loads = [];
		allocations = items.collect(_.allocMessages(folder, items.size > crowd)).flatten;
		contents = items.collect(_.fillMessages(folder)).flatten;
		(this.prClump(allocations, burstBytes) ++ this.prClump(contents, burstBytes)).do { |burst|
			burst.do { |message| server.listSendMsg(message) };
			OrbitaSync.wait(server)
		};
		scratch.delete;
		numReady.do { if(isHalted.not) { jobs.removeAt(0).value } };
		routine = nil;
		this.prWork
	}

	prClump { |someMessages, mostBytes|
		var bytes = 0, clumps = [];
		someMessages.do { |message|
			var size = message.msgSize + 4;
			if(clumps.isEmpty or: { bytes + size > mostBytes }) {
				clumps = clumps.add(List.new);
				bytes = 0
			};
			clumps.last.add(message);
			bytes = bytes + size
		};
		^clumps
	}

	// If loading has missed the beat, it takes the next one of the grid.
	prAwaitBeat { |commit, beat|
		var clock = commit.due.clock;
		if(clock.isRunning.not) { ^this.prRun(commit, thisThread.seconds) };
		if(clock.beats2secs(beat) + (this.latency / 2) + 0.001 < Main.elapsedTime) {
			beat = commit.due.nextBeat
		};
		clock.schedAbs(beat, OrbitaCallback(this, \prRunOnBeat, commit))
	}

	prRunOnBeat { |commit|
		if(isHalted) { ^this };
		this.prRun(commit, thisThread.seconds);
		if(routine.isNil) { this.prWork }
	}

	prRun { |commit, time|
		var bundle, callbacks;
		messages = [];
		afterwards = [];
		try { commit.run } { |error| error.reportError };
		bundle = messages;
		callbacks = afterwards;
		messages = nil;
		time = this.prInTime(time + this.latency, commit.due.isNumber);
		if(bundle.notEmpty) { time = lastTime = max(time, lastTime + 1e-4) };
		if(isHalted) { ^this };
		this.prClump(bundle, bundleBytes).do { |some, i|
			var delay = server.latency !? { i * 1e-8 + time - thisThread.seconds };
			server.listSendBundle(delay, some.array)
		};
		callbacks.do(_.value(time - this.latency))
	}

	// A start leaves room for what has to fall on the same moment, or just before. That comes with
	// its time `isGiven`, and keeps to it for as long as it can.
	prInTime { |time, isGiven|
		var now = Main.elapsedTime, margin = this.latency / if(isGiven) { 50 } { 2 };
		^if(time >= (now + margin)) { time } { this.latency / 2 + now }
	}

	prTransmit { |time, message|
		server.sendBundle(if(time > thisThread.seconds) { time - thisThread.seconds }, message)
	}
}
