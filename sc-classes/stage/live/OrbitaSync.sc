// Waits for a server to have done all that it was sent. It asks until it is answered: when hundreds
// of nodes end at once, their notices fill sclang's socket, and an answer among them is lost.
OrbitaSync {
	const retryTime = 0.5;
	var server, callback, id, responder, ticker;

	// It has no Routine, which Cmd-period would stop. A server that has gone is not asked again.
	*after { |server, callback| ^super.newCopyArgs(server, callback, UniqueID.next).init }

	// In a Routine.
	*wait { |server|
		var condition = Condition.new;
		this.after(server, OrbitaCallback(this, \prSignal, condition));
		condition.wait
	}

	*prSignal { |condition| condition.test_(true).signal }

	init {
		responder = OSCFunc(OrbitaCallback(this, \prHear), '/synced', server.addr, nil, [id]);
		responder.permanent = true;
		ticker = OrbitaTicker(retryTime, OrbitaCallback(this, \prAskAgain));
		server.sendMsg("/sync", id)
	}

	prAskAgain { if(server.hasBooted) { server.sendMsg("/sync", id) } { this.prEnd } }

	prHear {
		this.prEnd;
		callback.value
	}

	prEnd {
		responder.free;
		ticker.stop
	}
}
