// Stands in for both the server and the clock while Events play, and keeps what they send. The
// tempo starts at one beat a second, whatever any real clock is doing.
OrbitaScoreServer : Server {
	// Patterns that ask for private buses get them from here on, above any output.
	const <firstPrivateBus = 4096, numPrivateBuses = 32768;
	// An endless pattern in a score without a duration, or one stuck at one time, is refused here.
	const <maxEvents = 100000;
	var <>library, <beats, tempos, sent, <numNodes = 0;

	*new { |library|
		var options = ServerOptions.new.numOutputBusChannels_(firstPrivateBus)
		.numPrivateAudioBusChannels_(numPrivateBuses).initialNodeID_(1000000);
		var server = OrbitaCallback(this, \prNew, options).value;
		ServerBoot.removeServer(server);
		^server.remove.latency_(0).library_(library)
	}

	*prNew { |options| ^super.new(\orbitaScore, NetAddr("127.0.0.1", 0), options) }

	// Returns OrbitaTimedMessages. `limit` is in seconds, or nil.
	record { |item, limit, tempo = 1.0|
		var keys = OrbitaEventKeys.for(this, OrbitaCallback(this, \prKeep)), event, count = 0;
		var stream = if(item.isKindOf(Event)) { Pseq([item]) } { item }.asStream;
		keys.putPairs([\synthLib, library, \orbitaIsScored, true]);
		beats = 0.0;
		tempos = [[0.0, 0.0, tempo]];
		sent = [];
		thisThread.clock = this;
		while {
			thisThread.beats = beats;
			event = if(this.seconds < (limit ? inf)) { stream.next(Event.default.putAll(keys)) };
			event.notNil
		} {
			if(event.isKindOf(Event).not) {
				OrbitaCheck.refuse("ChaosScore, what a Pattern gives", event, "an Event")
			};
			event = event.copy.putAll(keys).play;
			count = if(limit.notNil and: { this.prDelta(event) > 0 }) { 0 } { count + 1 };
			if(count > maxEvents) { this.prRefuseEndless(limit) };
			beats = beats + this.prDelta(event)
		};
		^sent.collect { |each| OrbitaTimedMessage(this.beats2secs(each[0]) + each[1], each[2]) }
	}

	// Unlike a real server, it does not announce this.
	clientID_ { |id|
		clientID = id;
		this.newAllocators
	}

	takeBuses { |count|
		^audioBusAllocator.alloc(count) ?? {
			OrbitaError.raise("ChaosScore: its scenes and synths need more than % audio buses.",
				numPrivateBuses)
		}
	}

	nextNodeID {
		numNodes = numNodes + 1;
		^super.nextNodeID
	}

	sendMsg { |... message| this.listSendMsg(message) }
	listSendMsg { |message| this.prKeep(0, 0, message) }
	sendBundle { |time ... messages| this.listSendBundle(time, messages) }
	listSendBundle { |time, messages| messages.do(this.prKeep(time ? 0, 0, _)) }

	// Each entry of `tempos` is a beat, its time in seconds, and the tempo from there on.
	tempo { ^tempos.last[2] }
	beatDur { ^this.tempo.reciprocal }
	seconds { ^this.beats2secs(beats) }

	tempo_ { |tempo|
		if((OrbitaCheck.isNumber(tempo) and: { tempo > 0 }).not) {
			OrbitaCheck.refuse("ChaosScore, an Event's tempo", tempo, "a positive number")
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
		while { low < high } {
			middle = (low + high + 1) div: 2;
			if(tempos[middle][column] <= value) { low = middle } { high = middle - 1 }
		};
		^tempos[low]
	}

	prDelta { |event|
		^OrbitaCheck.time("ChaosScore, an Event's dur or delta", event.delta.value ? 0)
	}

	prRefuseEndless { |limit|
		OrbitaError.raise(if(limit.isNil) {
			"ChaosScore needs a duration, as a Pattern in it has no end within % events."
		} {
			"ChaosScore: a Pattern gives more than % events at one time. Its dur must be positive."
		}, maxEvents)
	}

	// The tempo may still change before then, so the time is kept in beats.
	prKeep { |lag, offset, message| sent = sent.add([beats + offset, lag, message]) }
}
