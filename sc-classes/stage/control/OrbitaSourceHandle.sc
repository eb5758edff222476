// One source of an OrbitaControlTarget, in one state of its description. `readings` are values of control buses, by key.
OrbitaSourceHandle {
	var cast, <name, <source, version, laneNames, steering, resting, ring;

	*new { |cast, name, source| ^super.newCopyArgs(cast, name, source, source.prVersion) }

	describes { |aSource| ^aSource === source and: { aSource.prVersion == version } }

	// A scene's sources share its reverberator.
	laneNames { ^laneNames ?? { laneNames = source.prHandNames.difference(cast.scene !? #[room, damp] ? []) } }

	voice {
		^if(cast.scene.isNil) { source.prTakes.last !? { |take| take.run.tracks[0][1] } } { cast.scene.prTakes.trackOf(name) } !? (_.voice)
	}

	isPlaying { ^if(cast.scene.isNil) { source.isPlaying } { cast.scene.sourceIsPlaying(name) } }
	play { if(cast.scene.isNil) { source.play } { cast.scene.playSource(name) } }
	stop { if(cast.scene.isNil) { source.stop } { cast.scene.stopSource(name) } }

	buses { ^this.prSlots.values.collect(_.buses).flatten }

	// Where a fader belongs: at the hand, the number, or the moving lane. It is nil while that is unknown.
	valueOf { |lane, readings|
		^source.prHands[lane] !? (_.first) ?? { this.prResting[lane] } ?? { this.prSlots[lane] !? (_.valueIn(readings)) }
	}

	// Of all its lanes, as they are heard.
	values { |readings|
		var values = this.prResting.copy;
		this.prSlots.keysValuesDo { |lane, slot| slot.valueIn(readings) !? values.put(lane, _) };
		^values
	}

	// In metres, or nil while it is silent.
	pointOf { |values|
		^if(this.prSounds and: { this.prSteering.every { |lane| values[lane.name].notNil } }) { source.prPointOf(values, this.prLayout) }
	}

	holdAt { |point| source.prHoldAll(source.prValuesAt(point, this.prLayout)) }

	prSounds { ^this.voice !? (_.isSounding) ? false }
	prSlots { ^if(this.prSounds) { this.voice.lanes } { () } }
	prSteering { ^steering ?? { steering = source.prSteering(0) } }
	prLayout { ^cast.scene !? (_.home) ?? { ring ?? { ring = cast.layout } } }

	prResting {
		^resting ?? {
			resting = IdentityDictionary.new;
			(this.prSteering ++ source.prControlLanes).do { |lane| lane.numbers !? { |numbers| resting[lane.name] = numbers.unbubble } };
			resting
		}
	}
}
