// A ChaosPan that plays alone on a host. Like every run, it is changed inside one of the host's changes.
OrbitaSourcePlayer {
	var host, pan, entry, <kind, track;

	*new { |host, pan| ^super.newCopyArgs(host, pan, OrbitaSceneEntry.alone(pan), pan.prKind).prInit }

	isAffectedBy { |objects| ^objects.includes(pan) }
	isStale { ^track.isStale }
	tracks { ^[[pan, track]] }
	place { ^track.place }
	outer { ^nil }

	update { |fadeTime| track.follow(entry, host.placeFor(pan, track.place), nil, fadeTime, { host.hasRoomFor([pan]) }) }

	// From a commit. `fadeTime` is nil or \cut.
	stop { |fadeTime| if(track.voice.isNil) { host.finish } { track.voice.stop(fadeTime) } }

	prInit { track = OrbitaTrack(host, { host.finish }) }
}
