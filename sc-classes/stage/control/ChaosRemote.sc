// OSC control of lanes, transport, cues and the master, with values sent back.
ChaosRemote : OrbitaControlSurface {
	var <port, <replyTo, senders, <prefix, listener, warnings, sent;

	*new { |subject, master, port, replyTo, senders, prefix = "/orbita"|
		^super.new(subject, master, inf).init(port, prefix).replyTo_(replyTo).senders_(senders)
	}

	replyTo_ { |addr|
		addr !? { this.prCheckAddr("replyTo", addr) };
		if(addr.notNil and: { OrbitaSenders.isLocal(addr) } and: { addr.port == port }) {
			OrbitaCheck.refuse("ChaosRemote replyTo", addr,
				"another port than its own, or it would obey its own replies")
		};
		replyTo = addr;
		sent = IdentityDictionary.new
	}

	senders { ^senders.ips }
	senders_ { |ips| senders = OrbitaSenders("ChaosRemote", ips) }

	addresses { ^addresses.table.keys.asArray.collect(this.prInFull(_)).sort }
	numIgnored { ^warnings.count }

	init { |aPort, aPrefix|
		var isText = OrbitaCheck.isText(aPrefix);
		port = OrbitaCheck.whole("ChaosRemote port", aPort ?? { NetAddr.langPort }, 1, 65535);
		prefix = aPrefix.asString;
		if(isText.not or: { "\\A(/[-A-Za-z0-9_.]+)+\\z".matchRegexp(prefix).not }) {
			OrbitaCheck.refuse("ChaosRemote prefix", aPrefix,
				"a slash and a word, such as \"/orbita\"")
		};
		warnings = OrbitaThrottledWarnings("ChaosRemote")
	}

	key { ^[port, prefix] }

	prInFull { |address| ^if(address.asString[0] == $/) { "" } { prefix ++ "/" } ++ address }
	prIsOn { |value| ^value != 0 and: { value != false } }

	prListen {
		OrbitaSenders.openPort("ChaosRemote", port);
		sent.clear;
		listener = OrbitaCallback(this, \prReceive, prefix ++ "/");
		thisProcess.addOSCRecvFunc(listener)
	}

	prStopListening { thisProcess.removeOSCRecvFunc(listener) }

	prReceive { |stem, message, time, sender, itsPort|
		var text = if(itsPort == port) { message[0].asString };
		case
			{ text.isNil } { }
			{ text.beginsWith(stem) } {
				this.prHear(text.drop(stem.size).asSymbol, message.drop(1), sender)
			}
			{ text.beginsWith("/SceneRotator/") } {
				this.prHear(message[0], message.drop(1), sender)
			}
	}

	prHear { |address, values, sender|
		var endpoint, wanted;
		if(senders.allows(sender).not) {
			^this.prIgnore(address, "it came from %. To allow that, add % to the senders.",
				sender.ip, sender.ip.cs)
		};
		if(address == \refresh) { ^inbox.press(address, OrbitaCallback(sent, \clear)) };
		endpoint = addresses.at(address);
		if(endpoint.isNil) {
			^this.prIgnore(address, "there is no such address. The method addresses lists them.")
		};
		wanted = endpoint.objectionTo(values);
		case
			{ wanted.notNil } { this.prIgnore(address, "it takes %.", wanted) }
			{ endpoint.kind == \press } { if(this.prIsOn(values[0])) { this.prPress(address, []) } }
			{ #[cue, time].includes(endpoint.kind) } { this.prPress(address, values) }
			{ endpoint.takesFlag } { this.prPut(address, [this.prIsOn(values[0])]) }
			{ this.prPut(address, values) }
	}

	prIgnore { |address, reason ... args|
		warnings.add {
			"% was ignored: ".format(OrbitaCheck.describe(this.prInFull(address)))
			++ reason.format(*args)
		}
	}

	// Only what has changed is sent.
	prReport { |readings|
		if(replyTo.isNil) { ^this };
		warnings.guard {
			addresses.table.keysValuesDo { |address, endpoint|
				var value = endpoint.report(readings);
				if(value.notNil and: { value != sent[address] }) {
					sent[address] = value;
					replyTo.sendMsg(this.prInFull(address), *value.asArray.collect(this.prAsArg(_)))
				}
			}
		}
	}

	// Numbers go as floats, which is what faders take.
	prAsArg { |value|
		if(value.isKindOf(Boolean)) { value = value.binaryValue };
		^if(value.isNumber) { value.asFloat } { value }
	}
}
