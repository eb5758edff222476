// A source in a scene, with its name and the seconds after which it starts. Immutable.
OrbitaSceneEntry {
	// An entry of another `run` starts afresh, after `wait`. `cue` is the one that added it, if any.
	var <name, <source, <start, <run, <cue, <wait, <isOn = true;

	*new { |name, source, start, run, cue|
		if(source.isKindOf(ChaosPan).not and: { source.isKindOf(ChaosRoomPan).not }) {
			OrbitaCheck.refuse("ChaosScene source" + name.cs, source, "a ChaosRoomPan, a ChaosPan, a ChaosArrayPan, a ChaosFieldPan or a ChaosMatrixPan")
		};
		^super.newCopyArgs(name, source, OrbitaCheck.time("ChaosScene start", start), run ?? { UniqueID.next }, cue, start)
	}

	// For a pan that plays outside any scene.
	*alone { |pan| ^this.new(nil, pan, 0) }

	// Its name joins the seed.
	seed { ^if(name.isNil) { source.prSeed } { OrbitaSeed.mix(source.prSeed, *name.ascii & 255) } }

	copy { ^this.shallowCopy.prSet(source.copy, run, cue, wait, isOn) }
	stopped { ^this.shallowCopy.prSet(source, run, cue, wait, false) }
	restarted { |byCue| ^this.shallowCopy.prSet(source, UniqueID.next, byCue, 0, true) }
	rewound { ^this.shallowCopy.prSet(source, run, cue, start, isOn) }
	continuing { |other| ^this.shallowCopy.prSet(source, other.run, cue, wait, isOn) }
	waiting { |seconds| ^this.shallowCopy.prSet(source, run, cue, seconds, isOn) }

	check { |home|
		if(source.isKindOf(ChaosRoomPan)) { ^this };
		source.path.as(Set).removeAll(OrbitaSceneOutput.outputsOf(home)).minItem !? { |channel|
			OrbitaError.raise("ChaosScene: the source % uses channel %, and % has no speaker there.", name.cs, channel, home)
		};
		source.laneNames.sect(#[room, damp]).first !? { |lane|
			OrbitaError.raise("ChaosScene: the source % has the lane %, but all sources share the scene's reverberator. "
				"Remove the lane, and use the scene's method room.", name.cs, lane.cs)
		}
	}

	prSet { |aSource, aRun, aCue, seconds, flag|
		source = aSource;
		run = aRun;
		cue = aCue;
		wait = seconds;
		isOn = flag
	}
}
