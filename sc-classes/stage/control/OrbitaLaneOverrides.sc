// The lanes that one controller holds. Where its fader comes to rest, a lane that is a number
// stays, and one that moves takes over again after `holdTime`.
OrbitaLaneOverrides {
	const restTime = 0.3;
	var <holdTime, faders, <returnTime = 1;

	*new { |holdTime| ^super.newCopyArgs(holdTime, Dictionary.new) }

	holdTime_ { |seconds|
		holdTime = if(seconds == inf) { inf } { OrbitaCheck.time("holdTime (or inf)", seconds) }
	}

	returnTime_ { |seconds| returnTime = OrbitaCheck.time("returnTime", seconds) }

	move { |handle, lane, value|
		handle.source.holdAll(IdentityDictionary[lane -> value]);
		this.prFader(handle, lane).lastMove_(Main.elapsedTime).isWritten_(false)
	}

	// For a fader that knows when a finger is on it.
	touch { |handle, lane, value|
		value !? this.move(handle, lane, _);
		this.prFader(handle, lane).isTouched = true
	}

	lift { |handle, lane| faders[[handle.source, lane]] !? (_.lift) }

	work { faders.values.do(this.prWork(_)) }

	letGoAll {
		faders.do(_.lift);
		this.work;
		faders.values.do(this.prLetGo(_))
	}

	prFader { |handle, lane|
		var key = [handle.source, lane];
		faders[key] ?? { faders[key] = OrbitaFader(handle, lane) };
		^faders[key]
	}

	prWork { |fader|
		var source = fader.source, lane = fader.lane, held = source.state.held[lane];
		var idleTime = Main.elapsedTime - fader.lastMove;
		case
			{ fader.isOrphan } { this.prLetGo(fader) }
			{ fader.isTouched } { }
			{ held.isNil } { faders.removeAt([source, lane]) }
			{ source.state.standsStill(lane).not } {
				if(idleTime >= holdTime) { this.prLetGo(fader) }
			}
			{ idleTime < restTime } { }
			{ fader.isWritten.not } {
				fader.isWritten = true;
				OrbitaTransaction.make(source, { source.lane(lane, held.first) }, 0)
			}
			{ fader.hasArrived } { this.prLetGo(fader) }
	}

	prLetGo { |fader|
		faders.removeAt([fader.source, fader.lane]);
		fader.source.letGoOf([fader.lane], returnTime)
	}
}

// What holds one lane. It `isWritten` once its value has become the lane's own number.
OrbitaFader {
	var handle, <lane, <>lastMove, <>isTouched = false, <>isWritten = false;

	*new { |handle, lane| ^super.newCopyArgs(handle, lane, Main.elapsedTime) }

	source { ^handle.source }

	// Whether its source has been removed or replaced.
	isOrphan { ^handle.isCurrent.not }

	lift {
		isTouched = false;
		lastMove = -inf
	}

	// Whether the voice has the lane's number yet. The change may be waiting for its beat.
	hasArrived {
		var slot = handle.voice !? { |voice| voice.lanes[lane] };
		var own = this.source.state.laneAt(lane);
		^slot.isNil or: { own.isNil } or: { own.numbers == slot.spec.numbers }
	}
}
