// Waits for a server to have done all that it was sent. It asks until it is answered: when hundreds of
// nodes end at once, their notices fill sclang's socket, and an answer among them is lost.
OrbitaSync {
	const retryTime = 0.5;

	// With no Routine, which Cmd-period would stop. A server that has gone is not asked again.
	*after { |server, function|
		var id = UniqueID.next, responder, ticker;
		var end = { responder.free; ticker.stop };
		responder = OSCFunc({ end.value; function.value }, '/synced', server.addr, argTemplate: [id]).permanent_(true);
		ticker = OrbitaTicker(retryTime, { if(server.hasBooted) { server.sendMsg("/sync", id) } { end.value } });
		server.sendMsg("/sync", id)
	}

	// In a Routine.
	*wait { |server|
		var condition = Condition.new;
		this.after(server, { condition.test_(true).signal });
		condition.wait
	}
}
