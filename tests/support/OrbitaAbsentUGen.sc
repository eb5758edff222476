// A UGen that no plugin defines.
OrbitaAbsentUGen : UGen {
	*ar { ^this.multiNew(\audio) }
}
