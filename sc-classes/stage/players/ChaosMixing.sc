// Vol, mute and solo. They scale what a source gives, and leave it running.

+ ChaosSource {
	vol { ^state.vol }
	isMuted { ^state.isMuted }

	vol_ { |amplitude|
		amplitude = OrbitaLevel.checkOverall(this.prWhat("vol"), amplitude);
		this.prMix({ state.vol = amplitude }, true)
	}

	mute { this.prMix { state.isMuted = true } }
	unmute { this.prMix { state.isMuted = false } }

	// For Orbita's own classes: whether it is heard when it plays alone.
	letsThrough { ^state.isMuted.not }
}

+ ChaosDef {
	*unmute { all.do(_.unmute) }
	*unsolo { all.do(_.unsolo) }

	solo { this.prMix { state.isSoloed = true } }
	unsolo { this.prMix { state.isSoloed = false } }
	isSoloed { ^state.isSoloed }

	letsThrough { ^super.letsThrough and: { state.isSoloed or: { all.any(_.isSoloed).not } } }
}

+ ChaosScene {
	vol { ^this.level }
	vol_ { |amplitude| this.level = OrbitaLevel.checkOverall("ChaosScene vol", amplitude) }

	mute { |name| this.prSwitch(\withMute, name, true) }
	solo { |name| this.prSwitch(\withSolo, name, true) }
	unsolo { |name| this.prSwitch(\withSolo, name, false) }

	// It also undoes a source's own mute.
	unmute { |name|
		this.prMix {
			this.prSwitch(\withMute, name, false);
			this.prNamesIn(name ?? { this.names }).do { |each| this.at(each) !? (_.unmute) }
		}
	}

	isMuted { |name|
		if(name.isNil) { ^this.names.notEmpty and: { this.names.every(this.isMuted(_)) } };
		^state.mixer.mutes[this.prName(name)] or: { this.at(name) !? (_.isMuted) ? false }
	}

	isSoloed { |name|
		^if(name.isNil) { state.mixer.solos.anyIsOn } { state.mixer.solos[this.prName(name)] }
	}

	mutedNames { ^this.prKnownNames(state.mixer.mutes).select(this.isMuted(_)) }
	soloedNames { ^this.prKnownNames(state.mixer.solos).select(this.isSoloed(_)) }

	// For Orbita's own classes.

	letsThrough { |entry| ^entry.state.isMuted.not and: { state.mixer.letsThrough(entry.name) } }

	// Takes what has been switched by hand from one scene, and what cues have from the other.
	mixAs { |byHand, byCues|
		this.prMix { state.mixer = byHand.state.mixer.withCuesOf(byCues.state.mixer) }
	}

	prNamesIn { |names|
		^if(OrbitaCheck.isList(names)) { names } { [names] }.collect(this.prName(_))
	}

	prKnownNames { |switches| ^this.names ++ switches.names.difference(this.names) }

	// What is switched before any cue has run is part of the opening.
	prSwitch { |selector, names, flag|
		var byCue = cue.notNil or: state.endsByItself;
		names = names !? this.prNamesIn(_);
		if(flag and: { cue.isNil }) { names.do(this.prWarnIfAbsent(_)) };
		this.prMix {
			(names ? [nil]).do { |name|
				state.mixer = state.mixer.perform(selector, name, flag, byCue)
			}
		}
	}

	prWarnIfAbsent { |name|
		if(this.at(name).notNil) { ^this };
		OrbitaWarning.once("ChaosScene mixer" + name, "ChaosScene: there is no source % now, so "
			"its mute or solo is kept for one that comes later. If that is a slip, call unmute or "
			"unsolo. The sources are %.", name.cs, OrbitaCheck.list(this.names))
	}
}
