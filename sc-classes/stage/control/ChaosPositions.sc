// Sends where sources are to a renderer outside, in ADM-OSC's or SpatGRIS's messages.
ChaosPositions : OrbitaController {
	// All is sent again this often, in seconds, for a renderer that has started late.
	const refreshTime = 1;
	var <addr, <format, <radius, <firstBus, <rate, numbers, sent, nextRefresh = 0, watch, complaints;

	*new { |subject, format = \adm, addr, radius, firstBus, rate = 50| ^super.new(subject).prInit(format, addr, radius, firstBus, rate) }

	numberOf { |name| ^cast.at(name.asSymbol) !? this.prNumber(_) }

	prInit { |aFormat, anAddr, metres, bus, hertz|
		format = OrbitaCheck.choice("ChaosPositions format", aFormat, #[adm, admPolar, spatGRIS]);
		addr = this.prCheckAddr("addr", anAddr ?? { NetAddr("127.0.0.1", if(format == \spatGRIS) { 18032 } { 4001 }) });
		radius = metres !? OrbitaCheck.between("ChaosPositions radius", _, 0.01, 10000);
		firstBus = bus !? { OrbitaCheck.whole("ChaosPositions firstBus", bus.asUGenInput, 0, OrbitaPath.highestChannel) };
		rate = OrbitaCheck.between("ChaosPositions rate", hertz, 1, 100);
		numbers = IdentityDictionary.new;
		complaints = OrbitaThrottledWarnings("ChaosPositions")
	}

	prKey { ^addr }

	prOpen {
		sent = IdentityDictionary.new;
		watch = OrbitaBusPoller(cast, 1 / rate, { |readings| complaints.guard { this.prSend(readings) } })
	}

	prClose {
		watch.stop;
		complaints.guard { sent.keys.do(this.prClear(_)) }
	}

	// A name keeps its number.
	prNumber { |member|
		if(firstBus.notNil) { ^member.source.directOut !? { |bus| if(bus >= firstBus) { bus - firstBus + 1 } } };
		cast.members.do { |each| numbers[each.name] ?? { numbers[each.name] = numbers.size + 1 } };
		^numbers[member.name]
	}

	prSend { |readings|
		var unit = radius ?? { cast.layout.radius }, gone = sent.keys, repeats = Main.elapsedTime > nextRefresh;
		if(repeats) { nextRefresh = Main.elapsedTime + refreshTime };
		cast.members.do { |member|
			var number = numbers[member.name] ?? { this.prNumber(member) }, values = member.values(readings), messages;
			(number !? { member.pointOf(values) }) !? { |point|
				messages = this.prMessages(number, point / unit, if(member.source.isKindOf(ChaosRoomPan)) { values[\spread].clip(0, 1) } { 0 }.asFloat);
				messages.do { |message, i| if(repeats or: { message != (sent[number] !? (_[i])) }) { addr.sendMsg(*message) } };
				sent[number] = messages;
				gone.remove(number)
			}
		};
		gone.do(this.prClear(_))
	}

	// Both have x to the right and y to the front. A point that is too far keeps its direction.
	prMessages { |number, point, width|
		var xyz = [0 - point[1], point[0], point[2]], within = { |limit| xyz / max(xyz.abs.maxItem / limit, 1.0) };
		var stem = "/adm/obj/" ++ number, polar;
		if(format == \spatGRIS) { ^[["/spat/serv", "car", number] ++ within.(1.66) ++ [width, width]] };
		if(format == \adm) { ^[[stem ++ "/xyz"] ++ within.(1), [stem ++ "/w", width]] };
		polar = OrbitaVector.toPolar(point).asFloat;
		^[[stem ++ "/aed", polar[0], polar[1], polar[2].min(1.0)], [stem ++ "/w", width]]
	}

	prClear { |number|
		sent.removeAt(number);
		if(format == \spatGRIS) { addr.sendMsg("/spat/serv", "clr", number) }
	}
}
