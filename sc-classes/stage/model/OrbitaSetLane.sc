// A number that `set` has given. A voice jumps to it, whatever the fade of the change.
OrbitaSetLane : OrbitaNumberLane {
	*like { |lane| ^this.newCopyArgs(*Array.fill(lane.instVarSize, lane.instVarAt(_))) }

	isPrompt { ^true }
}
