// The parts that play one state of a ChaosSource. It takes over those of the last plan that still fit.
OrbitaVoiceSpec : OrbitaResource {
	// `source` is a copy, and `hands` are those of the original. `laps` are as the voice began, and
	// `lapLength` as they are now.
	var <source, <hands, <place, <seed, <tempo, <laps, <lapLength, <life, <lanes, <sound, <panner;

	*new { |host, original, place, seed, tempo, fadeIn, last|
		^super.new(host, nil, nil, [place]).prInit(original, place, last !? (_.seed) ? seed, tempo, fadeIn, last)
	}

	// A part for a lane that is a number, or that has as many as it is wide.
	numberPart { |name, numbers, origin|
		var key = [\number, numbers.size, source.prTurnOf(name) ? 0];
		^OrbitaSynthSpec(origin, host.defineOnce(key, { OrbitaVoiceGraph.number(key[1], key[2]) })).numbers_(numbers)
	}

	prForget {
		super.prForget;
		source = place = life = lanes = sound = panner = nil
	}

	prInit { |original, aPlace, aSeed, aTempo, fadeIn, last|
		var steering, numCoded = 0;
		source = original.shallowCopy;
		hands = original.prHands;
		place = aPlace;
		seed = aSeed;
		tempo = aTempo;
		if(last.notNil and: { last.source.prSends }) { source.prKeepSending };
		this.prPlanLife(fadeIn, last);
		sound = this.prSoundPart(last !? (_.sound));
		steering = source.prSteering(seed);
		lanes = this.prRestingLanes(last);
		(steering ++ source.prControlLanes.select { |lane| sound.inlets[lane.name].notNil }).do { |lane|
			lanes[lane.name] = this.prLanePart(lane, last !? { last.lanes[lane.name] }, seed + numCoded % OrbitaSeed.highest);
			if(lane.isCode) { numCoded = numCoded + 1 }
		};
		panner = this.prPannerPart(steering, last !? (_.panner));
		([life, sound, panner] ++ lanes.values).do { |part| part.leases.do(this.keep(_)) }
	}

	prPlanLife { |fadeIn, last|
		laps = last !? (_.laps) ?? { source.prLaps };
		lapLength = if(laps.length < inf) { source.prLapLength ?? { last.lapLength } } { inf };
		life = last !? (_.life) ?? { OrbitaSynthSpec(nil, host.defineOnce([\life, laps.repeats, laps.length, fadeIn], { OrbitaVoiceGraph.life(laps, fadeIn) })) }
	}

	prSoundPart { |last|
		var input = source.prInput, origin = [input, source.prLoopsSource], def, inlets = IdentityDictionary.new;
		if(last.isNil or: { last.origin != origin } or: { last.def.isStale }) {
			def = host.define({ OrbitaVoiceGraph.sound(source, host.buffers, seed) }, seed, if(input.isFed.not) { last !? (_.def) })
		} {
			def = last.def
		};
		source.prCheckControls(def.usersControls.collect { |control| control.name.asSymbol });
		def.usersControls.do { |control| inlets[control.name.asSymbol] = OrbitaLoadedSynthDef.inletsOf(def.value, control.name.asSymbol) };
		source.prOwnNames.do(inlets.removeAt(_));
		^OrbitaSynthSpec(origin, def).inlets_(inlets).isCode_(true)
	}

	// A control with no lane rests at its default, where a hand can take it or a lane can return to.
	prRestingLanes { |last|
		var parts = IdentityDictionary.new;
		sound.def.usersControls.do { |control|
			var name = control.name.asSymbol;
			if(control.defaultValue.size < 2 and: { #[gate, out].includes(name).not }) {
				parts[name] = this.numberPart(name, control.defaultValue.asArray, \resting)
			}
		};
		^parts
	}

	prLanePart { |lane, last, laneSeed|
		var origin = lane.key, args, isWide, def;
		lane.numbers !? { |numbers| ^this.numberPart(lane.name, numbers, origin) };
		if(last.notNil and: { last.origin == origin } and: { last.def.isStale.not }) { ^last };
		def = host.define({ #args, isWide = OrbitaVoiceGraph.lane(lane, source.prTurnOf(lane.name), laps.repeats > 1, laneSeed) }, laneSeed, last !? (_.def));
		^OrbitaSynthSpec(origin, def, args).isCode_(lane.isCode)
		.wideBus_(if(isWide) { if(last.notNil and: { last.def === def }) { last.wideBus } { host.audioBuses(lane.width) } })
	}

	prPannerPart { |steering, last|
		var wide = steering.collect(_.name).select { |name| lanes[name].wideBus.notNil }, inlets = IdentityDictionary.new, args = [], index = 0;
		var def = host.defineOnce([place, source.prPanKey, wide], { OrbitaVoiceGraph.panner(source, place, steering, wide) });
		steering.do { |lane|
			if(wide.includes(lane.name)) {
				args = args ++ [index, lanes[lane.name].wideBus.value]
			} {
				inlets[lane.name] = Array.fill(lane.width, { |i| [index + i, \control] })
			};
			index = index + lane.width
		};
		^OrbitaSynthSpec(nil, def, args).inlets_(inlets).needs_(wide.collect { |name| lanes[name].wideBus } ++ [place])
	}
}
