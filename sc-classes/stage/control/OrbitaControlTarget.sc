// What a controller or a window steers: named sources, and perhaps a scene, its cues and a master.
OrbitaControlTarget {
	var <subject, <master, <cues, <scene, handles, lastCount, ring, ringHandles, places;

	*new { |what, subject, master|
		var cues = if(subject.isKindOf(ChaosCues)) { subject };
		var scene = cues !? (_.scene) ?? { if(subject.isKindOf(ChaosScene)) { subject } };
		if(scene.isNil and: { subject.isKindOf(ChaosPan).not } and: { subject !== ChaosDef }) {
			OrbitaCheck.refuse(what + "subject", subject,
				"ChaosCues, a ChaosScene, a ChaosPan, or the class ChaosDef for all of those")
		};
		if(master.notNil and: { master.isKindOf(ChaosMaster).not }) {
			OrbitaCheck.refuse(what + "master", master, "a ChaosMaster, or nil")
		};
		^super.newCopyArgs(subject, master, cues, scene, [])
	}

	// An OrbitaSourceHandle for each source. The Array is the same for as long as nothing changes,
	// and so is a handle for as long as its source does not.
	handles {
		var known;
		if(lastCount == OrbitaTransaction.count) { ^handles };
		lastCount = OrbitaTransaction.count;
		known = handles.collectAs({ |handle| handle.name -> handle }, IdentityDictionary);
		handles = this.prNamedSources.collect { |pair|
			var handle = known[pair.key];
			if(handle.notNil and: { handle.describes(pair.value) }) { handle } {
				OrbitaSourceHandle(this, pair.key, pair.value)
			}
		};
		^handles
	}

	at { |name| ^this.handles.detect { |handle| handle.name == name } }

	servers {
		var model = scene ?? { this.handles.first !? (_.source) };
		^model !? { model.state.servers } ?? { [Server.default] }
	}

	// The hall, also of a scene that is folded down. Pans that play alone stand on a ring.
	layout { ^scene !? (_.layout) ?? { this.prRing } }

	// Its OrbitaPlaces.
	places {
		var hall = this.layout, home = scene !? (_.home) ? hall;
		if(places.isNil or: { places.hall !== hall } or: { places.home !== home }) {
			places = OrbitaPlaces(hall, home)
		};
		^places
	}

	// Its OrbitaOutlets.
	outlets {
		var pans = if(scene.isNil) { this.handles.collect(_.source) };
		^if(scene.notNil) { OrbitaOutlets.ofScene(scene) } {
			OrbitaOutlets(this.layout, 0, this.servers, pans.minValue(_.bus) ? 0)
		}
	}

	// What has a time of its own, and can start at any.
	timed { ^if(subject !== ChaosDef) { subject } }

	elapsedTime { ^this.timed !? (_.elapsedTime) }
	playFrom { |time| this.timed.play(OrbitaTime.parse("The time to go to", time)) }

	play { this.prPlayables.reject(_.isPlaying).do(_.play) }
	stop { this.prPlayables.do(_.stop) }
	isPlaying { ^this.prPlayables.any(_.isPlaying) }

	unmute { if(scene.isNil) { this.handles.do(_.isMuted_(false)) } { scene.unmute } }
	unsolo { if(this.hasSolos) { (scene ? ChaosDef).unsolo } }

	hasMutes {
		^this.handles.any(_.isMuted) or: { scene.notNil and: { scene.state.mixer.mutes.anyIsOn } }
	}

	hasSolos {
		if(scene.notNil) { ^scene.isSoloed };
		^this.handles.any(_.canSolo) and: { ChaosDef.keys.any { |key| ChaosDef.at(key).isSoloed } }
	}

	panic {
		master !? (_.panic);
		this.servers.do { |server|
			if(server !== (master !? (_.server))) { ChaosMaster.panic(server: server) }
		}
	}

	prRing {
		var count;
		if(ringHandles === this.handles) { ^ring };
		ringHandles = handles;
		count = handles.collect(_.source).maxValue { |pan| pan.numChannels + pan.bus } ? 2;
		count = count.clip(2, SpeakerLayout.maxSpeakers);
		if(count != (ring !? (_.size))) {
			ring = if(count == 2) { SpeakerLayout.stereo } { SpeakerLayout.ring(count) }
		};
		^ring
	}

	prPlayables { ^if(scene.isNil) { this.handles } { [scene] } }

	prNamedSources {
		if(scene.notNil) { ^scene.state.entries.collect { |entry| entry.name -> entry.source } };
		if(subject === ChaosDef) { ^ChaosDef.keys.collect { |key| key -> ChaosDef.at(key) } };
		^[if(subject.isKindOf(ChaosDef)) { subject.key } { \pan } -> subject]
	}
}
