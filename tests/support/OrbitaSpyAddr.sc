// A server's address that notes what is sent to it: the delay, and the message or a bundle's first.
OrbitaSpyAddr : NetAddr {
	var <sent;

	*copyFrom { |addr| ^this.new(addr.hostname, addr.port) }

	sendMsg { |... message|
		sent = sent.add([nil, message]);
		super.sendMsg(*message)
	}

	sendBundle { |delay ... messages|
		sent = sent.add([delay, messages.first]);
		super.sendBundle(delay, *messages)
	}

	== { |that| ^that.isKindOf(NetAddr) and: { that.addr == addr } and: { that.port == port } }
}
