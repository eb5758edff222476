// A panning function for SuperDirt, which this knows only by the messages that it answers.
ChaosDirtPan {
	// An OrbitaDirtRoom or an OrbitaDirtPaths.
	var panner;

	*new { |layout, from, to, law|
		if(OrbitaCheck.isList(layout) and: { from.isNil } and: { to.isNil }) {
			^this.path(layout, false, law ? \power)
		};
		^this.prWith(OrbitaDirtRoom(layout, from, to, law ? \vbap))
	}

	*path { |path, closed = false, law = \power|
		^this.prWith(OrbitaDirtPaths(path, closed, law))
	}

	numChannels { ^panner.numChannels }

	// SuperDirt has turned Tidal's pan of 0..1 into -1..1.
	value { |signals, numChannels, pan = 0, mul = 1|
		var sounds = [signals].flat, voices, height, spread, span;
		if(UGen.buildSynthDef.isNil) {
			OrbitaError.raise("ChaosDirtPan works only inside a SynthDef. Give it to SuperDirt "
				"with DirtPan.defaultPanningFunction = ChaosDirtPan(layout).")
		};
		if(sounds.isEmpty) { OrbitaCheck.refuse("ChaosDirtPan signals", signals, "a sound") };
		numChannels = numChannels ? this.numChannels;
		panner.checkChannels(OrbitaCheck.whole("ChaosDirtPan numChannels", numChannels, 1));
		sounds.do(OrbitaCheck.continuous("ChaosDirtPan signal", _));
		this.prJoin(~dirt);
		#height, spread, span = [[\panheight, 0], [\panspread, 0], [\panspan, 1]].collect { |pair|
			NamedControl.kr(*pair)
		};
		voices = [sounds, [pan].flat, [mul].flat, sounds.size.collect(this.prSide(_, sounds))].flop;
		^voices.sum { |voice|
			var place = OrbitaCheck.continuous("ChaosDirtPan pan", voice[1]) + 1 / 2;
			var level = OrbitaCheck.continuous("ChaosDirtPan mul", voice[2]) / sounds.size.sqrt;
			place = this.prMoved(place, voice[3] * span.clip(0, 100), sounds.size);
			panner.ar(numChannels, voice[0] * level, place, height.clip(-1, 1), spread.clip(0, 1))
		}
	}

	valueArray { |args| ^this.value(*args) }

	printOn { |stream| stream << "ChaosDirtPan(" << this.numChannels << " channels)" }

	// From -1 for the first channel of a sound to 1 for the last.
	prSide { |index, sounds| ^(2 * index + 1 - sounds.size) / max(sounds.size - 1, 1) }

	// The channels of a sound close up as they come to an end of an open way.
	prMoved { |place, side, numSounds|
		var half = panner.halfSpan(numSounds);
		if(panner.isClosed) { ^side * half + place };
		place = place.fold(0, 1);
		^(side * half.clip2(min(place, 1 - place)) + place).clip(0, 1)
	}

	*prWith { |panner|
		if(~dirt.respondsTo(\loadSynthDefs)) {
			"ChaosDirtPan: a SuperDirt that exists already changes its panning when you "
			"evaluate ~dirt.loadSynthDefs.".postln
		};
		^super.newCopyArgs(panner)
	}

	// SuperDirt is in ~dirt while it builds its SynthDefs, and has its module \sound by then.
	prJoin { |dirt|
		var outputs;
		if(dirt.respondsTo(\addModule).not) { ^this };
		dirt.addModule(\orbitaPan, OrbitaCallback(this, \prPassParameters));
		outputs = dirt.server.options.numOutputBusChannels;
		if(outputs < this.numChannels) {
			OrbitaWarning.once(["ChaosDirtPan outputs", outputs, this.numChannels],
				"ChaosDirtPan: the server has only % outputs, so the other channels are not heard. "
				"Set s.options.numOutputBusChannels = % and reboot.", outputs, this.numChannels)
		}
	}

	// SuperDirt gives a sample's synth only a fixed list of parameters. This runs in each event,
	// within the bundle that starts the synth.
	prPassParameters {
		var pairs;
		#[panheight, panspread, panspan].do { |name|
			var value = name.envirGet.value;
			if(value.notNil and: { this.prCanPass(name, value) }) { pairs = pairs ++ [name, value] }
		};
		pairs !? { ~server.value.sendMsg(\n_set, ~synthGroup, *pairs) }
	}

	// Tidal names a control bus as "c12".
	prCanPass { |name, value|
		if(OrbitaCheck.isNumber(value) or: { "\\Ac[0-9]+\\z".matchRegexp(value.asString) }) {
			^true
		};
		OrbitaWarning.once("ChaosDirtPan" + name, "ChaosDirtPan: % is %, which is not a number. "
			"In Tidal, define it with pF.", name, OrbitaCheck.describe(value));
		^false
	}
}
