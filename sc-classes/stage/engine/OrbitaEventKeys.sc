// The keys that make Events hand their messages to a callback, in place of scheduling them.
OrbitaEventKeys {
	// The callback gets a lag in seconds, an offset in beats, and a message.
	*for { |server, callback|
		^(
			server: server,
			schedBundle: OrbitaCallback(this, \prBundle, callback),
			schedBundleArray: OrbitaCallback(this, \prBundleArray, callback)
		)
	}

	*prBundle { |callback, lag, offset, server ... messages|
		this.prBundleArray(callback, lag, offset, server, messages)
	}

	*prBundleArray { |callback, lag, offset, server, messages|
		var lags = (lag ? 0).asArray, offsets = offset.asArray;
		[messages, lags, offsets].maxValue(_.size).do { |i|
			callback.value(lags.wrapAt(i), offsets.wrapAt(i), messages.wrapAt(i))
		}
	}
}
