// What `set` does to what plays. The numbers go straight into the voice and into the specs that are
// waiting for their beat, so no spec is built, and neither a quant nor a throttle holds them up.
OrbitaSetting {
	// `seconds` is nil for a jump. `version` is that of the state which has the lanes.
	var <source, <names, <lanes, <seconds, version;

	// Its `lanes` are those of these names that are numbers now.
	*new { |source, names, seconds|
		var state = source.state;
		var lanes = names.collect(state.laneAt(_)).select { |lane| lane !? (_.numbers) != nil };
		^super.newCopyArgs(source, names, lanes, seconds, state.version)
	}

	// The change `needsMore` if it has altered more than these lanes.
	send { |needsMore = false|
		OrbitaTransaction.listeners.copy.select(_.isPlaying).do { |host|
			var players = host.player.sourcePlayers.select { |each| each.source === source };
			var isWhole = players.every(_.canTake(this));
			if(players.notEmpty) { host.change { players.do(_.prepareSetting(this)) } };
			if(needsMore or: isWhole.not) { host.follow([source], seconds ? 0, true) }
		}
	}

	// Whether an OrbitaVoiceSpec is of the same source, and was made no later than this.
	isNewsTo { |spec|
		^spec.isKindOf(OrbitaGroupVoiceSpec) and: { spec.isOf(source) }
		and: { spec.state.version <= version }
	}
}

+ OrbitaVoiceSpec {
	// All the states of one source share what is held.
	isOf { |source| ^state.held === source.state.held }

	canTake { |lane| ^false }
}

+ OrbitaGroupVoiceSpec {
	// A panner that reads an audio bus has to be replaced. A lane with no control needs nothing.
	canTake { |lane|
		^lanes[lane.name] !? { |spec| spec.audioBus.isNil } ?? { sound.controls[lane.name].isNil }
	}

	// An OrbitaSynthSpec by name, for each of the lanes that it can take.
	numberSpecs { |someLanes|
		^someLanes.select(this.canTake(_)).collectAs({ |lane|
			lane.name -> this.prNumberSpec(lane.name, lane.numbers, lane.key)
		}, IdentityDictionary)
	}

	putLanes { |specs|
		specs.keysValuesDo { |name, spec|
			lanes[name] !? { |last|
				if(last.def !== spec.def) { this.dependOn(spec.def) };
				lanes[name] = spec
			}
		}
	}
}

+ OrbitaSourcePlayer {
	canTake { |setting| ^spec.isNil or: { setting.lanes.every(spec.canTake(_)) } }

	prepareSetting { |setting|
		if(spec.isKindOf(OrbitaGroupVoiceSpec).not) { ^this };
		host.commit(nil,
			OrbitaCallback(this, \prCommitSetting, setting, spec.numberSpecs(setting.lanes)))
	}

	prCommitSetting { |setting, specs|
		if(setting.isNewsTo(spec)) { spec.putLanes(specs) };
		if(voice.notNil and: { setting.isNewsTo(voice.spec) }) {
			voice.spec.putLanes(specs);
			voice.setLanes(setting.names, specs, setting.seconds)
		}
	}
}

+ OrbitaGroupVoice {
	// What was set as a part of a larger change, such as a cue, jumps too.
	follow { |newSpec, fadeTime|
		if(this.isPlaying and: { this.isSounding }) {
			newSpec.state.lanes.select(_.isPrompt).do { |lane|
				newSpec.lanes[lane.name] !? { |each| lanes[lane.name] !? (_.play(each, nil)) }
			}
		};
		super.follow(newSpec, fadeTime)
	}

	// A trigger has to be sent even if its number is the same. And a NodeProxy that has set its
	// whole group has undone a mapping.
	setLanes { |names, specs, seconds|
		if(this.isSounding.not) { ^this };
		names.select { |name| spec.lanes[name].notNil }.do { |name|
			specs[name] !? lanes[name].play(_, seconds);
			sound.forgetLink(name)
		};
		this.prLink
	}
}

+ OrbitaXFadeSlot {
	forgetLink { |name| spec.controls[name].do { |control| links.removeAt(control.index) } }
}
