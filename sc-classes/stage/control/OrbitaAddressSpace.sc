// The addresses of an OrbitaControlTarget, each with its OrbitaEndpoint. The help of ChaosRemote
// lists them.
OrbitaAddressSpace {
	// `handles` and `cueList` are what the table was built from. `sourceTables` are by handle.
	var target, overrides, table, handles, cueList, sourceTables, readings, tracker;

	*new { |target, overrides| ^super.newCopyArgs(target, overrides).init }

	*sourceAddress { |name| ^"source/" ++ OrbitaFile.escape(name) }
	*laneAddress { |name, lane| ^this.sourceAddress(name) ++ "/lane/" ++ OrbitaFile.escape(lane) }

	init {
		sourceTables = IdentityDictionary.new;
		tracker = target.scene !? OrbitaHeadTracker(_)
	}

	// From Symbols such as 'cue/go'.
	table {
		var cuesNow = target.cues !? (_.list);
		if(handles !== target.handles or: { cueList !== cuesNow }) { this.prBuild };
		^table
	}

	// The lanes mix and reverb answer to each other's names, where nothing else does.
	at { |address| ^this.table[address] ?? { this.prByOtherName(address) } }

	// An address may have gone, or have another endpoint, by the time that a message is obeyed.
	set { |address, values, latestReadings|
		readings = latestReadings;
		this.at(address) !? (_.set(values))
	}

	prBuild {
		handles = target.handles;
		cueList = target.cues !? (_.list);
		sourceTables = handles.collectAs({ |handle|
			handle -> (sourceTables[handle] ?? { this.prTableOf(handle) })
		}, IdentityDictionary);
		table = IdentityDictionary.new;
		this.prPutTransport("", target);
		this.prPutPress("panic", OrbitaCallback(target, \panic));
		this.prPutPress("unmute", OrbitaCallback(target, \unmute),
			OrbitaCallback(target, \hasMutes));
		this.prPutPress("unsolo", OrbitaCallback(target, \unsolo),
			OrbitaCallback(target, \hasSolos));
		sourceTables.do { |each| table.putAll(each) };
		target.scene !? { |scene| this.prPut("level", OrbitaEndpoint.level(scene)) };
		tracker !? { tracker.endpointsDo { |address, endpoint| this.prPut(address, endpoint) } };
		target.timed !? {
			this.prPut("time", OrbitaEndpoint(\time, OrbitaCallback(this, \prPlayFrom),
				OrbitaCallback(this, \prElapsedTime)))
		};
		target.master !? this.prPutMaster(_);
		target.cues !? this.prPutCues(_)
	}

	prByOtherName { |address|
		var words = address.asString.split($/), index = ["mix", "reverb"].indexOfEqual(words[3]);
		if(index.isNil or: { words[2] != "lane" }) { ^nil };
		^table[words.put(3, ["reverb", "mix"][index]).join("/").asSymbol]
	}

	prPut { |address, endpoint| table[address.asSymbol] = endpoint }

	prPutPress { |address, action, isOn|
		this.prPut(address, OrbitaEndpoint(\press, action, isOn))
	}

	prPutNumber { |address ... args|
		var endpoint = OrbitaEndpoint(1, *args);
		this.prPut(address, endpoint);
		this.prPut(address ++ "/fader", endpoint.fader)
	}

	prPutTransport { |prefix, object|
		this.prPutPress(prefix ++ "play", OrbitaCallback(object, \play),
			OrbitaCallback(object, \isPlaying));
		this.prPutPress(prefix ++ "stop", OrbitaCallback(object, \stop),
			OrbitaCallback(this, \prAnswers, object, \isPlaying, false))
	}

	prPutMaster { |master|
		this.prPut("master/level", OrbitaEndpoint.level(master));
		this.prPutPress("master/resume", OrbitaCallback(master, \resume),
			OrbitaCallback(this, \prAnswers, master, \isMuted, false))
	}

	prPutCues { |cues|
		#[go, back, rewind].do { |move|
			this.prPutPress("cue/" ++ move, OrbitaCallback(cues, move))
		};
		this.prPut("cue/jump",
			OrbitaEndpoint(\cue, OrbitaCallback(cues, \jump), OrbitaCallback(this, \prCurrentCue)));
		cues.names.do { |name|
			this.prPutPress("cue/jump/" ++ OrbitaFile.escape(name),
				OrbitaCallback(cues, \jump, name),
				OrbitaCallback(this, \prAnswers, cues, \current, name))
		}
	}

	prTableOf { |handle|
		var prefix = this.class.sourceAddress(handle.name) ++ "/";
		table = IdentityDictionary.new;
		this.prPutTransport(prefix, handle);
		#[keep, once, loop].do { |mode|
			this.prPutPress(prefix ++ mode, OrbitaCallback(handle, \playAs, mode),
				OrbitaCallback(handle, \playsAs, mode))
		};
		this.prPutPress(prefix ++ "letGo", OrbitaCallback(this, \prLetGo, handle, nil));
		this.prPut(prefix ++ "xyz",
			OrbitaEndpoint(3, OrbitaCallback(handle, \holdAt), OrbitaCallback(handle, \pointIn)));
		this.prPutMixer(prefix, handle);
		handle.laneNames.do { |name| this.prPutLane(handle, name) };
		^table
	}

	prPutMixer { |prefix, handle|
		this.prPutNumber(prefix ++ "vol", OrbitaCallback(handle.source, \vol_),
			OrbitaCallback(handle.source, \vol), ControlSpec(0, 1), true);
		this.prPutSwitch(prefix ++ "mute", handle, \isMuted);
		if(handle.canSolo) { this.prPutSwitch(prefix ++ "solo", handle, \isSoloed) }
	}

	prPutSwitch { |address, object, getter|
		this.prPut(address, OrbitaEndpoint(\switch, OrbitaCallback(object, getter.asSetter),
			OrbitaCallback(object, getter)))
	}

	prPutLane { |handle, name|
		var address = this.class.laneAddress(handle.name, name), state = handle.source.state;
		var lane = state.laneAt(name);
		this.prPutNumber(address, OrbitaCallback(overrides, \move, handle, name),
			OrbitaCallback(handle, \valueOf, name), state.specOf(name), state.isLevel(name));
		table[address.asSymbol].reporter = OrbitaCallback(handle, \reportOf, name);
		this.prPutPress(address ++ "/letGo", OrbitaCallback(this, \prLetGo, handle, name));
		this.prPut(address ++ "/touch",
			OrbitaEndpoint(\toggle, OrbitaCallback(this, \prTouch, handle, name)));
		if(lane.notNil and: { lane.shape.isKindOf(ChaosSystem) }) {
			this.prPutSystem(address, handle, lane)
		}
	}

	prPutSystem { |address, handle, lane|
		var equation = lane.shape.equation, sweep = lane.shape.sweepRange;
		if(lane.dur.isNumber) {
			this.prPutNumber(address ++ "/dur", OrbitaCallback(handle, \setDur, lane.name),
				lane.dur, ControlSpec(0.05, 20, \exp))
		};
		lane.shape.params.select(_.isNumber).keysValuesDo { |name, value|
			var ends = if(sweep[0] == name) { sweep.drop(1) } {
				equation.defaults[equation.parameterNames.indexOf(name)] * #[0, 2]
			};
			this.prPutNumber(address ++ "/param/" ++ name,
				OrbitaCallback(handle, \setParameter, lane.name, name), value, ControlSpec(*ends))
		}
	}

	prAnswers { |object, selector, answer| ^object.perform(selector) == answer }
	prElapsedTime { ^target.elapsedTime !? (_.trunc(0.1)) }
	prPlayFrom { |time| target.playFrom(if(time.isNumber) { time } { time.asString }) }
	prCurrentCue { ^target.cues.current ? '' }
	prLetGo { |handle, name| handle.source.letGo(name, overrides.returnTime) }

	prTouch { |handle, name, isDown|
		if(isDown.not) { ^overrides.lift(handle, name) };
		overrides.touch(handle, name, readings !? handle.valueOf(name, _))
	}
}
