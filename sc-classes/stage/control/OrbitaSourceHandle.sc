// One source of an OrbitaControlTarget, in one version of its state. `readings` are those of an
// OrbitaBusPoller.
OrbitaSourceHandle {
	var target, <name, <source, version, laneNames, pannerLanes, numbers, ring;

	*new { |target, name, source| ^super.newCopyArgs(target, name, source, source.state.version) }

	describes { |aSource| ^aSource === source and: { aSource.state.version == version } }

	isCurrent { ^target.at(name) !? (_.source) === source }

	// A scene's sources share its reverberator.
	laneNames {
		^laneNames ?? {
			laneNames = source.state.holdNames.difference(target.scene !? #[room, damp] ? [])
		}
	}

	// Playing.

	isPlaying { ^target.scene !? (_.sourceIsPlaying(name)) ?? { source.isPlaying } }
	play { if(target.scene.isNil) { source.play } { target.scene.playSource(name) } }
	stop { if(target.scene.isNil) { source.stop } { target.scene.stopSource(name) } }
	playsAs { |mode| ^this.isPlaying and: { source.state.mode == mode } }

	playAs { |mode|
		source.perform((keep: \setKeep, once: \setOnce, loop: \setLoop)[mode]);
		this.play
	}

	voice {
		var player = if(target.scene.isNil) { source.transport.lastHost !? (_.player) } {
			target.scene.transport.playerOf(name)
		};
		^player !? (_.voice)
	}

	// Mixing. A pan that is neither in a scene nor a ChaosDef has nothing to be soloed among.

	canSolo { ^target.scene.notNil or: { source.isKindOf(ChaosDef) } }
	isMuted { ^this.prMix(\isMuted) }
	isMuted_ { |flag| this.prMix(if(flag) { \mute } { \unmute }) }
	isSoloed { ^this.canSolo and: { this.prMix(\isSoloed) } }
	isSoloed_ { |flag| this.prMix(if(flag) { \solo } { \unsolo }) }

	// Whether neither a mute nor another's solo silences it.
	isLetThrough {
		if(target.scene.isNil) { ^source.letsThrough };
		^source.isMuted.not and: { target.scene.state.mixer.letsThrough(name) }
	}

	// Reading.

	busKeys { ^this.prSlots.values.collect(_.busKeys).flatten }

	// Where a fader belongs: at the held value, the number, or the moving lane. It may be unknown.
	valueOf { |lane, readings|
		^source.state.held[lane] !? (_.first)
		?? { this.prNumbers[lane] }
		?? { this.prSlots[lane] !? (_.valueIn(readings)) }
	}

	// Of all its lanes, as they are heard.
	values { |readings|
		var values = this.prNumbers.copy;
		this.prSlots.keysValuesDo { |lane, slot| slot.valueIn(readings) !? values.put(lane, _) };
		^values
	}

	// In metres, or nil while it is silent.
	pointOf { |values|
		if(this.prSounds.not or: { this.prPannerLanes.any { |lane| values[lane.name].isNil } }) {
			^nil
		};
		^source.state.pointOf(values, this.prLayout)
	}

	pointIn { |readings| ^this.pointOf(this.values(readings)) }

	// Steering. The lane is read anew, as several changes may come before there is a new handle.

	holdAt { |... point| source.holdAll(source.state.valuesAt(point, this.prLayout)) }
	setDur { |lane, seconds| source.putLane(lane, source.state.laneAt(lane).withDur(seconds)) }

	setParameter { |lane, parameter, value|
		var last = source.state.laneAt(lane);
		source.putLane(lane, last.withSystem(last.shape.with(parameter, value)))
	}

	prMix { |selector|
		^if(target.scene.isNil) { source.perform(selector) } {
			target.scene.perform(selector, name)
		}
	}

	prSounds { ^this.voice !? (_.isSounding) ? false }
	prSlots { ^if(this.prSounds) { this.voice.lanes } { () } }
	prPannerLanes { ^pannerLanes ?? { pannerLanes = source.state.pannerLanes(0) } }
	prLayout { ^target.scene !? (_.home) ?? { ring ?? { ring = target.layout } } }

	// The lanes that stand still.
	prNumbers {
		if(numbers.notNil) { ^numbers };
		numbers = IdentityDictionary.new;
		(this.prPannerLanes ++ source.state.controlLanes).do { |lane|
			numbers[lane.name] = lane.numbers !? (_.unbubble)
		};
		^numbers
	}
}
