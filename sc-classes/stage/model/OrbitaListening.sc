// How a scene is heard. This plain one is on the loudspeakers of its hall.
OrbitaListening {
	// The layout that sources are panned on, and the one that the scene's channels have.
	hallFor { |layout| ^layout }
	outputsFor { |layout| ^layout }

	// Whether the hall is brought down to a left and a right channel.
	isPair { ^false }
	foldsDown { ^false }

	// For headphones: true for the bundled head, or the path of a SOFA file.
	head { ^nil }

	== { |that| ^that.class == this.class and: { that.head == this.head } }
	hash { ^this.class.hash }

	// It is wider than one that stands in a room, so that more of the front keeps its place.
	prPairIn { |layout| ^SpeakerLayout.arc(2, 60, -60, layout.radius) }
}

OrbitaStereoListening : OrbitaListening {
	hallFor { |layout| ^this.prPairIn(layout) }
	outputsFor { |layout| ^this.prPairIn(layout) }
	isPair { ^true }
	foldsDown { ^true }
}

OrbitaBinauralListening : OrbitaListening {
	var <head;

	*new { |head| ^super.newCopyArgs(head) }

	// Returns false, true, or the path as the server is to get it.
	*check { |what, setting|
		if(setting.isString or: { setting.isKindOf(PathName) }) {
			^OrbitaHeadFile.check(what, setting)
		};
		if(setting.isNil) { ^false };
		if(setting.isKindOf(Boolean).not and: { setting.isNumber.not }) {
			OrbitaCheck.refuse(what, setting, "true, false, or the path of a SOFA file")
		};
		^OrbitaCheck.flag(what, setting)
	}

	outputsFor { |layout| ^this.prPairIn(layout) }
	isPair { ^true }
}
