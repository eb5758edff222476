// One change to sources and scenes, however many calls it takes. What plays them follows when it is
// complete. If that or any call fails, all of them are as they were.
OrbitaTransaction {
	// Each listener has follow(changed objects, fadeTime) and followHands(source).
	// `count` goes up whenever anything may have changed.
	classvar <listeners, <count = 0, current;
	var states;

	*initClass { listeners = IdentitySet.new }

	// A `fadeTime` stands in for the objects' own.
	*make { |object, function, fadeTime|
		if(current.notNil) { current.note(object); function.value; ^this };
		super.newCopyArgs(IdentityDictionary.new).note(object).prRun(function, fadeTime)
	}

	note { |object|
		states[object] ?? { states[object] = object.shallowCopy };
		object.prRenew
	}

	prRun { |function, fadeTime|
		current = this;
		protect {
			function.value;
			current = nil;
			listeners.copy.do(_.follow(states.keys, fadeTime))
		} { |error|
			current = nil;
			count = count + 1;
			error !? { states.keysValuesDo { |object, state| object.instVarSize.do { |i| object.instVarPut(i, state.instVarAt(i)) } } }
		}
	}
}
