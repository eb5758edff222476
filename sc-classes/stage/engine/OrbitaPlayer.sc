// Keeps what sounds on one host up to date with its subject: a pan, a scene, a master or a synth.
OrbitaPlayer {
	var <host, <subject;

	*new { |host, subject| ^super.newCopyArgs(host, subject).init }

	init { }

	// Inside one of the host's changes: prepares what brings the sound up to date, and commits it.
	prepare { |fadeTime| ^this.subclassResponsibility(thisMethod) }

	// From a commit. `fadeTime` is seconds, nil for the subject's own, or \cut.
	stop { |fadeTime| ^this.subclassResponsibility(thisMethod) }

	// Whether it has to follow a transaction that changed these models.
	isAffectedBy { |models| ^models.includes(subject) }

	// When it starts: nil for at once, or an OrbitaGrid.
	grid { ^nil }

	// The add action and the target of its root, on a host that plays in this group.
	placeIn { |group| ^[Node.actionNumberFor(\addToTail), group] }

	// Its OrbitaSourcePlayers.
	sourcePlayers { ^[] }

	// Whether it makes a sound, and what it does when one that does starts on its server.
	isAudible { ^true }
	noticeStart { }

	panic { |fadeTime| host.stop(fadeTime.max(OrbitaFade.cutTime)) }
}
