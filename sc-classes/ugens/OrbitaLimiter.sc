// A master level and a limiter, which work on the buses themselves.
OrbitaLimiter : OrbitaBusWriter {
	*ar { |bus, numChannels, level, ceiling| ^this.prMake([bus, numChannels, level, ceiling]) }
}
