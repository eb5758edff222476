// A link between a cast and the outside, which is off until it is started. A subclass has prOpen,
// prClose, and prKey: starting one stops the one with the same key, so that evaluating a line again
// makes no second.
OrbitaController {
	classvar running;
	var cast;

	*initClass { running = IdentitySet.new }

	*new { |subject, master| ^super.newCopyArgs(OrbitaControlTarget(this.name.asString, subject, master)) }

	start {
		running.select { |other| other.class == this.class and: { other.prKey == this.prKey } }.do(_.stop);
		this.prOpen;
		running.add(this)
	}

	stop { if(this.isRunning) { running.remove(this); this.prClose } }
	isRunning { ^running.includes(this) }

	prWhat { |words| ^this.class.name.asString + words }

	prCheckAddr { |what, addr|
		if(addr.isKindOf(NetAddr).not or: { addr.port.isNil }) { OrbitaCheck.refuse(this.prWhat(what), addr, "a NetAddr with a port") };
		^addr
	}
}

// One that takes orders. A subclass has prListen and prStopListening, and may have prReport.
OrbitaControlSurface : OrbitaController {
	const workInterval = 0.02, watchInterval = 0.05;
	var hands, controls, inbox, watch, ticker;

	*new { |subject, master, holdTime| ^super.new(subject, master).prInitSurface(holdTime) }

	holdTime { ^hands.holdTime }
	holdTime_ { |seconds| hands.holdTime = seconds }
	returnTime { ^hands.returnTime }
	returnTime_ { |seconds| hands.returnTime = seconds }

	prInitSurface { |holdTime|
		hands = OrbitaLaneOverrides(holdTime);
		controls = OrbitaAddressSpace(cast, hands)
	}

	prOpen {
		inbox = OrbitaInbox(this.class.name);
		this.prListen;
		watch = OrbitaBusPoller(cast, watchInterval, this.prReport(_));
		ticker = OrbitaTicker(workInterval, { inbox.work; hands.work })
	}

	prClose {
		this.prStopListening;
		[watch, ticker].do(_.stop);
		hands.letGoAll
	}

	prReport { }

	// By address, as the control may be another by the time that it is done.
	prSet { |address, values| controls.at(address) !? { |control| control.get(watch.readings); control.set(values) } }
}
