// Makes a steady clock of positions that come late, wrong or not at all. It is locked while they
// run forwards at their proper speed.
//
// The `lead` of a reading is its position less the time at which it came. Running code keeps it.
OrbitaFlywheel {
	// In seconds: how far a reading may be from the clock, and how long readings may disagree with
	// the clock before it lets go.
	const tolerance = 0.1, patience = 0.6;
	// Readings have to agree for `leastSettle` seconds to lock. That doubles, up to `mostSettle`,
	// with each lock, until a lock or a rest has lasted for `lasting` seconds.
	const leastSettle = 0.25, mostSettle = 2, lasting = 3;
	const speedTolerance = 0.15, numLeads = 24;

	var <>freewheel, <lead, <lastPosition;
	// Why it last let go: \lost, \still, \located or \wandering.
	var <cause;
	// `leads` are those of the last readings that agreed with the clock, and `agreed` is the
	// position of the very last. `rivals` are [position, time] for readings that agree only with
	// one another.
	var leads, agreed, rivals, numStrays = 0, firstStrayAt;
	// `interval` is the usual time between two readings.
	var heardAt = -inf, changedAt = -inf, interval = 0, aliveAt, deadline;
	var lockedAt = -inf, settle = 0.25;

	*new { |freewheel| ^super.newCopyArgs(freewheel) }

	isLocked { ^lead.notNil }

	hear { |position, now|
		// After a repeated position, the change took place at some time since the last message.
		var slack = if(heardAt > changedAt) { min(now - heardAt, 0.5) } { 0 } + tolerance;
		heardAt = now;
		if(position == lastPosition) {
			if(now - changedAt > (2 * interval + 0.3)) { this.prLetGo(\still) };
			^this
		};
		if(now - changedAt > lasting) { settle = leastSettle };
		if(this.isLocked and: { absdif(position - now, lead) <= slack }) {
			this.prAgree(position, now)
		} {
			this.prDisagree(position, now, slack)
		};
		lastPosition = position;
		changedAt = now;
		this.prRevive(now)
	}

	// The sender says that it has gone here. A message that has only been held up says nothing new.
	locate { |position, now|
		if(this.isLocked) {
			if(position.inclusivelyBetween(agreed - tolerance, lead + now + tolerance).not) {
				this.prLetGo(\located)
			}
		};
		this.hear(position, now)
	}

	// The code still runs, though no whole position can be read.
	keepAlive { |now| if(numStrays == 0) { this.prRevive(now) } }

	// If sclang `wasBusy`, messages may be waiting, so they get a little time, once.
	watch { |now, wasBusy|
		if(this.isLocked.not or: { now - aliveAt <= (interval + freewheel) }) { ^this };
		deadline = deadline ?? { if(wasBusy) { now + patience } { now } };
		if(now >= deadline) { this.prLetGo(\lost) }
	}

	prRevive { |now|
		aliveAt = now;
		deadline = nil
	}

	prAgree { |position, now|
		if(now - lockedAt > lasting) { settle = leastSettle };
		// A gap in the code is no sign that its readings have become rarer.
		interval = min(position - agreed, 2 * interval).max(0) - interval / 8 + interval;
		this.prFollow(leads.add(position - now), position)
	}

	// Delays only lower a lead, so the truth is among the higher ones.
	prFollow { |someLeads, position|
		leads = someLeads.keep(numLeads.neg);
		lead = leads.copy.sort[leads.size * 3 div: 4];
		agreed = position;
		rivals = nil;
		numStrays = 0
	}

	prDisagree { |position, now, slack|
		var first = rivals !? (_.first), span;
		if(first.isNil or: { absdif(position - now, first[0] - first[1]) > slack }) {
			rivals = nil;
			first = [position, now]
		};
		rivals = rivals.add([position, now]);
		if(rivals.size > numLeads) { rivals.removeAt(1) };
		span = now - first[1];
		if(rivals.size >= 3 and: { span >= settle } and: { this.prIsSteady(span) }) {
			^this.prLock(position, now)
		};
		if(numStrays == 0) { firstStrayAt = now };
		numStrays = numStrays + 1;
		if(numStrays > 3 and: { now - firstStrayAt > patience }) { this.prLetGo(\wandering) }
	}

	prRivalLeads { ^rivals.collect { |each| each[0] - each[1] } }

	prIsSteady { |span|
		var theirs = this.prRivalLeads;
		^theirs.maxItem - theirs.minItem < (span * speedTolerance)
	}

	prLock { |position, now|
		settle = min(settle * 2, mostSettle);
		lockedAt = now;
		interval = (position - rivals[1][0]) / (rivals.size - 2);
		this.prFollow(this.prRivalLeads, position)
	}

	prLetGo { |why|
		if(this.isLocked) { cause = why };
		lead = nil
	}
}
