// Asks the servers again and again where a cast's lanes are, and calls a function with each answer.
OrbitaBusPoller {
	// supernova has no room for the answer about many more.
	const busesInMessage = 40;
	// `more` is a function that returns the keys of further buses. `readings` are the last that were complete.
	var cast, action, <>more, <readings, wanted, arriving, servers, responders, ticker;

	*new { |cast, interval, action| ^super.newCopyArgs(cast, action).prStart(interval) }

	stop {
		ticker.stop;
		responders.do(_.free)
	}

	prStart { |interval|
		readings = IdentityDictionary.new;
		wanted = IdentitySet.new;
		ticker = OrbitaTicker(interval, { this.prAsk })
	}

	prAsk {
		var keys = cast.members.collect(_.buses).flatten ++ more.value, lists;
		if(servers != cast.servers) {
			servers = cast.servers;
			responders.do(_.free);
			responders = servers.collect { |server, rank| OSCFunc({ |message| this.prHear(rank, message) }, '/c_set', server.addr).permanent_(true) }
		};
		wanted = IdentitySet.new;
		arriving = IdentityDictionary.new;
		lists = Array.fill(servers.size, { List.new });
		keys.do { |key|
			var place = OrbitaServerPool.busOf(key);
			lists[place[0]] !? { |list| list.add(place[1]); wanted.add(key) }
		};
		if(wanted.isEmpty) { ^this.prFinish };
		servers.do { |server, rank| lists[rank].array.clump(busesInMessage).do { |some| server.listSendMsg(["/c_get"] ++ some) } }
	}

	prHear { |rank, message|
		if(wanted.includes(OrbitaServerPool.busKey(rank, message[1])).not) { ^this };
		message.drop(1).pairsDo { |bus, value|
			var key = OrbitaServerPool.busKey(rank, bus);
			if(wanted.remove(key).notNil) { arriving[key] = if(value.abs < inf) { value } { 0 } }
		};
		if(wanted.isEmpty) { this.prFinish }
	}

	prFinish {
		readings = arriving;
		action.value(readings)
	}
}
