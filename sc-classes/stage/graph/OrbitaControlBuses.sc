// Named control buses that lie side by side. Synths are steered through these, as a message to a bus
// cannot come too late, and reaches both sides of a cross-fade.
OrbitaControlBuses {
	var names, <first;

	// `first` is a bus number, or inside a graph a signal.
	*new { |names, first| ^super.newCopyArgs(names, first) }

	*voiceNames { ^#[gate, fadeTime, tempo, lapPace, stay, fade, restart, pulses] }
	*sceneNames { ^#[gate, fadeTime, fade, seconds, levelGoal, decayGoal, dampingGoal, level, decay, damping] }

	// The first two are those of OrbitaRelay.
	*slotNames { |width = 0|
		^#[turn, seconds] ++ if(width > 0) { #[grip, gripSeconds] ++ (\hand ! width) ++ (\value ! width) }
	}

	// Inside the graph of a voice's synth.
	*voice { ^this.new(this.voiceNames, NamedControl.ir(\orbitaVoice, 0)) }
	*slot { |width = 0| ^this.new(this.slotNames(width), NamedControl.ir(\orbitaSlot, 0)) }

	bus { |name| ^first + names.indexOf(name) }
	kr { |name, count = 1| ^In.kr(this.bus(name), count) }
	write { |name, signals| ReplaceOut.kr(this.bus(name), signals) }

	// Takes names, each with a value or an Array of them.
	setMsg { |... pairs|
		^["/c_set"] ++ pairs.clump(2).collect { |pair| pair[1].asArray.collect { |value, i| [this.bus(pair[0]) + i, value] } }.flat
	}
}
