// What a controller or a window steers: named sources, and perhaps a scene, its cues and a master.
OrbitaControlTarget {
	var <subject, <master, <cues, <scene, members, seen;

	*new { |what, subject, master|
		var cues = if(subject.isKindOf(ChaosCues)) { subject };
		if([ChaosCues, ChaosScene, ChaosPan].any(subject.isKindOf(_)).not and: { subject !== ChaosDef }) {
			OrbitaCheck.refuse(what + "subject", subject, "ChaosCues, a ChaosScene, a ChaosPan, or the class ChaosDef for all of those")
		};
		if(master.notNil and: { master.isKindOf(ChaosMaster).not }) { OrbitaCheck.refuse(what + "master", master, "a ChaosMaster, or nil") };
		^super.newCopyArgs(subject, master, cues, cues !? (_.scene) ?? { if(subject.isKindOf(ChaosScene)) { subject } }, [])
	}

	// The same Array for as long as nothing changes, and the same member for as long as its source does not.
	members {
		var known;
		if(seen == OrbitaTransaction.count) { ^members };
		seen = OrbitaTransaction.count;
		known = members.collectAs({ |member| member.name -> member }, IdentityDictionary);
		^members = this.prPairs.collect { |pair|
			known[pair[0]] !? { |member| if(member.describes(pair[1])) { member } } ?? { OrbitaSourceHandle(this, *pair) }
		}
	}

	at { |name| ^this.members.detect { |member| member.name == name } }

	servers { ^(scene ?? { this.members.first !? (_.source) }) !? (_.prServers) ?? { [Server.default] } }

	// Pans that play alone are taken to stand on a ring.
	layout {
		var count = if(scene.isNil) { this.members.maxValue { |member| member.source.numChannels + member.source.bus } ? 2 };
		^case
			{ scene.notNil } { scene.prOutputLayout }
			{ count <= 2 } { SpeakerLayout.stereo }
			{ SpeakerLayout.ring(count.min(SpeakerLayout.maxSpeakers)) }
	}

	play { if(scene.isNil) { this.members.reject(_.isPlaying).do(_.play) } { if(scene.isPlaying.not) { scene.play } } }
	stop { if(scene.isNil) { this.members.do(_.stop) } { scene.stop } }
	isPlaying { ^if(scene.isNil) { this.members.any(_.isPlaying) } { scene.isPlaying } }

	panic {
		master !? (_.panic);
		this.servers.reject(_ === (master !? (_.server))).do { |server| ChaosMaster.panic(server: server) }
	}

	prPairs {
		scene !? { ^scene.prEntries.collect { |entry| [entry.name, entry.source] } };
		if(subject === ChaosDef) { ^ChaosDef.keys.collect { |key| [key, ChaosDef.at(key)] } };
		^[[if(subject.isKindOf(ChaosDef)) { subject.key } { \pan }, subject]]
	}
}
