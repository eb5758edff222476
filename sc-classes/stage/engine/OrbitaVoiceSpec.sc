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

	travelTime { ^output.travelTimeOf(state) }
	isStale { ^false }
}

// The same with a spec for each synth of an OrbitaGroupVoice.
OrbitaGroupVoiceSpec : OrbitaVoiceSpec {
	// `laps` are as the voice began, and `lapLength` is as it is now.
	var <laps, <lapLength, <envelope, <lanes, <sound, <panner;

	// It takes over what still fits from `last`, the spec that the voice had before.
	build { |fadeIn, last|
		var pannerLanes, controlLanes, numCoded = 0;
		if(last.notNil and: { last.state.sends }) { state = state.copy.keepsSending_(true) };
		this.prBuildEnvelope(fadeIn, last);
		sound = this.prSoundSpec(last !? (_.sound));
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
		var controls = IdentityDictionary.new;
		if(last.isNil or: { last.origin != origin } or: { def.isStale }) {
			def = host.define({ OrbitaVoiceGraph.sound(state, host.buffers, seed) }, seed,
				if(state.input.isFed.not) { def })
		};
		state.checkControlLanes(def.userControlNames);
		def.userControlNames.do { |name| controls[name] = def.controlsNamed(name) };
		state.pannerLaneNames.do(controls.removeAt(_));
		^OrbitaSynthSpec(origin, def).controls_(controls).isCode_(true)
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
		if(host.isTuning and: { lane.isPlain }) { rough = lane.rough };
		^if(form.notNil and: { form == (last !? (_.form)) }) {
			OrbitaSynthSpec(lane.key, last.def, OrbitaVoiceGraph.laneArgs(rough, last.args))
		} {
			this.prBuildLane(rough, last, laneSeed)
		}.form_(form).isRough_(rough !== lane)
	}

	prBuildLane { |lane, last, laneSeed|
		var lastDef = last !? (_.def), args, isAudio, def, audioBus;
		def = host.define({
			var wrapPeriod = state.wrapPeriodOf(lane.name);
			#args, isAudio = OrbitaVoiceGraph.lane(lane, wrapPeriod, laps.repeats > 1, laneSeed)
		}, laneSeed, lastDef);
		if(isAudio) {
			audioBus = if(def === lastDef) { last.audioBus } { host.audioBuses(lane.width) }
		};
		^OrbitaSynthSpec(lane.key, def, args).isCode_(lane.isCode).audioBus_(audioBus)
	}

	prPannerSpec { |pannerLanes|
		var audioNames = pannerLanes.collect(_.name).select { |name| lanes[name].audioBus.notNil };
		var controls = IdentityDictionary.new, args = [], needs = [output], index = 0;
		var def = host.defineOnce([output, state.pannerKey, audioNames], {
			OrbitaVoiceGraph.panner(state, output, pannerLanes, audioNames)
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
	// These are a lane's. One that `isRough` has only an estimate of its orbit's range.
	var <>form, <>isRough = false;

	*new { |origin, def, args| ^super.newCopyArgs(origin, def, args ? []) }

	isStale { ^isRough or: { def.isStale } }
	isResting { ^origin == \resting }
	resources { ^[def, audioBus].reject(_.isNil) ++ needs }
}
