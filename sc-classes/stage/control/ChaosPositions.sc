// Sends where sources are to a renderer outside, in ADM-OSC's or SpatGRIS's messages.
ChaosPositions : OrbitaController {
	// All is sent again this often, in seconds, for a renderer that has started late.
	const refreshTime = 1;
	// `numbers` go from a source's name to its number, and `sent` from that to its last messages.
	var <addr, <format, <radius, <firstBus, <rate, numbers, sent, nextRefresh = 0, poller, warnings;

	*new { |subject, format = \adm, addr, radius, firstBus, rate = 50|
		^super.new(subject).init(format, addr, radius, firstBus, rate)
	}

	numberOf { |name| ^target.at(name.asSymbol) !? this.prNumber(_) }

	init { |aFormat, anAddr, metres, bus, hertz|
		var what = "ChaosPositions";
		format = OrbitaCheck.choice(what + "format", aFormat, #[adm, admPolar, spatGRIS]);
		anAddr = anAddr ?? { NetAddr("127.0.0.1", if(format == \spatGRIS) { 18032 } { 4001 }) };
		addr = this.prCheckAddr("addr", anAddr);
		radius = metres !? OrbitaCheck.between(what + "radius", _, 0.01, 10000);
		firstBus = bus !? {
			OrbitaCheck.whole(what + "firstBus", bus.asUGenInput, 0, OrbitaPath.highestChannel)
		};
		rate = OrbitaCheck.between(what + "rate", hertz, 1, 100);
		numbers = IdentityDictionary.new;
		warnings = OrbitaThrottledWarnings(what)
	}

	key { ^addr }

	prOpen {
		sent = IdentityDictionary.new;
		poller = OrbitaBusPoller(target, 1 / rate, OrbitaCallback(this, \prReport))
	}

	prClose {
		poller.stop;
		warnings.guard { sent.keys.do(this.prClear(_)) }
	}

	// A name keeps its number.
	prNumber { |handle|
		var bus = handle.source.directOut;
		if(firstBus.notNil) { ^if(bus.notNil and: { bus >= firstBus }) { bus - firstBus + 1 } };
		target.handles.do { |each| numbers[each.name] = numbers[each.name] ? (numbers.size + 1) };
		^numbers[handle.name]
	}

	prReport { |readings| warnings.guard { this.prSendAll(readings) } }

	prSendAll { |readings|
		var unit = radius ?? { target.layout.radius }, gone = sent.keys;
		var repeats = Main.elapsedTime > nextRefresh;
		if(repeats) { nextRefresh = Main.elapsedTime + refreshTime };
		target.handles.do { |handle|
			var number = numbers[handle.name] ?? { this.prNumber(handle) };
			var values = handle.values(readings), width;
			var point = number !? { handle.pointOf(values) };
			if(point.notNil and: { handle.heard.isPoint }) {
				width = if(handle.source.state.hasPath) { 0 } { values[\spread].clip(0, 1) };
				this.prSend(number, this.prMessages(number, point / unit, width.asFloat), repeats);
				gone.remove(number)
			}
		};
		gone.do(this.prClear(_))
	}

	prSend { |number, messages, repeats|
		var last = sent[number] ? [];
		messages.do { |message, i|
			if(repeats or: { message != last[i] }) { addr.sendMsg(*message) }
		};
		sent[number] = messages
	}

	// Both have x to the right and y to the front.
	prMessages { |number, point, width|
		var xyz = [0 - point[1], point[0], point[2]], stem = "/adm/obj/" ++ number, polar;
		if(format == \spatGRIS) {
			^[["/spat/serv", "car", number] ++ this.prWithin(xyz, 1.66) ++ [width, width]]
		};
		if(format == \adm) { ^[[stem ++ "/xyz"] ++ this.prWithin(xyz, 1), [stem ++ "/w", width]] };
		polar = OrbitaVector.toPolar(point).asFloat;
		^[[stem ++ "/aed", polar[0], polar[1], polar[2].min(1.0)], [stem ++ "/w", width]]
	}

	// A point that is too far keeps its direction.
	prWithin { |xyz, limit| ^xyz / max(xyz.abs.maxItem / limit, 1.0) }

	prClear { |number|
		sent.removeAt(number);
		if(format == \spatGRIS) { addr.sendMsg("/spat/serv", "clr", number) }
	}
}
