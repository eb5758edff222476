+ OrbitaScoreHost {
	// A score without a limit knows its length only when all of its items are in.
	poll { |seconds, callback|
		if(builder.limit.notNil or: { isOver.not }) { ^this.later(seconds, callback) };
		builder.buses.whenComplete(OrbitaCallback(this, \prPollAt, now + seconds, callback))
	}

	prPollAt { |time, callback|
		if(time >= builder.duration) { ^this };
		now = time;
		this.commitOnly(nil, callback)
	}
}
