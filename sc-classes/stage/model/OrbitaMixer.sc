// Which sources of a scene are muted and which are soloed, by name. It is never altered.
//
// What the cues and the scene's opening have switched is kept apart from what has been switched by
// hand since, as a jump brings the former to where it would have been, and leaves the latter.
OrbitaMixer {
	var <mutes, <solos;

	*new { ^super.newCopyArgs(OrbitaSwitches.new, OrbitaSwitches.new) }

	withMute { |name, flag, byCue| ^this.prWith(mutes.with(name, flag, byCue), solos) }
	withSolo { |name, flag, byCue| ^this.prWith(mutes, solos.with(name, flag, byCue)) }

	withCuesOf { |other|
		^this.prWith(mutes.withCuesOf(other.mutes), solos.withCuesOf(other.solos))
	}

	letsThrough { |name| ^mutes[name].not and: { solos[name] or: { solos.anyIsOn.not } } }

	prWith { |someMutes, someSolos| ^this.class.newCopyArgs(someMutes, someSolos) }
}

// A switch for every name, each off at first. It is never altered.
OrbitaSwitches {
	// The key that stands for all names which have none of their own. No Symbol is equal to it.
	const others = 0;
	var <byCues, byHand, anyIsOn;

	*new { |byCues, byHand|
		^super.newCopyArgs(byCues ?? { IdentityDictionary.new },
			byHand ?? { IdentityDictionary.new })
	}

	at { |name|
		^byHand[name]
		?? { byHand[others] == true or: { byCues[name] ? byHand[others] ? byCues[others] ? false } }
	}

	// Those that have been switched on by name.
	names { ^this.prKeys.select { |key| key != others and: { this[key] } }.asArray.sort }

	anyIsOn { ^anyIsOn ?? { anyIsOn = this.prKeys.any(this[_]) } }

	// With nil for `name` it switches all, also those that come later. What a hand has switched on,
	// no cue switches off.
	with { |name, flag, byCue|
		var kept;
		if(name.isNil) { ^this.prWithAll(flag, byCue) };
		if(byCue.not) {
			^this.class.new(byCues, this.prByHand(name, nil)).switchedByHand(name, flag)
		};
		kept = if(byHand[name] == true) { byHand } { this.prByHand(name, nil) };
		^this.class.new(byCues.copy.put(name, flag), kept)
	}

	withCuesOf { |other| ^this.class.new(other.byCues, byHand) }

	// A switch that has been put back leaves no mark, which would hide what a later cue does.
	switchedByHand { |name, flag|
		^if(this[name] == flag) { this } { this.class.new(byCues, this.prByHand(name, flag)) }
	}

	prKeys { ^byCues.keys | byHand.keys }
	prByHand { |name, flag| ^byHand.copy.put(name, flag) }

	prWithAll { |flag, byCue|
		var all = IdentityDictionary[others -> flag];
		if(byCue) { ^this.class.new(all, byHand.select(_ == true)) };
		^this.class.new(byCues, if(flag) { all } { byCues.select(_ == true).collect(false) })
	}
}
