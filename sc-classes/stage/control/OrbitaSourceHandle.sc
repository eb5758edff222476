// One source of an OrbitaControlTarget, in one version of its state. `readings` are those of an
// OrbitaBusPoller.
OrbitaSourceHandle {
	var target, <name, <source, version, laneNames, pannerLanes, numbers, heard;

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
	isMuted { ^source.isMuted or: { target.scene !? { this.prMixer.mutes[name] } ? false } }
	isMuted_ { |flag| this.prMix(if(flag) { \mute } { \unmute }) }
	isSoloed { ^this.canSolo and: { this.prMix(\isSoloed) } }
	isSoloed_ { |flag| this.prMix(if(flag) { \solo } { \unsolo }) }

	// Whether neither a mute nor another's solo silences it.
	isLetThrough {
		if(target.scene.isNil) { ^source.letsThrough };
		^source.isMuted.not and: { this.prMixer.letsThrough(name) }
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

	// The OrbitaHeardSource of the state that sounds, or nil. The source's own state may be waiting
	// for its beat.
	heard {
		var spec = this.prSoundingVoice !? (_.spec);
		if(spec.isNil) { ^nil };
		if(spec.state !== (heard !? (_.state))) { heard = OrbitaHeardSource(target, spec) };
		^heard
	}

	// In metres, or nil while it is silent.
	pointOf { |values| ^this.heard !? (_.pointOf(values)) }

	pointIn { |readings| ^this.pointOf(this.values(readings)) }

	// Whether the lane is one of OrbitaCoordinates that does not by itself say where the source is.
	isOutweighed { |lane|
		var state = source.state, index = OrbitaCoordinates.names.indexOf(lane), cartesian, polar;
		if(state.isKindOf(OrbitaRoomPanState).not or: { index.isNil }) { ^false };
		#cartesian, polar = OrbitaCoordinates.names.clump(3);
		^state.pathLane.notNil
		or: { state.held.keys.includesAny(if(index < 3) { polar } { cartesian }) }
		or: { index < 3 != state.laneNames.includesAny(cartesian) }
	}

	// The values, with those of such lanes replaced by the coordinates of the sound.
	withCoordinates { |values|
		var point = this.pointOf(values);
		if(point.isNil) { ^values };
		^values.collect { |value, lane|
			if(this.isOutweighed(lane)) { OrbitaCoordinates.of(point, lane) } { value }
		}
	}

	// What a controller is told. A coordinate that is neither set nor held follows the sound.
	reportOf { |lane, readings|
		var isIdle = source.state.laneAt(lane).isNil and: { source.state.held[lane].isNil };
		if(isIdle and: { this.isOutweighed(lane) }) {
			this.pointIn(readings) !? { |point| ^OrbitaCoordinates.of(point, lane) }
		};
		^this.valueOf(lane, readings)
	}

	// Steering. The lane is read anew, as several changes may come before there is a new handle.

	holdAt { |... point| source.holdAll(source.state.valuesAt(point, this)) }
	letGoOfPlace { source.letGoOf(source.state.valuesAt(#[0, 0, 0], this).keys, 1) }

	// Where a channel of its path is heard.
	positionOf { |channel|
		^target.places.positionOf(if(target.scene.isNil) { channel + source.bus } { channel })
	}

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

	prMixer { ^target.scene.state.mixer }
	prSoundingVoice { ^this.voice !? { |voice| if(voice.isSounding) { voice } } }
	prSlots { ^this.prSoundingVoice !? (_.lanes) ?? { () } }
	prPannerLanes { ^pannerLanes ?? { pannerLanes = source.state.pannerLanes(0) } }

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
