// One change on a host, from when it is prepared until the last of its commits.
OrbitaChange {
	var <host, <commits, successActions, resources, numPending;

	*new { |host| ^super.newCopyArgs(host, [], List.new) }

	commitAt { |due|
		^commits.detect { |commit| commit.due == due } ?? {
			commits = commits.add(OrbitaCommit(this, due));
			commits.last
		}
	}

	onSuccess { |callback| successActions.add(callback) }

	// It has been prepared. It keeps the resources that were made for it until it is committed.
	succeed { |someResources|
		resources = someResources;
		numPending = commits.size;
		successActions.do(_.value);
		if(numPending == 0) { resources.do(_.release) }
	}

	didCommit {
		numPending = numPending - 1;
		if(numPending == 0) { resources.do(_.release) }
	}
}

// The part of a change that is due at one time.
OrbitaCommit {
	var change, <due, callbacks;

	*new { |change, due| ^super.newCopyArgs(change, due, List.new) }

	add { |callback| callbacks.add(callback) }

	run {
		change.host.collectResources { callbacks.do(_.value) }.do(_.release);
		change.didCommit
	}

	// For a host that has ended.
	drop { change.didCommit }
}
