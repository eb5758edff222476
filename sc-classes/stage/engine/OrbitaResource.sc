// Something that a host has taken, and gives back when nothing holds it any more. Its maker's change
// holds it at first.
OrbitaResource {
	var <host, <value, onFree, held, count = 0;

	// `held` are the leases that it needs in turn.
	*new { |host, value, onFree, held| ^super.newCopyArgs(host, value, onFree, []).prInitLease(held) }

	// For a variable that holds a lease, or nil. Returns the new one.
	*swap { |old, new|
		new !? (_.hold);
		old !? (_.release);
		^new
	}

	keep { |lease|
		lease !? { held = held.add(lease.hold) };
		^lease
	}

	hold { count = count + 1 }

	release {
		count = count - 1;
		if(count == 0) { this.expire; held.do(_.release); this.prForget }
	}

	// A function keeps the variables of its makers, and of some of their callers. So each change knows the
	// one before it, and all of them would stay in memory if what is over did not let go.
	prForget { onFree = held = nil }

	expire { if(host.forget(this)) { this.giveBack } }
	giveBack { onFree.value(value) }

	prInitLease { |leases|
		host.adopt(this);
		leases.do(this.keep(_))
	}
}
