// Gives a ChaosTimecode the positions that come to an OSC address.
OrbitaOSCTimecodeInput {
	var address, port, senders, <rate, warnings, receiver, listener;

	*new { |address, port, senders, frameRate|
		var isText = OrbitaCheck.isText(address);
		if(isText.not or: { "\\A(/[^ #*,/?\\[\\]{}]+)+\\z".matchRegexp(address.asString).not }) {
			OrbitaCheck.refuse("ChaosTimecode address", address,
				"an OSC address, such as \"/time\"")
		};
		^super.newCopyArgs(
			address.asSymbol,
			OrbitaCheck.whole("ChaosTimecode port", port ?? { NetAddr.langPort }, 1, 65535),
			OrbitaSenders("ChaosTimecode", senders),
			frameRate !? OrbitaFrameRate.from("ChaosTimecode frameRate", _),
			OrbitaThrottledWarnings("ChaosTimecode")
		)
	}

	key { ^[port, address] }
	countsFrames { ^rate.notNil }
	name { ^"the OSC address" + address }

	open { |aReceiver|
		OrbitaSenders.openPort("ChaosTimecode", port);
		receiver = aReceiver;
		listener = OrbitaCallback(this, \prReceive);
		thisProcess.addOSCRecvFunc(listener)
	}

	close { thisProcess.removeOSCRecvFunc(listener) }

	prReceive { |message, time, sender, itsPort|
		if(message[0] != address or: { itsPort != port }) { ^this };
		if(senders.allows(sender).not) {
			^warnings.add {
				"% from % was ignored. To allow that, add % to the senders."
				.format(address, sender.ip, sender.ip.cs)
			}
		};
		warnings.guard { receiver.hear(this.prSeconds(message.drop(1))) }
	}

	prSeconds { |values|
		var what = "the position at" + address, label = OrbitaFrameRate.labelIn(values.first);
		if(values.size != 1) { OrbitaCheck.refuse(what, values, "one number, or one text") };
		if(label.isNil) { ^OrbitaTime.parse(what, values.first) };
		if(rate.isNil) {
			OrbitaError.raise("% counts frames, as in %. Give ChaosTimecode.osc their frameRate.",
				what, values.first)
		};
		if(rate.has(label).not) {
			OrbitaCheck.refuse(what, values.first, "a time at % frames a second".format(rate.fps))
		};
		^rate.secondsAt(label)
	}
}
