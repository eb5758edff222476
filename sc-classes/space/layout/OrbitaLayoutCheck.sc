// Checks of SpeakerLayouts and of their arguments. As in OrbitaCheck, each returns the value.
OrbitaLayoutCheck {
	*layout { |what, layout|
		if(layout.isKindOf(SpeakerLayout).not) {
			OrbitaCheck.refuse(what, layout, "a SpeakerLayout, such as SpeakerLayout.ring(8)")
		};
		^layout
	}

	*hasSpeakers { |method, layout|
		if(layout.isAmbisonic) {
			OrbitaError.raise(
				"SpeakerLayout %: this needs speakers, and an AmbiX layout has none. Use a layout "
				"of speakers here. To get AmbiX from a ChaosScene, set its layout afterwards.",
				method
			)
		};
		^layout
	}

	*count { |what, n, lowest = 1|
		^OrbitaCheck.whole("SpeakerLayout" + what, n, lowest, SpeakerLayout.maxSpeakers)
	}

	*channel { |what, channel|
		^OrbitaCheck.whole("SpeakerLayout" + what, channel, 0, OrbitaSpeaker.highestChannel)
	}

	*length { |what, metres|
		^OrbitaCheck.between("SpeakerLayout" + what, metres, 0.01, OrbitaSpeaker.farthest)
	}

	// A length that places speakers.
	*extent { |what, metres|
		OrbitaLayoutSlips.length("SpeakerLayout" + what, this.length(what, metres));
		^metres
	}

	*angle { |what, degrees|
		what = "SpeakerLayout" + what;
		OrbitaLayoutSlips.angle(what, OrbitaCheck.number(what, degrees));
		^degrees
	}

	*list { |what, list, size|
		var isList = list.isSequenceableCollection and: { list.isString.not };
		if(isList.not or: { size.notNil and: { list.size != size } }) {
			OrbitaCheck.refuse("SpeakerLayout" + what, list,
				if(size.isNil) { "an Array" } { "an Array of % items".format(size) })
		};
		^list
	}

	// Returns a Symbol.
	*arrayName { |name|
		var isText = OrbitaCheck.isText(name);
		if(isText.not or: { name.asString.stripWhiteSpace.isEmpty }) {
			OrbitaCheck.refuse("SpeakerLayout array name", name, "a Symbol that is not empty")
		};
		^name.asString.stripWhiteSpace.asSymbol
	}
}
