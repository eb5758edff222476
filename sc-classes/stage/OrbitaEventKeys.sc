// The keys that make Events hand their messages to a function, in place of scheduling them.
OrbitaEventKeys {
	// The function gets a lag in seconds, an offset in beats, and a message.
	*for { |server, function|
		var deal = { |lag, offset, messages|
			var lags = (lag ? 0).asArray, offsets = offset.asArray;
			max(messages.size, max(lags.size, offsets.size)).do { |i| function.value(lags.wrapAt(i), offsets.wrapAt(i), messages.wrapAt(i)) }
		};
		^(
			server: server,
			schedBundle: { |lag, offset, server ... messages| deal.value(lag, offset, messages) },
			schedBundleArray: { |lag, offset, server, messages| deal.value(lag, offset, messages) }
		)
	}
}
