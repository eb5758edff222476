// Named control buses that lie side by side. Synths are steered through these, as a message to a
// bus cannot come too late, and reaches both sides of a cross-fade.
OrbitaControlBuses {
	var names, <first;

	// `first` is a bus number, or inside a graph a signal.
	*new { |names, first| ^super.newCopyArgs(names, first) }

	*voiceNames {
		^#[gate, fadeTime, tempo, lapPace, stay, fade, restart, pulses, gain, gainSeconds]
	}

	// The first two are those of every OrbitaXFadeSlot. The rest are a lane's: how far a held value
	// overrides it, how long that takes, the held values, and the outcome.
	*slotNames { |width = 0|
		if(width == 0) { ^#[generation, seconds] };
		^#[generation, seconds, hold, holdSeconds] ++ (\held ! width) ++ (\value ! width)
	}

	// Inside the graph of a voice's synth.
	*voice { ^this.new(this.voiceNames, NamedControl.ir(\orbitaVoice, 0)) }
	*slot { |width = 0| ^this.new(this.slotNames(width), NamedControl.ir(\orbitaSlot, 0)) }

	bus { |name| ^first + names.indexOf(name) }
	kr { |name, count = 1| ^In.kr(this.bus(name), count) }
	write { |name, signals| ReplaceOut.kr(this.bus(name), signals) }

	// Takes names, each with a value, or with an Array of values for that bus and the next ones.
	setMsg { |... pairs|
		var message = ["/c_set"];
		pairs.pairsDo { |name, values|
			values.asArray.do { |value, i| message = message.add(this.bus(name) + i).add(value) }
		};
		^message
	}
}
