// Follows a target along half a cosine. With a `wrapPeriod`, such as 360 for degrees, it goes round
// a circle, the short way.
OrbitaGlide : UGen {
	*kr { |target, seconds, wrapPeriod = 0, start|
		^this.multiNew(\control, target, seconds, wrapPeriod, start ? target)
	}
}

// `from` at an amount of 0, and `to` at 1.
OrbitaBlend : UGen {
	*kr { |from, to, amount, wrapPeriod = 0|
		^this.multiNew(\control, from, to, amount, wrapPeriod)
	}
}
