// OSC control of lanes, transport, cues and the master, with values sent back.
ChaosRemote : OrbitaControlSurface {
	var <port, <replyTo, <senders, <prefix, listener, complaints, sent;

	*new { |subject, master, port, replyTo, senders, prefix = "/orbita"|
		^super.new(subject, master, inf).prInit(port, prefix).replyTo_(replyTo).senders_(senders)
	}

	replyTo_ { |addr|
		addr !? { this.prCheckAddr("replyTo", addr) };
		if(addr.notNil and: { this.prIsLocal(addr) } and: { addr.port == port }) {
			OrbitaCheck.refuse("ChaosRemote replyTo", addr, "another port than its own, or it would obey its own replies")
		};
		replyTo = addr;
		sent = IdentityDictionary.new
	}

	senders_ { |ips|
		senders = if(ips.isString) { [ips] } { ips.asArray }.collect { |ip|
			if(ip.isKindOf(NetAddr)) { ip = ip.ip };
			if(ip.isString.not or: { "^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(\\.(?!$)|$)){4}$".matchRegexp(ip).not }) {
				OrbitaCheck.refuse("ChaosRemote sender", ip, "an IP address such as \"192.168.1.20\", or a NetAddr")
			};
			ip.copy
		}
	}

	addresses { ^controls.table.keys.asArray.collect { |address| prefix ++ "/" ++ address }.sort }
	numIgnored { ^complaints.count }

	prInit { |aPort, aPrefix|
		port = OrbitaCheck.whole("ChaosRemote port", aPort ?? { NetAddr.langPort }, 1, 65535);
		if((aPrefix.isString or: { aPrefix.isKindOf(Symbol) }).not or: { "\\A(/[-A-Za-z0-9_.]+)+\\z".matchRegexp(aPrefix.asString).not }) {
			OrbitaCheck.refuse("ChaosRemote prefix", aPrefix, "a slash and a word, such as \"/orbita\"")
		};
		prefix = aPrefix.asString;
		complaints = OrbitaThrottledWarnings("ChaosRemote")
	}

	prKey { ^[port, prefix] }
	prIsLocal { |addr| ^addr.addr >> 24 == 127 or: { NetAddr.matchLangIP(addr.ip) } }

	prListen {
		var stem = prefix ++ "/";
		if(thisProcess.openPorts.includes(port).not and: { thisProcess.openUDPPort(port).not }) {
			OrbitaError.raise("ChaosRemote: the port % cannot be opened. Another program may have it.", port)
		};
		sent.clear;
		listener = { |message, time, sender, itsPort|
			var text = if(itsPort == port) { message[0].asString };
			if(text.notNil and: { text.beginsWith(stem) }) { this.prHear(text.drop(stem.size).asSymbol, message.drop(1), sender) }
		};
		thisProcess.addOSCRecvFunc(listener)
	}

	prStopListening { thisProcess.removeOSCRecvFunc(listener) }

	prHear { |address, values, sender|
		var control, ignore = { |why| complaints.add { "% was ignored: %".format(OrbitaCheck.describe(prefix ++ "/" ++ address), why.value) } };
		if(senders.includesEqual(sender.ip).not and: { this.prIsLocal(sender).not }) {
			^ignore.({ "it came from %. To allow that, add % to the senders.".format(sender.ip, sender.ip.cs) })
		};
		if(address == \refresh) { ^inbox.press(address, { sent.clear }) };
		control = controls.at(address) ?? { ^ignore.("there is no such address. The method addresses lists them.") };
		control.objectionTo(values) !? { |wanted| ^ignore.({ "it takes %.".format(wanted) }) };
		case
			{ control.kind == \press } { if(values.isEmpty or: { this.prIsOn(values[0]) }) { inbox.press(address, { this.prSet(address, []) }) } }
			{ control.kind == \cue } { inbox.press(address, { this.prSet(address, values) }) }
			{ control.kind == \toggle } { inbox.put(address, { this.prSet(address, [this.prIsOn(values[0])]) }) }
			{ inbox.put(address, { this.prSet(address, values) }) }
	}

	prIsOn { |value| ^value != 0 and: { value != false } }

	// Only what has changed. Numbers go as floats, which is what faders take.
	prReport { |readings|
		replyTo ?? { ^this };
		complaints.guard {
			controls.table.keysValuesDo { |address, control|
				var value = control.get(readings);
				if(value.notNil and: { value != sent[address] }) {
					sent[address] = value;
					replyTo.sendMsg(prefix ++ "/" ++ address, *value.asArray.collect { |each|
						case { each.isKindOf(Boolean) } { each.binaryValue.asFloat } { each.isNumber } { each.asFloat } { each }
					})
				}
			}
		}
	}
}
