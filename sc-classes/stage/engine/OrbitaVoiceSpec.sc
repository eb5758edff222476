// What a voice is to play: one state of a source, through an OrbitaOutput.
OrbitaVoiceSpec : OrbitaResource {
	// `clock` is the one that its pattern plays on.
	var <state, <output, <seed, <tempo, <>clock;

	*new { |host, state, output, seed, tempo|
		^super.new(host, nil, nil, [output]).init(state, output, seed, tempo)
	}

	init { |aState, anOutput, aSeed, aTempo|
		state = aState;
		output = anOutput;
		seed = aSeed;
		tempo = aTempo
	}

	laps { ^state.laps }
	travelTime { ^output.travelTimeOf(state) }
	isStale { ^false }
}

// The same with a spec for each synth of an OrbitaGroupVoice.
OrbitaGroupVoiceSpec : OrbitaVoiceSpec {
	// `laps` are as the voice began, and `lapLength` is as it is now.
	var <laps, <lapLength, <envelope, <lanes, <sound, <panner;
	// The sound plays into `mixBus`, and into `channelBuses` if there are any. The panner reads
	// those if it places more than one channel.
	var <mixBus, <channelBuses, <numPlaced;

	// It takes over what still fits from `last`, the spec that the voice had before.
	build { |fadeIn, last|
		var pannerLanes, controlLanes, numCoded = 0;
		if(last.notNil and: { last.state.sends }) { state = state.copy.keepsSending_(true) };
		this.prBuildEnvelope(fadeIn, last);
		sound = this.prSoundSpec(last !? (_.sound));
		this.prTakeBuses(last);
		pannerLanes = state.pannerLanes(seed);
		controlLanes = state.controlLanes.select { |lane| sound.controls[lane.name].notNil };
		lanes = this.prRestingLanes;
		(pannerLanes ++ controlLanes).do { |lane|
			var laneSeed = seed + numCoded % OrbitaSeed.highest;
			lanes[lane.name] = this.prLaneSpec(lane, last !? { last.lanes[lane.name] }, laneSeed);
			if(lane.isCode) { numCoded = numCoded + 1 }
		};
		panner = this.prPannerSpec(pannerLanes);
		([envelope, sound, panner] ++ lanes.values).do { |spec|
			spec.resources.do { |resource| this.dependOn(resource) }
		}
	}

	isStale { ^sound.def.isStale or: { lanes.any(_.isStale) } }

	// The args that tell the sound where its channels go.
	tapArgs {
		if(sound.hasTaps.not) { ^[] };
		^OrbitaVoiceGraph.tapArgs(Array.fill(sound.numChannels, { |i|
			channelBuses !? { channelBuses.value + i } ? mixBus.value
		}), channelBuses.notNil)
	}

	// A new sound that needs another panner shares no bus with the old one.
	prTakeBuses { |last|
		var isSameSound = last.notNil and: { last.sound.def === sound.def };
		numPlaced = if(state.placesChannels) { sound.numChannels } { 1 };
		if(isSameSound or: { last.notNil and: { last.numPlaced == numPlaced } }) {
			mixBus = last.mixBus;
			if(isSameSound or: { numPlaced > 1 }) { channelBuses = last.channelBuses }
		};
		mixBus = this.dependOn(mixBus ?? { host.audioBuses(1) });
		channelBuses = channelBuses ?? { if(numPlaced > 1) { host.audioBuses(numPlaced) } };
		this.dependOn(channelBuses)
	}

	prBuildEnvelope { |fadeIn, last|
		var key;
		laps = last !? (_.laps) ?? { state.laps };
		lapLength = if(laps.length < inf) { state.lapLength ?? { last.lapLength } } { inf };
		envelope = last !? (_.envelope) ?? {
			key = [\envelope, laps.repeats, laps.length, fadeIn];
			OrbitaSynthSpec(nil, host.defineOnce(key, { OrbitaVoiceGraph.envelope(laps, fadeIn) }))
		}
	}

	// What is fed starts afresh even if its graph is the same.
	prSoundSpec { |last|
		var origin = [state.input, state.loopsSource], def = last !? (_.def);
		var controls = IdentityDictionary.new, numChannels, hasTaps;
		if(last.notNil and: { last.origin == origin } and: { last.serves(state) }) {
			numChannels = last.numChannels;
			hasTaps = last.hasTaps
		} {
			def = host.define({
				#numChannels, hasTaps = OrbitaVoiceGraph.sound(state, host.buffers, seed)
			}, seed, if(state.input.isFed.not) { def })
		};
		state.checkControlLanes(def.userControlNames);
		def.userControlNames.do { |name| controls[name] = def.controlsNamed(name) };
		state.pannerLaneNames.do(controls.removeAt(_));
		^OrbitaSoundSpec(origin, def).controls_(controls).isCode_(true)
		.numChannels_(numChannels).hasTaps_(hasTaps)
	}

	// A control with no lane rests at its default, where it can be held and a lane can return to.
	prRestingLanes {
		var specs = IdentityDictionary.new;
		sound.def.userControls.do { |control|
			var name = control.name.asSymbol;
			if(control.defaultValue.size < 2 and: { #[gate, out].includes(name).not }) {
				specs[name] = this.prNumberSpec(name, control.defaultValue.asArray, \resting)
			}
		};
		^specs
	}

	prNumberSpec { |name, numbers, origin|
		var width = numbers.size, wrapPeriod = state.wrapPeriodOf(name) ? 0;
		var def = host.defineOnce([\number, width, wrapPeriod], {
			OrbitaVoiceGraph.number(width, wrapPeriod)
		});
		^OrbitaSynthSpec(origin, def).numbers_(numbers)
	}

	prLaneSpec { |lane, last, laneSeed|
		var form = lane.form, rough = lane;
		if(lane.numbers.notNil) { ^this.prNumberSpec(lane.name, lane.numbers, lane.key) };
		if(last.notNil and: { last.origin == lane.key } and: { last.def.isStale.not }) {
			if(last.isRough.not or: { host.isTuning }) { ^last }
		};
		host.tryPerform(\server) !? lane.checkOn(_);
		if(host.isTuning and: { lane.isPlain }) { rough = lane.rough };
		^if(form.notNil and: { form == (last !? (_.form)) }) {
			OrbitaSynthSpec(lane.key, last.def, OrbitaVoiceGraph.laneArgs(rough, last.args))
		} {
			this.prBuildLane(rough, last, laneSeed)
		}.form_(form).isRough_(rough !== lane)
	}

	prBuildLane { |lane, last, laneSeed|
		var lastDef = last !? (_.def), hasLaps = laps.repeats > 1, args, isAudio, def, audioBus;
		var feed = if(lane.isFed) {
			OrbitaFeedSpec(host, lane, seed,
				host.defineOnce([\feedClock, hasLaps], { OrbitaVoiceGraph.feedClock(hasLaps) }))
		};
		def = host.define({
			#args, isAudio = OrbitaVoiceGraph.lane(lane, state.wrapPeriodOf(lane.name), hasLaps,
				laneSeed, feed !? (_.bus))
		}, laneSeed, lastDef);
		if(isAudio) {
			audioBus = if(def === lastDef) { last.audioBus } { host.audioBuses(lane.width) }
		};
		^OrbitaSynthSpec(lane.key, def, args).isCode_(lane.isCode).audioBus_(audioBus).feed_(feed)
	}

	prPannerSpec { |pannerLanes|
		var audioNames = pannerLanes.collect(_.name).select { |name| lanes[name].audioBus.notNil };
		var controls = IdentityDictionary.new, index = 0;
		var input = if(numPlaced > 1) { channelBuses } { mixBus };
		var args = [\orbitaSound, input.value], needs = [output, input];
		var def = host.defineOnce([output, state.pannerKey, audioNames, numPlaced], {
			OrbitaVoiceGraph.panner(state, output, pannerLanes, audioNames, numPlaced)
		});
		pannerLanes.do { |lane|
			var audioBus = lanes[lane.name].audioBus;
			if(audioBus.notNil) {
				args = args ++ [index, audioBus.value];
				needs = needs.add(audioBus)
			} {
				controls[lane.name] = Array.fill(lane.width, { |i|
					ControlName(lane.name, index + i, \control)
				})
			};
			index = index + lane.width
		};
		^OrbitaSynthSpec(nil, def, args).controls_(controls).needs_(needs)
	}
}

// How to start one synth of a voice. `origin` is what it was made from.
OrbitaSynthSpec {
	// `controls` go from the name of a lane to the ControlNames that it steers. A lane has
	// `numbers` if it stands still, and an `audioBus` if it is at audio rate.
	var <origin, <def, <args, <>controls, <>numbers, <>audioBus, <>needs, <>isCode = false;
	// These are a lane's. One that `isRough` has only an estimate of its orbit's range, and one
	// that is fed has an OrbitaFeedSpec.
	var <>form, <>isRough = false, <>feed;

	*new { |origin, def, args| ^super.newCopyArgs(origin, def, args ? []) }

	isStale { ^isRough or: { def.isStale } }
	isResting { ^origin == \resting }
	resources { ^[def, audioBus, feed].reject(_.isNil) ++ needs }
}

// One that `hasTaps` can give its channels apart, beside their mix.
OrbitaSoundSpec : OrbitaSynthSpec {
	var <>numChannels, <>hasTaps;

	// Whether it will do for a state that has the same input.
	serves { |state|
		^def.isStale.not and: { hasTaps or: { numChannels == 1 } or: { state.placesChannels.not } }
	}
}
