// Plays a ChaosScene. Its root has, in this order:
//
//   envelope  ->  a group of voices  ->  a group for each OrbitaSceneOutput  ->  any headphones
OrbitaScenePlayer : OrbitaPlayer {
	const busNames = #[
		gate, fadeTime, fade, seconds, levelGoal, decayGoal, dampingGoal, level, decay, damping,
		head, headPitch, headRoll
	];
	var <buses, <gains, envelope, voices, openOutputs, numPrepared = 0, numCommitted = 0;
	// These are as the changes that were prepared will leave them. `players` are by name.
	var players, output, version;
	// The angles of the head that the server has been sent.
	var head = #[0, 0, 0];

	init {
		players = IdentityDictionary.new;
		gains = OrbitaVoiceGains(host, subject);
		openOutputs = []
	}

	isAffectedBy { |models|
		^models.includes(subject)
		or: { subject.state.entries.any { |entry| models.includes(entry.source) } }
		or: { gains.areBehind }
	}

	grid { ^subject.state.grid }
	playerOf { |name| ^players[name] }

	sourcePlayers {
		^subject.state.entries.collect { |entry| players[entry.name] }.reject(_.isNil)
	}

	hasEnded { ^players.every(_.hasEnded) and: { players.size == this.prEntries.size } }

	prepare { |fadeTime|
		var scene = subject.state, newOutput;
		buses ?? { this.prPrepareEnvelope };
		gains.prepare(fadeTime);
		newOutput = OrbitaSceneOutput.for(this, scene, output);
		if(newOutput !== output or: { version != scene.version }) {
			this.prPrepareOutput(scene, newOutput, fadeTime)
		};
		if(output.notNil and: { newOutput !== output }) { fadeTime = fadeTime ? scene.fadeTime };
		this.prPrepareSources(newOutput, fadeTime)
	}

	stop { |fadeTime|
		var seconds = OrbitaFade.secondsOf(fadeTime, subject.fadeTime);
		var gate = if(fadeTime == \cut) { OrbitaFade.cutGate } { [0, seconds] };
		if(voices.isNil) { ^host.finish };
		host.send(buses.setMsg(\gate, gate));
		host.expectEnd(host.root, seconds)
	}

	// From a commit. Returns the group for voices.
	open {
		if(voices.notNil) { ^voices };
		host.send(buses.setMsg(\gate, 1, \fade, 1, \head, head = subject.state.head));
		this.prSendNumbers(subject.state, 0);
		OrbitaNode.synth(envelope, [], host.root);
		voices = if(subject.parallel) {
			OrbitaNode.parallelGroup(host, host.root)
		} {
			OrbitaNode.group(host, host.root)
		};
		^voices
	}

	// For a live host, at any time. Its buses may have been another's until it has opened.
	turnHeadNow {
		if(voices.notNil) { host.sendNow(buses.setMsg(\head, head = subject.state.head)) }
	}

	didOpen { |anOutput| openOutputs = openOutputs.add(anOutput) }

	// It stops when all of its sources have come to their ends, and the room has died away.
	endIfDone {
		var stop = OrbitaCallback(this, \prStopIfDone);
		if(this.prIsDone.not) { ^this };
		host.commitOnly(nil, OrbitaCallback(host, \later, subject.state.ringTime, stop))
	}

	prEntries { ^subject.state.entries.select { |entry| host.plays(entry) } }

	prPrepareEnvelope {
		buses = host.controlBuses(busNames);
		envelope = host.define {
			var gate = buses.kr(\gate);
			buses.write(\fade, OrbitaFade.kr(gate, 1, buses.kr(\fadeTime), 0, Done.freeGroup));
			buses.write(\level, OrbitaGlide.kr(buses.kr(\levelGoal, 3), buses.kr(\seconds)))
		};
		host.retainUntilEnd(envelope)
	}

	prPrepareOutput { |scene, newOutput, fadeTime|
		var seconds = (fadeTime ? scene.fadeTime).max(OrbitaFade.cutTime);
		numPrepared = numPrepared + 1;
		host.retainUntilCommit(newOutput);
		host.onSuccess(OrbitaCallback(this, \prExpectOutput, newOutput, scene.version));
		host.commit(scene.grid,
			OrbitaCallback(this, \prCommitOutput, numPrepared, scene, newOutput, seconds))
	}

	prExpectOutput { |newOutput, newVersion|
		output = OrbitaResource.swap(output, newOutput);
		version = newVersion
	}

	// The outputs that the new one replaces close when they have rung out.
	prCommitOutput { |number, scene, newOutput, seconds|
		var wait = seconds + subject.state.ringTime + subject.state.longestTravelTime;
		if(number <= numCommitted) { ^this };
		numCommitted = number;
		newOutput.open;
		this.prSendNumbers(scene, seconds);
		openOutputs.removeAllSuchThat { |each| each.number < newOutput.number }.do { |earlier|
			host.later(wait, OrbitaCallback(earlier, \close))
		}
	}

	prSendNumbers { |scene, seconds|
		var goals = [seconds, scene.level, scene.decay, scene.damping];
		host.send(buses.setMsg(\fadeTime, scene.fadeTime, \seconds, goals));
		if(head != subject.state.head) {
			host.send(buses.setMsg(\head, head = subject.state.head))
		}
	}

	prPrepareSources { |newOutput, fadeTime|
		var entries = this.prEntries.select(_.isOn), newPlayers = IdentityDictionary.new, answer;
		var hasCapacity = { answer ?? { answer = host.hasCapacityFor(entries.collect(_.state)) } };
		entries[OrbitaSort.order(entries.collect(_.wait))].do { |entry|
			var player = players[entry.name] ?? { OrbitaSourcePlayer(host).scenePlayer_(this) };
			newPlayers[entry.name] = player.prepareEntry(entry, newOutput, fadeTime, hasCapacity)
		};
		players.keysValuesDo { |name, player|
			if(newPlayers[name].isNil) { player.prepareStop(this.grid, fadeTime) }
		};
		host.onSuccess(OrbitaCallback(this, \prExpectPlayers, newPlayers))
	}

	prExpectPlayers { |newPlayers| players = newPlayers }

	prIsDone {
		^subject.state.endsByItself
		and: { host.peers.every { |peer| peer.isPlaying.not or: { peer.player.hasEnded } } }
	}

	prStopIfDone { if(this.prIsDone) { host.peers.do(_.stop) } }
}
