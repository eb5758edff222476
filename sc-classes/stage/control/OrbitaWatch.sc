// Asks the server again and again where a cast's lanes are, and calls a function with each answer.
OrbitaWatch {
	// supernova has no room for the answer about many more.
	const busesInMessage = 40;
	// `more` is a function that returns further buses. `readings` are the last that were complete.
	var cast, action, <>more, <readings, wanted, arriving, server, responder, ticker;

	*new { |cast, interval, action| ^super.newCopyArgs(cast, action).prStart(interval) }

	stop {
		ticker.stop;
		responder.free
	}

	prStart { |interval|
		readings = IdentityDictionary.new;
		wanted = IdentitySet.new;
		ticker = OrbitaTicker(interval, { this.prAsk })
	}

	prAsk {
		var buses = cast.members.collect(_.buses).flatten ++ more.value;
		if(server !== cast.server) {
			server = cast.server;
			responder.free;
			responder = OSCFunc({ |message| this.prHear(message) }, '/c_set', server.addr).permanent_(true)
		};
		wanted = buses.as(IdentitySet);
		arriving = IdentityDictionary.new;
		if(buses.isEmpty) { ^this.prFinish };
		buses.clump(busesInMessage).do { |some| server.listSendMsg(["/c_get"] ++ some) }
	}

	prHear { |message|
		if(wanted.includes(message[1]).not) { ^this };
		message.drop(1).pairsDo { |bus, value| if(wanted.remove(bus).notNil) { arriving[bus] = if(value.abs < inf) { value } { 0 } } };
		if(wanted.isEmpty) { this.prFinish }
	}

	prFinish {
		readings = arriving;
		action.value(readings)
	}
}
