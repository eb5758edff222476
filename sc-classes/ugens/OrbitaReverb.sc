// A mono reverberator. mix, room and damp run from 0 to 1.
OrbitaReverb : UGen {
	*ar { |in, mix, room, damp| ^this.multiNew(\audio, in, mix, room, damp) }
}
