// The slot of a lane. A number has no synth until it is first changed or held.
OrbitaLaneSlot : OrbitaXFadeSlot {
	// How long a lane takes to reach a value that holds it.
	const holdTime = 0.1;
	var <width, held, readableFrom, feed;

	*new { |voice, width| ^super.new(voice).init(width) }

	init { |count| width = count }

	// `seconds` is nil when the voice starts, or when the sound that it steers does.
	play { |newSpec, seconds|
		var isFresh = node.isNil and: { seconds.isNil };
		var staysNumber = node.isNil and: { newSpec.numbers.notNil }
		and: { isFresh or: { newSpec.numbers == spec.numbers } };
		case
			{ staysNumber } { }
			{ isFresh or: { spec.isNil } } { this.prStartLane(newSpec, 0) }
			{
				this.prWake;
				this.prBecome(newSpec, seconds ? 0)
			};
		if(node.isNil and: { newSpec.def !== (spec !? (_.def)) }) { voice.dependOn(newSpec.def) };
		spec = newSpec
	}

	// With nil for `values` it lets go, over so many seconds.
	hold { |values, seconds|
		if(values == held) { ^this };
		this.prWake;
		held = values;
		voice.host.send(if(values.isNil) {
			buses.setMsg(\hold, [0, seconds])
		} {
			buses.setMsg(\hold, [1, holdTime], \held, values)
		})
	}

	// For a voice that starts with this lane held.
	holdFromStart { |values|
		this.hold(values);
		voice.host.send(["/n_set", node.value, \orbitaHold, 1])
	}

	followTempo { feed !? (_.followTempo) }

	// Whether it is for a control that has no lane, and has not moved yet.
	isResting { ^spec.isResting and: { this.busKeys.isEmpty } }

	// What steers a control of this rate, which takes the lane's nth value.
	linkFor { |rate, index|
		index = index % width;
		^case
			{ node.isNil } { if(spec.isResting.not) { [\set, spec.numbers[index]] } }
			{ rate == \audio and: { spec.audioBus.notNil } } {
				[\mapa, spec.audioBus.value + index]
			}
			{ [\map, this.firstBus + index] }
	}

	firstBus { ^buses.bus(\value) }

	// The keys of the control buses that tell where it is, once its synth has started.
	busKeys {
		if(node.isNil or: { Main.elapsedTime <= readableFrom }) { ^[] };
		^Array.series(width, voice.host.busKey(this.firstBus))
	}

	// `readings` are the values of buses, by key. Returns nil while the value is unknown.
	valueIn { |readings|
		var values = this.busKeys.collect(readings[_]);
		if(values.isEmpty or: { values.includes(nil) }) { values = held ? spec.numbers };
		^values !? (_.unbubble)
	}

	prWake { if(node.isNil) { this.prStartLane(spec, 0) } }

	prBecome { |newSpec, seconds|
		var args;
		if(newSpec.def !== spec.def) { ^this.prStartLane(newSpec, seconds) };
		args = this.prArgs(newSpec);
		if(args != this.prArgs(spec)) {
			voice.host.send(["/n_set", node.value, \orbitaGlide, seconds] ++ args)
		}
	}

	prArgs { |aSpec|
		^if(aSpec.numbers.isNil) { aSpec.args } { this.prNumberArgs(aSpec, \orbitaValue) }
	}

	prNumberArgs { |aSpec, name|
		^aSpec.def.controlsNamed(name).collect { |control, i|
			[control.index, aSpec.numbers[i]]
		}.flatten
	}

	prStartLane { |newSpec, seconds|
		var args = [\orbitaHold, held.notNil.binaryValue];
		if(newSpec.numbers.notNil) {
			args = args ++ this.prNumberArgs(newSpec, \orbitaValue)
			++ this.prNumberArgs(newSpec, \orbitaFrom)
		};
		newSpec.audioBus !? { |bus| args = args ++ [\orbitaOut, bus.value] };
		readableFrom = readableFrom ?? { voice.host.whenHeard };
		this.prStart(newSpec, seconds, \addAfter, voice.envelope, args);
		feed !? (_.stopAfter(seconds + 0.05));
		feed = newSpec.feed !? {
			OrbitaLaneFeed(voice, newSpec.feed, [\orbitaVoice, voice.buses.first], voice.group,
				\addAfter, voice.envelope)
		}
	}
}
