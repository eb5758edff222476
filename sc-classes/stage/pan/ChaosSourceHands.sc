// A hand on a lane overrides it. The lane runs on underneath, and is no part of the description.
+ ChaosSource {
	hold { |name, value| this.prHoldAll(IdentityDictionary[this.prHandName(name) -> OrbitaCheck.number(this.prWhat("hold value"), value)]) }

	letGo { |name, seconds = 1|
		OrbitaCheck.time(this.prWhat("letGo seconds"), seconds);
		this.prLetGo(if(name.isNil) { prHands.keys } { [this.prHandName(name)] }, seconds)
	}

	heldNames { ^prHands.keys.asArray.reject(_ == \orbitaCourse).sort }

	// For Orbita's own classes.

	prHandName { |name| ^this.prCheckName(this.prLaneName(name), this.prHandNames.difference(this.prOwnNames)) }
	prHandNames { ^this.prOwnNames ++ (input !? (_.controlNames) ? []).difference(this.prOwnNames ++ #[gate, out]) }

	// What a fader spans: the lane's own lo and hi, what is usual for its name, or twice its default.
	prSpecOf { |name|
		var lane = lanes[name], spec = Spec.specs[name], default;
		var ends = (level: #[0, 1], mix: #[0, 1], room: #[0, 1], damp: #[0, 1], reverb: #[0, 1], elevation: #[-90, 90])[name];
		if(this.prRanges[name].notNil) { ^ControlSpec(*ends ? this.prRanges[name]) };
		if(lane.notNil and: { lane.lo.notNil }) { ^ControlSpec(lane.lo, lane.hi) };
		if(spec.isKindOf(ControlSpec)) { ^spec };
		default = input !? { input.controls.detect { |control| control.name.asSymbol == name } } !? (_.defaultValue);
		^if(default.isNumber and: { default.inclusivelyBetween(0, 1).not }) { ControlSpec(*[0, 2 * default].sort) } { ControlSpec(0, 1) }
	}

	// Whether a number can be put in place of this lane, with no motion lost.
	prStandsStill { |name| ^(lanes[name] ?? { this.prRanges[name] !? { this.prDefaultLane(name, 0) } }) !? { |lane| lane.numbers.notNil } ? true }

	prHoldAll { |values|
		if(values[this.prSendLane].notNil and: { this.prSends.not }) { this.prChange { this.prKeepSending } };
		values.keysValuesDo { |name, value| prHands[name] = value.asArray };
		OrbitaTransaction.listeners.copy.do(_.followHands(this, 0))
	}

	prLetGo { |names, seconds|
		names.do(prHands.removeAt(_));
		OrbitaTransaction.listeners.copy.do(_.followHands(this, seconds.max(OrbitaFade.cutTime)))
	}
}
