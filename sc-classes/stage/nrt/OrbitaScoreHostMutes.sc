// A mute that is left over from a rehearsal is easily missed in a render.
+ OrbitaScoreHost {
	noteMuted { |who|
		if(builder.buffers.standIn != \rendered) { ^this };
		OrbitaWarning.once("muted in a render" + builder.identityHash, "ChaosScore: sources that "
			"are muted, or left out by a solo, are silent in this render. The first is %. To hear "
			"all of them, call unmute and unsolo before you add them to the score.",
			OrbitaCheck.describe(who))
	}
}
