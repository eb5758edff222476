// The computers whose OSC is obeyed: this one, and those that the user has named.
OrbitaSenders {
	var <ips;

	*new { |who, ips|
		^super.newCopyArgs(if(ips.isString) { [ips] } { ips.asArray }.collect(this.prCheck(who, _)))
	}

	*isLocal { |addr| ^addr.addr >> 24 == 127 or: { NetAddr.matchLangIP(addr.ip) } }

	*openPort { |who, port|
		if(thisProcess.openPorts.includes(port).not and: { thisProcess.openUDPPort(port).not }) {
			OrbitaError.raise("%: the port % cannot be opened. Another program may have it.",
				who, port)
		}
	}

	allows { |addr| ^ips.includesEqual(addr.ip) or: { this.class.isLocal(addr) } }

	*prCheck { |who, ip|
		var pattern = "^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(\\.(?!$)|$)){4}$";
		if(ip.isKindOf(NetAddr)) { ip = ip.ip };
		if(ip.isString.not or: { pattern.matchRegexp(ip).not }) {
			OrbitaCheck.refuse(who + "sender", ip,
				"an IP address such as \"192.168.1.20\", or a NetAddr")
		};
		^ip.copy
	}
}
