// What each part of a window was last set to. Setting a view is slow, so it is done only when what
// it shows has changed.
OrbitaShown {
	var states;

	*new { ^super.newCopyArgs(IdentityDictionary.new) }

	// Notes the state, and returns whether it is a new one.
	changes { |part, state|
		if(states[part] == state) { ^false };
		states[part] = state;
		^true
	}
}
