// A link between an OrbitaControlTarget and the outside, which is off until it is started.
OrbitaController {
	classvar running;
	var target;

	*initClass { running = IdentitySet.new }

	*new { |subject, master|
		^super.newCopyArgs(OrbitaControlTarget(this.name.asString, subject, master))
	}

	// Starting one stops any other with this key, so evaluating a line again makes no second.
	key { ^this.subclassResponsibility(thisMethod) }

	prOpen { ^this.subclassResponsibility(thisMethod) }
	prClose { ^this.subclassResponsibility(thisMethod) }

	start {
		var others = running.select { |other| other.class == this.class };
		others.select { |other| other.key == this.key }.do(_.stop);
		this.prOpen;
		running.add(this)
	}

	stop {
		if(this.isRunning.not) { ^this };
		running.remove(this);
		this.prClose
	}

	isRunning { ^running.includes(this) }

	prCheckAddr { |what, addr|
		if(addr.isKindOf(NetAddr).not or: { addr.port.isNil }) {
			OrbitaCheck.refuse(this.class.name.asString + what, addr, "a NetAddr with a port")
		};
		^addr
	}
}

// A controller that takes orders.
OrbitaControlSurface : OrbitaController {
	const workInterval = 0.02, pollInterval = 0.05;
	var overrides, addresses, inbox, poller, ticker;

	*new { |subject, master, holdTime| ^super.new(subject, master).initSurface(holdTime) }

	initSurface { |holdTime|
		overrides = OrbitaLaneOverrides(holdTime);
		addresses = OrbitaAddressSpace(target, overrides)
	}

	prListen { ^this.subclassResponsibility(thisMethod) }
	prStopListening { ^this.subclassResponsibility(thisMethod) }

	// For one that sends values back.
	prReport { |readings| }

	holdTime { ^overrides.holdTime }
	holdTime_ { |seconds| overrides.holdTime = seconds }
	returnTime { ^overrides.returnTime }
	returnTime_ { |seconds| overrides.returnTime = seconds }

	prOpen {
		inbox = OrbitaInbox(this.class.name);
		this.prListen;
		poller = OrbitaBusPoller(target, pollInterval, OrbitaCallback(this, \prReport));
		ticker = OrbitaTicker(workInterval, OrbitaCallback(this, \prWork))
	}

	prClose {
		this.prStopListening;
		[poller, ticker].do(_.stop);
		overrides.letGoAll
	}

	prWork {
		inbox.work;
		overrides.work
	}

	prPress { |address, values|
		inbox.press(address, OrbitaCallback(this, \prSet, address, values))
	}

	prPut { |address, values| inbox.put(address, OrbitaCallback(this, \prSet, address, values)) }
	prSet { |address, values| addresses.set(address, values, poller.readings) }
}
