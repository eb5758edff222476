// Listens for one kind of message from a server.
OrbitaReply {
	var responder, message;

	*new { |server, address, argTemplate| ^super.new.init(server, address, argTemplate) }

	init { |server, address, argTemplate|
		var action = OrbitaCallback(this, \prReceive);
		responder = OSCFunc(action, address, server.addr, argTemplate: argTemplate)
	}

	// In a Routine. Returns the message, or nil if none has come in time, and stops listening.
	await { |seconds = 10|
		OrbitaLiveRig.await({ message.notNil }, seconds);
		responder.free;
		^message
	}

	prReceive { |received| message = received }
}
