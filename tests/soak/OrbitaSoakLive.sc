// The cues at their times on a live server, under edits, with a remote and a monitor open.
OrbitaSoakLive : OrbitaSoak {
	const editTime = 0.25;
	var rig, bus, stillSince, longest = 0;

	prPlay {
		var clocks = this.prClocks, edits = OrbitaSoakEdits(cues, master);
		var before, probes, figures, watch, remote, monitor;
		rig = OrbitaLiveRig { |options|
			options.numOutputBusChannels_(8).numInputBusChannels_(1).memSize_(32768)
		};
		bus = Bus.control(rig.server, this.class.numFigures);
		this.prSynthDefs.do(_.add);
		before = rig.census;
		master.play;
		0.5.wait;
		probes = [
			Synth.head(RootNode(rig.server), \singer),
			Synth.after(rig.server.defaultGroup, \before),
			Synth.tail(RootNode(rig.server), \after)
		];
		remote = ChaosRemote(cues, master).start;
		monitor = cues.monitor(master);
		watch = this.prWatch;
		// They have to keep time through every panic.
		clocks.do { |pan| OrbitaTransaction.listeners.remove(pan.play.transport.lastHost) };
		this.prPerform(edits);
		figures = this.prFinalFigures;
		[watch, remote, cues, master].do(_.stop);
		monitor.close;
		(clocks ++ probes).do(_.free);
		OrbitaLiveRig.await({ rig.census == before }, 15);
		this.prReport(
			edits.count > 0 and: { edits.failures.isNil },
			"edits: %, with % mistakes that were refused, % panics and % renders %",
			edits.count, edits.numRefused, edits.numPanics, edits.numRenders, edits.failures ? ""
		);
		this.prReportProbes(figures);
		this.prReportStillness(longest, stillSince.size);
		this.prReportServer(before)
	}

	// Quits the server. `before` is its census at the start.
	prReportServer { |before|
		var after = rig.census, complaints = rig.quitWithComplaints;
		this.prReport(
			after == before, "nodes, SynthDefs, buses and buffers: %",
			if(after == before) { "as at the start" } { [before, after] }
		);
		this.prReport(
			complaints.isEmpty, "the server's complaints: % %",
			complaints.size, complaints.keep(3).join("; ")
		)
	}

	prSynthDefs {
		^[
			SynthDef(\singer, {
				ReplaceOut.ar(NumOutputBuses.ir, SinOsc.ar(SinOsc.kr(0.3, 0, 40, 330), 0, 0.1))
			}),
			SynthDef(\before, { ReplaceOut.kr(bus.index, this.prBefore) }),
			SynthDef(\after, { ReplaceOut.kr(bus.index + 3, this.prAfter) }),
			OrbitaSoakEdits.synthDef
		]
	}

	// The last cue stops all sources, so the edits end with it.
	prPerform { |edits|
		var start = Main.elapsedTime, now, next, nextMemory = 0;
		while { (now = Main.elapsedTime - start) < seconds } {
			next = cues.list[cues.nextIndex];
			case
				{ next.isNil } { }
				{ now >= next.time } { cues.go }
				{ edits.next };
			if(now >= nextMemory) {
				this.prNoteMemory(rig.server.pid);
				nextMemory = now + 5
			};
			OrbitaWatchdog.noteProgress;
			editTime.wait
		}
	}

	// The server's clock lags on a busy computer, so this waits until both clocks have stopped.
	prFinalFigures {
		var last, figures, reply;
		while { last.isNil or: { last[1..2] != figures[1..2] } } {
			last = figures;
			1.wait;
			reply = OrbitaReply(rig.server, '/c_setn', [bus.index]);
			rig.server.listSendMsg(bus.getnMsg);
			figures = reply.await.drop(3)
		};
		^figures
	}

	prWatch {
		var target = OrbitaControlTarget("soak", cues);
		stillSince = IdentityDictionary.new;
		^OrbitaBusPoller(target, 0.5, OrbitaCallback(this, \prNoteStillness, target))
	}

	// A source has to move if it should play and none of its lanes is held.
	prNoteStillness { |target, readings|
		target.handles.do { |handle, i|
			var point = handle.pointOf(handle.values(readings)), last = stillSince[handle.name];
			var isOn = cues.scene.state.entries[i] !? (_.isOn) == true;
			var hasMoved = last.isNil or: { last[0] != point };
			if(hasMoved or: { isOn.not } or: { handle.source.state.held.notEmpty }) {
				stillSince[handle.name] = [point, Main.elapsedTime]
			} {
				longest = max(longest, Main.elapsedTime - last[1])
			}
		}
	}
}
