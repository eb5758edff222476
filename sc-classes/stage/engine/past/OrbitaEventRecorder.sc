// Stands in for the clock while Events play as fast as they can, and keeps what they send.
OrbitaEventRecorder {
	// An endless pattern without a limit, or one stuck at one time, is refused here.
	const <maxEvents = 100000;
	// An entry of `sent` is an OrbitaPastEvent, or a beat, a lag and a message.
	var what, skipper, <beats = 0.0, tempos, sent, keys, nextFolding = 0, agenda;

	*new { |what, tempo| ^super.newCopyArgs(what).init(tempo) }

	init { |tempo|
		tempos = [[0.0, 0.0, tempo]];
		agenda = PriorityQueue.new
	}

	// In a Routine. Each Event gets the keys, which hand its messages to `keep`. `limit` is in
	// seconds, or nil. Without an OrbitaEventSkipper, all are played. Returns OrbitaTimedMessages.
	record { |stream, prototype, someKeys, limit, aSkipper, cleanup|
		var event, delta, count = 0;
		keys = someKeys;
		skipper = aSkipper;
		sent = [];
		thisThread.clock = this;
		while {
			if(agenda.notEmpty) { this.prRunAgenda(beats) };
			thisThread.beats = beats;
			event = if(thisThread.seconds < (limit ? inf)) { stream.next(prototype.copy) };
			event.notNil
		} {
			if(event.isKindOf(Event).not) {
				OrbitaCheck.refuse(what ++ ", what a Pattern gives", event, "an Event")
			};
			event = event.copy;
			cleanup !? { cleanup.update(event) };
			delta = this.prDelta(this.prPlay(event));
			count = if(limit.notNil and: { delta > 0 }) { 0 } { count + 1 };
			if(count > maxEvents) { this.prRefuseEndless(limit) };
			beats = beats + delta
		};
		this.prRunAgenda(inf);
		skipper !? { skipper.finish(this) };
		^this.prMessages
	}

	// The tempo may still change before then, so the time is kept in beats.
	keep { |lag, offset, message| sent = sent.add([beats + offset, lag, message]) }

	// Plays an Event at a beat of its own, and returns what it has sent.
	playApart { |event, beat|
		var before = [sent, beats], result;
		sent = [];
		beats = beat;
		event.putAll(keys).play;
		result = sent;
		#sent, beats = before;
		^result
	}

	// As a clock. Each entry of `tempos` is a beat, its time in seconds, and the tempo from there.

	tempo { ^tempos.last[2] }
	beatDur { ^this.tempo.reciprocal }
	seconds { ^this.beats2secs(beats) }

	// PmonoArtic ends its notes in this way. The function is evaluated once.
	sched { |delta, function| agenda.put(beats + delta, function) }

	tempo_ { |tempo|
		if((OrbitaCheck.isNumber(tempo) and: { tempo > 0 }).not) {
			OrbitaCheck.refuse(what ++ ", an Event's tempo", tempo, "a positive number")
		};
		if(tempo != this.tempo) { tempos = tempos.add([beats, this.seconds, tempo]) }
	}

	beats2secs { |beat|
		var change = this.prLastChange(0, beat);
		^change[1] + (beat - change[0] / change[2])
	}

	secs2beats { |time|
		var change = this.prLastChange(1, time);
		^change[0] + (time - change[1] * change[2])
	}

	prLastChange { |column, value|
		var low = 0, high = tempos.size - 1, middle;
		if(tempos[high][column] <= value) { ^tempos[high] };
		while { low < high } {
			middle = (low + high + 1) div: 2;
			if(tempos[middle][column] <= value) { low = middle } { high = middle - 1 }
		};
		^tempos[low]
	}

	prRunAgenda { |until|
		var now = beats;
		while { agenda.notEmpty and: { agenda.topPriority <= until } } {
			beats = agenda.topPriority;
			thisThread.beats = beats;
			agenda.pop.value(beats, thisThread.seconds, this)
		};
		beats = now
	}

	prPlay { |event|
		var past = if(skipper.notNil) { skipper.take(event, this) };
		if(past.isNil) { ^event.putAll(keys).play };
		sent = sent.add(past);
		if(sent.size > nextFolding) { nextFolding = 2 * this.prFold + 512 };
		^event
	}

	// One of the Events in a row that are over stands for all of each receiver. Returns the size.
	prFold {
		var row = [];
		sent = sent.reject { |each|
			case
				{ each.isArray or: { each.isOver.not } } {
					row = [];
					false
				}
				{ each.count == 0 or: { row.any(_.absorb(each)) } } { true }
				{
					row = row.add(each);
					false
				}
		};
		^sent.size
	}

	prDelta { |event|
		var delta = event.delta.value ? 0;
		if(delta.isFloat and: { delta >= 0 } and: { delta < 1e6 }) { ^delta };
		^OrbitaCheck.time(what ++ ", an Event's dur or delta", delta)
	}

	// Notes that were passed over are told as [receiver, \skipNotes, count], at their last end. The
	// receiver is their ChaosSynth, or \server.
	prMessages {
		var timed = { |entry| OrbitaTimedMessage(this.beats2secs(entry[0]) + entry[1], entry[2]) };
		this.prFold;
		^sent.collect { |each|
			case
				{ each.isArray } { timed.(each) }
				{ each.isOver } { each.asMessage }
				{ each.sent.collect(timed) }
		}.flatten
	}

	prRefuseEndless { |limit|
		OrbitaError.raise(if(limit.isNil) {
			"% needs a duration, as a Pattern in it has no end within % events."
		} {
			"%: a Pattern gives more than % events at one time. Its dur must be positive."
		}, what, maxEvents)
	}
}
