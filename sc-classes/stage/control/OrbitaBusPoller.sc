// Asks the servers again and again where the lanes of an OrbitaControlTarget are. Its callback gets
// each answer: the values of control buses, by key.
OrbitaBusPoller {
	// supernova has no room for the answer about many more.
	const busesInMessage = 40;
	// `more` is a callback for the keys of further buses. `readings` are the last complete answer.
	var target, callback, <>more, <readings, wanted, arriving, servers, responders, ticker;

	*new { |target, interval, callback| ^super.newCopyArgs(target, callback).init(interval) }

	init { |interval|
		readings = IdentityDictionary.new;
		wanted = IdentitySet.new;
		ticker = OrbitaTicker(interval, OrbitaCallback(this, \prAsk))
	}

	stop {
		ticker.stop;
		responders.do(_.free)
	}

	prAsk {
		var keys = target.handles.collect(_.busKeys).flatten ++ more.value, lists;
		if(servers != target.servers) { this.prListenTo(target.servers) };
		wanted = IdentitySet.new;
		arriving = IdentityDictionary.new;
		lists = Array.fill(servers.size, { List.new });
		keys.do { |key|
			lists[OrbitaServerPool.rankOf(key)] !? { |list|
				list.add(OrbitaServerPool.busOf(key));
				wanted.add(key)
			}
		};
		if(wanted.isEmpty) { ^this.prFinish };
		servers.do { |server, rank|
			lists[rank].array.clump(busesInMessage).do { |some| server.sendMsg("/c_get", *some) }
		}
	}

	prListenTo { |someServers|
		servers = someServers;
		responders.do(_.free);
		responders = servers.collect { |server, rank|
			OSCFunc(OrbitaCallback(this, \prHear, rank), '/c_set', server.addr).permanent_(true)
		}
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
		callback.value(readings)
	}
}
