// The level and the limiter of ChaosMaster, on the buses themselves.
OrbitaLimiter : OrbitaBusWriter {
	*ar { |bus, numChannels, level, ceiling| ^this.prMake([bus, numChannels, level, ceiling]) }
}
