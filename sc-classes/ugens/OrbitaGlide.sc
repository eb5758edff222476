// Follows a target along half a cosine. With a `turn` it goes round a circle, the short way.
OrbitaGlide : UGen {
	*kr { |target, seconds, turn = 0, start| ^this.multiNew(\control, target, seconds, turn, start ? target) }
}

// `from` at an amount of 0, and `to` at 1.
OrbitaBlend : UGen {
	*kr { |from, to, amount, turn = 0| ^this.multiNew(\control, from, to, amount, turn) }
}
