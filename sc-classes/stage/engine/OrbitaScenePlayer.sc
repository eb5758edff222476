// A ChaosScene that plays on a host. Its group has, in this order:
//
//   life  ->  a group of voices  ->  a group for each OrbitaSceneOutput
OrbitaScenePlayer {
	// `wiring` and `seen` are as the changes that were prepared will leave them.
	var host, scene, tracks, keeper, <panel, lifeDef, voices, wiring, seen, numUpdates = 0, numCommitted = 0;

	*new { |host, scene| ^super.newCopyArgs(host, scene, IdentityDictionary.new) }

	isAffectedBy { |objects| ^objects.includes(scene) or: { scene.prEntries.any { |entry| objects.includes(entry.source) } } }
	isStale { ^tracks.any(_.isStale) }
	tracks { ^scene.prEntries.collect { |entry| [entry.source, tracks[entry.name]] }.select { |pair| pair[1].notNil } }
	trackOf { |name| ^tracks[name] }
	outer { ^scene }
	hasEnded { ^tracks.every(_.hasEnded) and: { tracks.size == this.prEntries.size } }

	update { |fadeTime|
		var entries = this.prEntries.select(_.isOn), newTracks = IdentityDictionary.new, newWiring, hasRoom;
		var askForRoom = { hasRoom ?? { hasRoom = host.hasRoomFor(entries.collect(_.source)) } };
		keeper ?? { this.prInit };
		newWiring = OrbitaSceneOutput.for(host, this, scene, wiring);
		if(newWiring !== wiring or: { seen != scene.prVersion }) { this.prFollowScene(newWiring, fadeTime) };
		if(wiring.notNil and: { newWiring !== wiring }) { fadeTime = fadeTime ? scene.fadeTime };
		entries[OrbitaSort.order(entries.collect(_.wait))].do { |entry|
			newTracks[entry.name] = tracks[entry.name] ?? { this.prNewTrack };
			newTracks[entry.name].follow(entry, newWiring, scene, fadeTime, askForRoom)
		};
		tracks.keysValuesDo { |name, track| newTracks[name] ?? { track.stop(scene.prWhen, fadeTime) } };
		host.settle { tracks = newTracks }
	}

	// From a commit. Returns the group for voices.
	open {
		^voices ?? {
			host.send(panel.setMsg(\gate, 1, \fade, 1));
			this.prSendNumbers(this.prNumbers(0));
			OrbitaNode.synth(lifeDef, [], host.root);
			voices = if(scene.parallel) { OrbitaNode.parallelGroup(host, host.root) } { OrbitaNode.group(host, host.root) }
		}
	}

	// From a commit. `fadeTime` is nil for the scene's own, or \cut.
	stop { |fadeTime|
		if(voices.isNil) { ^host.finish };
		host.send(if(fadeTime == \cut) { panel.setMsg(\gate, OrbitaFade.cutGate) } { panel.setMsg(\gate, [0, fadeTime ? scene.fadeTime]) });
		host.expectEnd(host.root, if(fadeTime == \cut) { OrbitaFade.cutTime } { fadeTime ? scene.fadeTime })
	}

	// Made apart, as its function keeps the variables of its maker.
	prNewTrack { ^OrbitaTrack(host, { this.prEndIfDone }) }

	prEntries { ^scene.prEntries.select(host.plays(_)) }

	prInit {
		keeper = OrbitaResource(host);
		panel = host.panel(OrbitaControlBuses.sceneNames, keeper);
		lifeDef = keeper.keep(host.define {
			panel.write(\fade, OrbitaFade.kr(panel.kr(\gate), 1, panel.kr(\fadeTime), 0, Done.freeGroup));
			panel.write(\level, OrbitaGlide.kr(panel.kr(\levelGoal, 3), panel.kr(\seconds)))
		});
		host.settle { keeper.hold }
	}

	prNumbers { |seconds| ^[scene.fadeTime, seconds, scene.level, scene.decay, scene.damping] }
	prSendNumbers { |numbers| host.send(panel.setMsg(\fadeTime, numbers[0], \seconds, numbers.drop(1))) }

	prFollowScene { |newWiring, fadeTime|
		var number = numUpdates = numUpdates + 1, numbers = this.prNumbers((fadeTime ? scene.fadeTime).max(OrbitaFade.cutTime));
		OrbitaResource(host, nil, nil, [newWiring]);
		host.settle { wiring = OrbitaResource.swap(wiring, newWiring); seen = scene.prVersion };
		host.commit(scene.prWhen, {
			if(number > numCommitted) {
				numCommitted = number;
				newWiring.open;
				this.prSendNumbers(numbers);
				newWiring.closeEarlier(numbers[1] + scene.prRing + scene.prLongestTravel)
			}
		})
	}

	// When all of its sources have come to their ends, and the room has died away.
	prEndIfDone {
		var isDone = { scene.prEndsByItself and: { host.team.every { |each| each.isPlaying.not or: { each.run.hasEnded } } } };
		if(isDone.value) { host.commitOnly(nil, { host.later(scene.prRing, { if(isDone.value) { host.team.do(_.stop) } }) }) }
	}
}
