// A source in a scene, with its name and the seconds after which it starts.
OrbitaSceneEntry {
	var <name, <source, <start;

	*new { |name, source, start|
		if(source.isKindOf(ChaosPan).not and: { source.isKindOf(ChaosRoomPan).not }) {
			OrbitaCheck.refuse("ChaosScene source" + name.cs, source, "a ChaosRoomPan, a ChaosPan, a ChaosArrayPan, a ChaosFieldPan or a ChaosMatrixPan")
		};
		^super.newCopyArgs(name, source, OrbitaCheck.time("ChaosScene start", start))
	}

	copy { ^this.class.new(name, source.copy, start) }

	check { |home|
		if(source.isKindOf(ChaosRoomPan)) { ^this };
		source.path.as(Set).removeAll(OrbitaWiring.outputsOf(home)).minItem !? { |channel|
			OrbitaError.raise("ChaosScene: the source % uses channel %, and % has no speaker there.", name.cs, channel, home)
		};
		source.laneNames.sect(#[room, damp]).first !? { |lane|
			OrbitaError.raise("ChaosScene: the source % has the lane %, but all sources share the scene's reverberator. "
				"Remove the lane, and use the scene's method room.", name.cs, lane.cs)
		}
	}
}
