// One source with a lane for each speaker's own gain.
ChaosMatrixPan : OrbitaMultiPathPan {
	*new { |channels, source, fadeTime = 0.1, seed = 0| ^super.newCopyArgs.prSetChannels(channels).prSetUp(source, fadeTime, seed) }

	gains { |source, durs = 1, curves = \sin, size| this.lanes(path, source, durs, curves, size) }

	prLaneName { |name| ^if(name.isInteger) { this.prNumbered("gain", name) } { super.prLaneName(name) } }

	prSetChannels { |channels|
		if(channels.isKindOf(SpeakerLayout)) { channels = OrbitaLayoutCheck.hasSpeakers("as a matrix of gains", channels).channels };
		if(channels.isKindOf(Array)) { channels = channels.flat.reject(_.isNil) };
		channels = OrbitaPath.check("ChaosMatrixPan", channels);
		this.prSetWays(channels, channels.collect(this.prLaneName(_)), #[pos, spread])
	}

	prWays { ^path.collect { |channel| [[channel], nil, this.prLaneName(channel)] } }
	prGains { |signals| ^path.collect { |channel| signals[this.prLaneName(channel)] } }
	prLoudness { |signals| ^this.prPowerSum(this.prGains(signals)) }

	// PanW on one channel is a gain that ramps, and that no NaN passes.
	prPanDry { |sound, signals, level, out|
		this.prGains(signals).do { |gain, i| PanW.ar(sound, 0, 2, [path[i]], level * gain, out) }
	}
}
