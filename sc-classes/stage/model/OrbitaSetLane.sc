// A number that `set` has given. A voice jumps to it, whatever the fade of the change.
OrbitaSetLane : OrbitaNumberLane {
	*like { |lane| ^this.newCopyArgs(*Array.fill(lane.instVarSize, lane.instVarAt(_))) }

	isPrompt { ^true }
}

+ OrbitaLane {
	isPrompt { ^false }

	// Whether it reads what something else plays, as a mapped control of a NodeProxy does.
	isMapping { ^OrbitaSignalLane.reads(shape) }
}

+ OrbitaSourceState {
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
		^isFirst and: { others.value(this) != others.value(last) }
	}
}

+ OrbitaTransaction {
	*isOpen { ^current.notNil }

	// Those that the open transaction has changed so far.
	*models { ^current !? (_.models) ? [] }

	// For a change that the caller tells the hosts of in a quicker way.
	*makeUnheard { |model, function|
		if(current.notNil) { ^this.make(model, function) };
		super.newCopyArgs(IdentityDictionary.new).include(model).runUnheard(function)
	}

	models { ^originals.keys.asArray }

	runUnheard { |function|
		current = this;
		protect(function) { |error|
			current = nil;
			count = count + 1;
			error !? { this.prRollBack }
		}
	}
}
