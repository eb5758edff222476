// A ChaosSource at one moment: all that the engine knows of it.
OrbitaSourceState : OrbitaState {
	// `owner` is the source's class. `held` has the values that override lanes: they are no part of
	// the description, and all the states of one source share them.
	var <>owner, <>held;
	var input, <>fadeTime, <seed = 0, <>loopSource, <>inBeats = false, <>directOut, <>timing;
	// `earlierNames` are the lanes that were set for an earlier input, which this one may lack.
	var lanes, earlierNames, >keepsSending = false, <keepChannels = false;

	*new { ^super.new.init }

	init { lanes = IdentityDictionary.new }

	// What `ranges` has without \subSend and \span.
	prRanges { ^this.subclassResponsibility(thisMethod) }

	// The range of \span.
	prSpanRange { ^this.subclassResponsibility(thisMethod) }

	// The lane for one of those names, if the user has set none.
	defaultLane { |name, graphSeed| ^this.subclassResponsibility(thisMethod) }

	// The name of the lane that sends to a reverberator.
	sendLane { ^this.subclassResponsibility(thisMethod) }

	// The seed of its graphs.
	graphSeed { ^this.subclassResponsibility(thisMethod) }

	// Whether it names channels. If not, it has a place in the room.
	hasPath { ^this.subclassResponsibility(thisMethod) }

	// For one that has no path: where it is, in metres, from the values of its lanes.
	pointOf { |values| ^this.subclassResponsibility(thisMethod) }

	// The values of lanes that would take it to a point.
	valuesAt { |point, layout| ^this.subclassResponsibility(thisMethod) }

	// Inside a graph: the UGens that place the channels, of which a mixed sound has one.
	prPlace { |channels, signals, level, out, sceneOutput|
		^this.subclassResponsibility(thisMethod)
	}

	// The sound.

	source { ^input !? (_.source) }

	input {
		^input ?? {
			OrbitaError.raise("% has no source. Give it a function, a bus, a Buffer or the path "
				"of a sound file.", owner.name)
		}
	}

	input_ { |anInput|
		var isFirst = input.isNil;
		input !? { earlierNames = this.laneNames };
		input = anInput;
		if(isFirst) { this.laneNames.do { |name| this.prRemakeLane(name, this.laneNameFor(name)) } }
	}

	// A lane \span stays, for the sound's control of that name or for later.
	keepChannels_ { |flag|
		if(flag == keepChannels) { ^this };
		keepChannels = flag;
		lanes[\span] !? { |lane|
			earlierNames = earlierNames ++ [\span];
			this.putLane(\span, this.newLane(*lane.storeArgs))
		}
	}

	seed_ { |number|
		seed = number;
		lanes = lanes.collect(_.withSeed(number))
	}

	loopsSource { ^loopSource ?? { timing.notNil and: { timing.isLoop } } }

	// How long its sound takes to come in, where a fade of so many seconds is asked for. A short
	// fade is only there against clicks, and would swallow a first beat.
	attackTime { |seconds|
		^if(seconds <= OrbitaFade.shortTime and: { this.input.startsWithAttack }) { 0 } { seconds }
	}

	// Inside a graph: the channels of the sound.
	channels { |buffers|
		var signal = buffers.inputFor(this.input).signal(buffers, this.loopsSource);
		var channels = [signal.asUGenInput].flat;
		var what = this.prWhat("source, what its function returns");
		if(channels.isEmpty) { channels = [nil] };
		^channels.do(OrbitaCheck.continuous(what, _)).do(OrbitaLevel.checkSound(what, _))
	}

	// Inside a graph: those channels as one.
	mixOf { |channels, buffers| ^buffers.inputFor(this.input).mix(channels) }

	// Inside a graph: the same channels for a panner that places each. They add up to the mix.
	apart { |channels, buffers|
		^channels * buffers.inputFor(this.input).channelGain(channels.size)
	}

	// Inside a graph: what `pan` gets for channels that are on buses.
	channelsOn { |bus, count| ^In.ar(bus, count).asArray }

	// Whether its panner takes the channels of the sound one by one.
	placesChannels { ^keepChannels and: { this.input.hasChannels } }

	// The lanes.

	// An Event from the name of each of the panner's lanes to the range that a system fills there.
	ranges {
		var all = this.prRanges.copy.put(\subSend, #[0, 1]);
		^if(keepChannels) { all.put(\span, this.prSpanRange) } { all }
	}

	// \mix and \reverb stand for each other, unless the sound has a control of that name. Until
	// there is a sound, that is not known.
	laneNameFor { |name|
		var isOther = (name === \mix or: { name === \reverb }) and: { name !== this.sendLane };
		if(isOther.not or: { input.isNil } or: { input.controlNames.includes(name) }) { ^name };
		^this.sendLane
	}

	laneNames { ^lanes.keys.asArray.sort }
	laneAt { |name| ^lanes[name] }
	lanes { ^this.laneNames.collect { |name| lanes[name] } }
	putLane { |name, lane| lanes = lanes.copy.put(name, lane) }

	newLane { |name, shape, dur, lo, hi, curve|
		var what = this.prWhat("lane \\" ++ name);
		^OrbitaLane(what, name, this.ranges[name], shape, dur, lo, hi, curve, seed)
	}

	pannerLaneNames { ^this.ranges.keys.asArray.sort }

	pannerLanes { |graphSeed|
		^this.pannerLaneNames.collect { |name|
			lanes[name] ?? { this.prUsualLane(name, graphSeed).isDefault_(true) }
		}
	}

	// Those that steer controls of the sound.
	controlLanes {
		^this.laneNames.difference(this.pannerLaneNames).collect { |name| lanes[name] }
	}

	// What a lane that goes round in a circle comes back after, or nil.
	wrapPeriodOf { |name| ^nil }

	widthOf { |name| ^1 }
	isLevel { |name| ^OrbitaLane.isLevel(name, this.ranges[name]) }

	// Any name may do while there is no source yet. `isAdded` is false for a lane that is removed.
	checkLaneName { |name, isAdded|
		if(this.ranges[name].isNil and: { input.notNil or: { name.isKindOf(Symbol).not } }) {
			this.prCheckName(name, input !? (_.controlNames))
		}
	}

	checkControlLanes { |controlNames|
		this.laneNames.difference(this.pannerLaneNames ++ earlierNames).do { |name|
			this.prCheckName(name, controlNames)
		}
	}

	// Faders, and `hold`.

	holdNames { ^this.pannerLaneNames ++ this.prHoldableControls }

	checkHoldName { |name|
		if(input.isNil and: { #[mix, reverb].includes(name) }) { ^this.sendLane };
		^this.prCheckName(this.laneNameFor(name), this.prHoldableControls)
	}

	// What a fader spans: what is usual for the name, the lane's lo and hi, or twice the default.
	specOf { |name|
		var lane = lanes[name], spec = Spec.specs[name], default;
		name = this.laneNameFor(name);
		if(#[level, mix, room, damp, reverb].includes(name) and: { this.ranges[name].notNil }) {
			^ControlSpec(0, 1)
		};
		if(this.ranges[name].notNil) {
			^if(name == \elevation) { ControlSpec(-90, 90) } { ControlSpec(*this.ranges[name]) }
		};
		if(lane.notNil and: { lane.lo.notNil }) { ^ControlSpec(lane.lo, lane.hi) };
		if(spec.isKindOf(ControlSpec)) { ^spec };
		default = input !? (_.defaultOf(name));
		^if(default.isNumber and: { default.inclusivelyBetween(0, 1).not }) {
			ControlSpec(*[0, 2 * default].sort)
		} {
			ControlSpec(0, 1)
		}
	}

	// Whether a number can take the place of this lane, with no motion lost.
	standsStill { |name|
		var lane = lanes[name] ?? { this.ranges[name] !? { this.prUsualLane(name, 0) } };
		^lane.isNil or: { lane.numbers.notNil }
	}

	// Time.

	// The length of a pattern is found by playing it through, so it is asked for only if needed.
	resolve { |aTiming| ^aTiming.resolve(if(aTiming.length.isNumber.not) { this.timeInfo }) }

	laps { ^this.resolve(timing ?? { OrbitaTiming.keep }) }
	tempo { |scene| ^if(inBeats) { this.beatsPerSecond(scene) } { 1 } }
	duration { |scene| ^this.laps.duration / this.tempo(scene) + fadeTime }

	// \keep, \once or \loop
	mode { ^case { timing.isNil } { \keep } { timing.isLoop } { \loop } { \once } }

	// A voice that is running cannot follow a change of this.
	voiceKey { ^[owner, seed, timing !? (_.repeats)] }

	// The length of a lap, or nil if nothing gives it one any more.
	lapLength {
		var length = timing !? (_.length);
		if(length.isKindOf(Symbol)) { length = this.timeInfo[length] };
		^if(length.notNil and: { length < inf }) { length }
	}

	// Of the lanes that have an end. Without any it is of the source, which may be endless too.
	timeInfo {
		var byName = Event.new, times = [];
		this.prTimedLanes.select { |pair| pair.value.duration < inf }.do { |pair|
			byName[pair.key] = pair.value.duration;
			times = times.add(pair.value.duration)
		};
		if(times.isEmpty) { times = [(input !? (_.duration) ? inf) * this.tempo] };
		^(min: times.minItem, max: times.maxItem, mean: times.mean, lanes: byName)
	}

	// The panner.

	// The longest that its sound can take to reach the speakers.
	travelTime { |layout| ^0 }

	sends {
		var name = this.sendLane;
		^keepsSending or: { (lanes[name] ?? { this.defaultLane(name, 0) }).shape != 0 }
	}

	hasSubSend { ^lanes[\subSend].notNil }
	feedsSubwoofers { ^this.hasSubSend }

	// All that the panner's graph depends on.
	pannerKey { ^[owner, this.sends, directOut, keepChannels, this.hasSubSend] }

	// Inside a graph. In a scene, its OrbitaSceneOutput applies `sceneFade` to all but directOut.
	pan { |channels, signals, fade, out, sceneOutput, sceneFade = 1|
		var level = signals[\level] * fade;
		directOut !? { PanW.ar(channels.sum, 0, 2, #[0], level * sceneFade, directOut) };
		if(this.hasSubSend) { this.prSend(channels.sum * level, signals, sceneOutput) };
		this.prPlace(channels, signals, level, out, sceneOutput)
	}

	// The ControlNames of its sound, but for those that the voice itself steers.
	soundControls {
		var taken = this.pannerLaneNames ++ #[gate, out];
		^(input !? (_.controls) ? []).reject { |control| taken.includes(control.name.asSymbol) }
	}

	hasParameter { |name|
		^this.ranges[name].notNil or: { input.notNil and: { input.controlNames.includes(name) } }
	}

	// The value of a parameter that has no lane, or nil if it then moves or does not exist.
	defaultOf { |name|
		if(this.ranges[name].isNil) { ^input !? (_.defaultOf(name)) };
		^this.prUsualLane(name, 0).numbers !? (_.unbubble)
	}

	// A lane that waits for a sound with a control of its name.
	putWaitingLane { |name, lane|
		this.putLane(name, lane);
		earlierNames = earlierNames.asArray.union([name])
	}

	// Whether it differs from `last` in more than the lanes of these names, which are now numbers.
	needsMoreThan { |names, last|
		var isFirst = names.any { |name| this.ranges[name].notNil and: last.laneAt(name).isNil };
		var others = { |state|
			state.pannerLanes(0).reject { |lane| names.includes(lane.name) }.collect(_.key)
		};
		if(timing.notNil and: { this.lapLength != last.lapLength }) { ^true };
		if(names.includes(this.sendLane) and: { this.sends } and: { last.sends.not }) { ^true };
		if(this.hasSubSend != last.hasSubSend) { ^true };
		^isFirst and: { others.value(this) != others.value(last) }
	}

	prWhat { |words| ^owner.name.asString + words }

	prUsualLane { |name, graphSeed|
		^if(name == \subSend) { this.newLane(name, 0) } { this.defaultLane(name, graphSeed) }
	}

	prSend { |sound, signals, sceneOutput|
		sceneOutput !? { ^sceneOutput.toSubwoofers(sound * signals[\subSend]) };
		OrbitaWarning.once("subSend", "%: the lane subSend does nothing outside a ChaosScene, "
			"whose layout names the subwoofers. Put it into a scene, or use directOut.", owner.name)
	}

	// The lanes that count for its length, each as an Association from its name.
	prTimedLanes { ^this.lanes.collect { |lane| lane.name -> lane } }

	prRemakeLane { |name, newName|
		if(newName === name) { ^this };
		this.putLane(newName, this.newLane(newName, *lanes[name].storeArgs.drop(1)));
		this.putLane(name, nil)
	}

	// Where each of so many channels lies within the span, from -0.5 to 0.5.
	prOffsets { |count|
		^if(count == 1) { [0] } { Array.fill(count, { |i| i / (count - 1) - 0.5 }) }
	}

	prCheckName { |name, controlNames|
		var what = this.prWhat("lane name (or control of the source)");
		var names = this.pannerLaneNames ++ controlNames;
		if(name === \span and: { names.includes(name).not }) {
			OrbitaError.raise("%: the lane \\span sets how far apart the channels of the sound "
				"are, and they are mixed. Set keepChannels to true first.", owner.name)
		};
		^OrbitaCheck.choice(what, name, names)
	}

	prHoldableControls {
		^(input !? (_.controlNames) ? []).difference(this.pannerLaneNames ++ #[gate, out])
	}

	// With a signal as its start, the server measures the orbit's range, which is quicker.
	prWandering { |name, graphSeed|
		var number = OrbitaSeed.use(graphSeed, { rrand(0.1, 0.9) });
		var start = OrbitaCallback(this, \prConstant, number).asFunction;
		var durs = OrbitaCallback(this, \prWanderingDurs, start).asFunction;
		^this.newLane(name, ChaosSystem.logistic(3.9, start), durs)
	}

	prConstant { |number| ^DC.kr(number) }
	prWanderingDurs { |start| ^Dchaos(ChaosSystem.tent(1.97, start), 0.6, 2.4) }
}
