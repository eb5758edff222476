// The slot of a lane. A number has no synth until it is first changed or taken by a hand.
OrbitaLaneSlot : OrbitaXFadeSlot {
	// How long a hand takes to draw a lane to itself.
	const gripTime = 0.1;
	var width, hand, readableFrom;

	*new { |voice, width| ^super.new(voice).prSetWidth(width) }

	// `seconds` is nil when the voice starts, or when the sound that it steers does.
	play { |newPart, seconds|
		case
			{ node.isNil and: { newPart.numbers.notNil } and: { seconds.isNil or: { newPart.numbers == part.numbers } } } { }
			{ part.isNil or: { node.isNil and: { seconds.isNil } } } { this.prStartLane(newPart, 0) }
			{ this.prWake.prBecome(newPart, seconds ? 0) };
		if(node.isNil and: { newPart.def !== (part !? (_.def)) }) { voice.keep(newPart.def) };
		part = newPart
	}

	// `values` is nil to let go, over so many seconds.
	hold { |values, seconds|
		if(values == hand) { ^this };
		this.prWake;
		hand = values;
		voice.host.send(if(values.isNil) { panel.setMsg(\grip, [0, seconds]) } { panel.setMsg(\grip, [1, gripTime], \hand, values) })
	}

	// For a voice that starts with a hand on it.
	holdFromStart { |values|
		this.hold(values);
		voice.host.send(["/n_set", node.value, \orbitaGrip, 1])
	}

	// What steers a control of this rate, which is the lane's nth.
	linkFor { |rate, index|
		index = index % width;
		^case
			{ node.isNil } { if(part.origin != \resting) { [\set, part.numbers[index]] } }
			{ rate == \audio and: { part.wideBus.notNil } } { [\mapa, part.wideBus.value + index] }
			{ [\map, this.firstBus + index] }
	}

	// The keys of the control buses that tell where it is, once its synth has started.
	buses { ^if(node.notNil and: { Main.elapsedTime > readableFrom }) { Array.series(width, voice.host.busKey(this.firstBus)) } { [] } }
	firstBus { ^panel.bus(\value) }

	// `readings` are the values of buses. It is nil while there is none.
	valueIn { |readings|
		var values = this.buses.collect(readings[_]);
		^if(values.isEmpty or: { values.includes(nil) }) { hand ? part.numbers } { values } !? (_.unbubble)
	}

	prWidth { ^width }
	prSetWidth { |count| width = count }

	prWake { if(node.isNil) { this.prStartLane(part, 0) } }

	prBecome { |newPart, seconds|
		case
			{ newPart.def !== part.def } { this.prStartLane(newPart, seconds) }
			{ this.prArgs(newPart) != this.prArgs(part) } { voice.host.send(["/n_set", node.value, \orbitaGlide, seconds] ++ this.prArgs(newPart)) }
	}

	prArgs { |aPart| ^if(aPart.numbers.isNil) { aPart.args } { this.prNumbers(aPart, \orbitaValue) } }

	prNumbers { |aPart, name| ^OrbitaLoadedSynthDef.inletsOf(aPart.def.value, name).collect { |inlet, i| [inlet[0], aPart.numbers[i]] }.flatten }

	prStartLane { |newPart, seconds|
		readableFrom = readableFrom ?? { voice.host.whenHeard };
		this.prStart(newPart, seconds, \addAfter, voice.life, [\orbitaGrip, hand.notNil.binaryValue]
			++ (newPart.numbers !? { this.prNumbers(newPart, \orbitaValue) ++ this.prNumbers(newPart, \orbitaFrom) })
			++ (newPart.wideBus !? { |bus| [\orbitaOut, bus.value] }))
	}
}
