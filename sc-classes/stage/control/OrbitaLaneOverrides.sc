// The lanes that one controller holds. Where its fader comes to rest, a lane that is a number stays,
// and one that moves takes over again after `holdTime`.
OrbitaLaneOverrides {
	const restTime = 0.3;
	var <holdTime, <returnTime = 1, grips;

	*new { |holdTime| ^super.newCopyArgs(holdTime).prInit }

	holdTime_ { |seconds| holdTime = if(seconds == inf) { inf } { OrbitaCheck.time("holdTime (or inf)", seconds) } }
	returnTime_ { |seconds| returnTime = OrbitaCheck.time("returnTime", seconds) }

	move { |member, lane, value|
		member.source.prHoldAll(IdentityDictionary[lane -> value]);
		this.prGrip(member, lane).putPairs([\moved, Main.elapsedTime, \isWritten, false])
	}

	// For a fader that knows when a finger is on it.
	touch { |member, lane, value|
		value !? this.move(member, lane, _);
		this.prGrip(member, lane)[\isTouched] = true
	}

	lift { |member, lane| grips[[member.source, lane]] !? (_.putPairs([\isTouched, false, \moved, -inf])) }

	work { grips.values.do(this.prWork(_)) }

	letGoAll {
		grips.do { |grip| this.lift(grip[\member], grip[\lane]) };
		this.work;
		grips.values.do(this.prLetGo(_))
	}

	prInit { grips = Dictionary.new }

	prGrip { |member, lane|
		var key = [member.source, lane];
		^grips[key] ?? { grips.put(key, (member: member, lane: lane, moved: Main.elapsedTime, isTouched: false, isWritten: false))[key] }
	}

	prWork { |grip|
		var source = grip[\member].source, lane = grip[\lane], idle = Main.elapsedTime - grip[\moved];
		case
			{ grip[\isTouched] } { }
			{ source.prHands[lane].isNil } { grips.removeAt([source, lane]) }
			{ source.prStandsStill(lane).not } { if(idle >= holdTime) { this.prLetGo(grip) } }
			{ idle < restTime } { }
			{ grip[\isWritten].not } {
				grip[\isWritten] = true;
				OrbitaTransaction.make(source, { source.lane(lane, source.prHands[lane].first) }, 0)
			}
			{ this.prHasArrived(grip[\member], lane) } { this.prLetGo(grip) }
	}

	// A change may be waiting for its beat.
	prHasArrived { |member, lane|
		^member.voice !? { |voice| voice.lanes[lane] } !? { |slot| member.source.prLane(lane) !? { |own| own.numbers == slot.part.numbers } } ? true
	}

	prLetGo { |grip|
		grips.removeAt([grip[\member].source, grip[\lane]]);
		grip[\member].source.prLetGo([grip[\lane]], returnTime)
	}
}
