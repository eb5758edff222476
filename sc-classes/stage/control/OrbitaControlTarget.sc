// What a controller or a window steers: named sources, and perhaps a scene, its cues and a master.
OrbitaControlTarget {
	var <subject, <master, <cues, <scene, handles, lastCount;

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

	// Pans that play alone are taken to stand on a ring.
	layout {
		var count;
		if(scene.notNil) { ^scene.state.outputLayout };
		count = this.handles.collect(_.source).maxValue { |pan| pan.numChannels + pan.bus } ? 2;
		if(count <= 2) { ^SpeakerLayout.stereo };
		^SpeakerLayout.ring(count.min(SpeakerLayout.maxSpeakers))
	}

	play { this.prPlayables.reject(_.isPlaying).do(_.play) }
	stop { this.prPlayables.do(_.stop) }
	isPlaying { ^this.prPlayables.any(_.isPlaying) }

	unmute { if(scene.isNil) { this.handles.do(_.isMuted_(false)) } { scene.unmute } }
	unsolo { (scene ? ChaosDef).unsolo }
	hasMutes { ^scene !? { scene.mutedNames.notEmpty } ?? { this.handles.any(_.isMuted) } }
	hasSolos { ^scene !? (_.isSoloed) ?? { ChaosDef.keys.any { |key| ChaosDef.at(key).isSoloed } } }

	panic {
		master !? (_.panic);
		this.servers.do { |server|
			if(server !== (master !? (_.server))) { ChaosMaster.panic(server: server) }
		}
	}

	prPlayables { ^if(scene.isNil) { this.handles } { [scene] } }

	prNamedSources {
		if(scene.notNil) { ^scene.state.entries.collect { |entry| entry.name -> entry.source } };
		if(subject === ChaosDef) { ^ChaosDef.keys.collect { |key| key -> ChaosDef.at(key) } };
		^[if(subject.isKindOf(ChaosDef)) { subject.key } { \pan } -> subject]
	}
}
