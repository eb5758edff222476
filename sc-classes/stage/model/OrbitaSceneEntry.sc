// A source in a scene, with its name and the seconds after which it starts. It is never altered.
OrbitaSceneEntry {
	// An entry with another `runID` starts afresh, after `wait` seconds. `cue` is the cue that
	// started it, if any. A pan that plays alone has an entry with no name.
	var <name, <source, <start, <cue, <runID, <wait, <isOn;

	*new { |name, source, start = 0, cue|
		^super.newCopyArgs(name, source, start, cue, UniqueID.next, start, true)
	}

	state { ^source.state }

	// Its name joins the seed.
	seed {
		var seed = source.state.graphSeed;
		^if(name.isNil) { seed } { OrbitaSeed.mix(seed, *name.ascii & 255) }
	}

	copy { ^this.prWith(source.copy, cue, runID, wait, isOn) }
	stopped { ^this.prWith(source, cue, runID, wait, false) }
	restarted { |byCue| ^this.prWith(source, byCue, UniqueID.next, 0, true) }
	rewound { ^this.waiting(start) }
	waiting { |seconds| ^this.prWith(source, cue, runID, seconds, isOn) }
	continuing { |other| ^this.prWith(source, cue, other.runID, wait, isOn) }

	// Raises an error if the source cannot play in a scene with this home layout.
	checkIn { |home|
		var state = source.state;
		if(state.hasPath.not) { ^this };
		state.path.as(Set).removeAll(home.channels ++ home.subwoofers).minItem !? { |channel|
			OrbitaError.raise("ChaosScene: the source % uses channel %, and % has no speaker "
				"there.", name.cs, channel, home)
		};
		state.laneNames.sect(#[room, damp]).first !? { |lane|
			OrbitaError.raise("ChaosScene: the source % has the lane %, but all sources share the "
				"scene's reverberator. Remove the lane, and use the scene's method room.",
				name.cs, lane.cs)
		}
	}

	prWith { |aSource, aCue, anID, seconds, flag|
		^this.class.newCopyArgs(name, aSource, start, aCue, anID, seconds, flag)
	}
}
