// The gain of one synth among those that take turns in a slot. Each announces its turn on the slot's
// buses; the earlier ones then fade out and free themselves. So a synth that the server fails to start
// ends none.
OrbitaRelay {
	// One that `rises` runs after those that it replaces, which therefore hear of it a block later.
	*kr { |slot, rises, stay = 0|
		var mine = NamedControl.ir(\orbitaTurn, 0), seen = slot.kr(\turn, 2);
		var seconds = Select.kr(seen[0] < mine, [seen[1], NamedControl.ir(\orbitaSeconds, 0)]);
		var isOn = if(rises) { BinaryOpUGen('==', seen[0], mine) } { seen[0] <= mine };
		var gain = OrbitaGlide.kr(isOn, seconds, 0, if(rises) { isOn } { 1 });
		slot.write(\turn, [max(seen[0], mine), seconds]);
		Out.kr(OrbitaControlBuses.voice.bus(\pulses), isOn);
		FreeSelf.kr(Sweep.kr(0, (seen[0] > mine) * (gain <= 0)) > stay);
		^gain
	}
}
