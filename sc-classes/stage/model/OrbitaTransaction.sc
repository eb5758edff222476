// One change to sources and scenes, however many calls it takes. Their players follow when it is
// complete. If that or any of the calls fails, all the models are as they were.
OrbitaTransaction {
	// `listeners` are the live hosts. `count` goes up whenever anything may have changed.
	classvar <listeners, <count = 0, current;
	// The hosts of a score or of a seek, while a cue is being run for them.
	classvar cueHosts;
	var originals, >isTuning = false;

	*initClass { listeners = IdentitySet.new }

	// A `fadeTime` stands in for the models' own. `model` is nil if the function finds its own.
	*make { |model, function, fadeTime|
		if(current.isNil) {
			super.newCopyArgs(IdentityDictionary.new).include(model).run(function, fadeTime)
		} {
			current.include(model);
			function.value
		}
	}

	// For a change that only moves numbers, as a knob does, and that no player can refuse. Players
	// may follow it a moment later.
	*tune { |model, function|
		if(current.notNil) { ^this.make(model, function) };
		super.newCopyArgs(IdentityDictionary.new).isTuning_(true).include(model).run(function)
	}

	// The hosts do not listen. They hear of what the function holds, which is in no state.
	*runFor { |hosts, function|
		var last = cueHosts;
		cueHosts = hosts;
		protect(function) { cueHosts = last }
	}

	*tellHeld { |source, seconds|
		(listeners.asArray ++ cueHosts).do(_.followHeld(source, seconds))
	}

	*isOpen { ^current.notNil }

	// Those that the open transaction has changed so far.
	*models { ^current !? (_.models) ? [] }

	// For a change that the caller tells the hosts of in a quicker way.
	*makeUnheard { |model, function|
		if(current.notNil) { ^this.make(model, function) };
		super.newCopyArgs(IdentityDictionary.new).include(model).runUnheard(function)
	}

	include { |model|
		if(model.isNil) { ^this };
		if(originals[model].isNil) { originals[model] = model.shallowCopy };
		model.renew
	}

	run { |function, fadeTime|
		current = this;
		protect {
			function.value;
			current = nil;
			listeners.copy.do(_.follow(originals.keys, fadeTime, isTuning))
		} { |error|
			current = nil;
			count = count + 1;
			error !? { this.prRollBack }
		}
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

	prRollBack {
		originals.keysValuesDo { |model, original|
			model.instVarSize.do { |i| model.instVarPut(i, original.instVarAt(i)) }
		}
	}
}
