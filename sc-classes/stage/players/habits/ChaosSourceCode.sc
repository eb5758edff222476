// Sources as code that makes them again.
+ ChaosSource {
	storeOn { |stream| stream << this.prCode }
	asCode { ^"(\n%%;\n)".format(this.asCompileString, this.prPlayCode) }

	// A new source of its kind with the same path and no sound, and the code that makes one.
	prFresh { ^this.subclassResponsibility(thisMethod) }
	prNewCode { |sound| ^this.subclassResponsibility(thisMethod) }

	prSettingNames { ^#[fadeTime, seed, keepChannels, loopSource, inBeats, directOut, quant, vol] }
	prPlayCode { ^"" }

	// A lane for a control that its sound lacks has to be set while a sound has that control.
	prCode {
		var waiting = state.lanes.reject { |lane| state.hasParameter(lane.name) };
		var sound = state.soundForCode, calls = this.prSettingCalls ++ this.prLaneCalls;
		if(waiting.isEmpty or: { sound.isNil }) {
			^([this.prNewCode(sound)] ++ calls).join("\n\t")
		};
		^([this.prNewCode(this.prStandIn)] ++ calls ++ [OrbitaCode.call("", \source_, sound)])
		.join("\n\t")
	}

	prStandIn {
		var names = state.controlLanes.collect(_.name);
		^"{ %.do(_.kr); Silent.ar }".format(OrbitaCode.of(names)).compile.value
	}

	prSettingCalls {
		^OrbitaCode.settings(this, this.prFresh, this.prSettingNames) ++ state.clockCalls
		++ if(this.isMuted) { [".mute"] }
	}

	prLaneCalls {
		var roles = this.prRoles.sort { |a, b| a.index < b.index };
		var lanes = state.lanes.select { |lane| this.prRoleOf(lane).isNil };
		^roles.collect(this.prRoleCall(_)) ++ lanes.collect(this.prLaneCall(_))
		++ (state.timing !? { |timing| [timing.call] })
	}

	// A series has taken the lane's other arguments into itself.
	prLaneCall { |lane|
		if(lane.isPrompt) { ^OrbitaCode.call("", \set, lane.name, lane.shape) };
		if(lane.shape.isKindOf(ChaosSeries)) { ^OrbitaCode.call("", \lane, lane.name, lane.shape) };
		^OrbitaCode.call("", \lane, *lane.storeArgs)
	}

	prRoleCall { |role|
		var call = OrbitaCode.call("", \put, role.index, \set -> role.pattern);
		if(role.seed != this.seed) {
			call = ".seed_(%)%.seed_(%)".format(role.seed, call, this.seed)
		};
		^call ++ role.names.difference(this.laneNames).collect { |name|
			".lane(%, nil)".format(OrbitaCode.of(name))
		}.join
	}
}

+ ChaosPan {
	prFresh { ^ChaosPan(#[0]) }
	prNewCode { |sound| ^OrbitaCode.call("ChaosPan", nil, this.path, sound) }
	prSettingNames { ^super.prSettingNames ++ #[closed, law, bus, server] }
	prPlayCode { ^if(transport.isPlaying) { "\n.play" } { "" } }
}

+ ChaosDef {
	// A copy, or one that has been cleared, no longer has the name.
	prCode {
		if(all[key] !== this) { ^super.prCode };
		^"ChaosDef(%).copyState(%)".format(OrbitaCode.of(key), super.prCode)
	}
}

+ ChaosArrayPan {
	prNewCode { |sound| ^OrbitaCode.call("ChaosArrayPan", nil, this.arrays, sound) }
}

+ ChaosMatrixPan {
	prNewCode { |sound| ^OrbitaCode.call("ChaosMatrixPan", nil, this.path, sound) }
}

+ ChaosFieldPan {
	prNewCode { |sound| ^OrbitaCode.call("ChaosFieldPan", nil, sound) }

	// The lanes that follow give each field its own times.
	prLaneCalls {
		var fields = state.branches.collect { |branch|
			var call = OrbitaCode.call("", \field, branch.path);
			if(state.laneAt(branch.gainLane).notNil) { call } {
				call ++ ".lane(%, nil)".format(OrbitaCode.of(branch.gainLane))
			}
		};
		^fields ++ super.prLaneCalls
	}
}

+ ChaosRoomPan {
	prFresh { ^ChaosRoomPan.new }
	prNewCode { |sound| ^OrbitaCode.call("ChaosRoomPan", nil, sound) }
	prSettingNames { ^super.prSettingNames ++ #[law, doppler, maxDistance] }

	prLaneCalls {
		^super.prLaneCalls ++ (state.pathLane !? { |lane|
			[OrbitaCode.call("", \follow, *lane.storeArgs)]
		})
	}
}

+ ChaosBed {
	prFresh { ^ChaosBed(nil, this.layout) }
	prNewCode { |sound| ^OrbitaCode.call("ChaosBed", nil, sound, this.layout) }
}

+ OrbitaState {
	clockCalls { ^ownClock !? { [OrbitaCode.call("", \clock_, this.clock)] } ? [] }
}

+ OrbitaSourceState {
	soundForCode { ^input !? (_.sourceForCode) }
}

+ OrbitaInput {
	sourceForCode { ^source }
}

+ OrbitaBufferInput {
	// The path of a whole file needs no server.
	sourceForCode { ^if(this.prHoldsItsFile) { source.path } { source } }
}

+ OrbitaTiming {
	call {
		if(isLoop) { ^OrbitaCode.call("", \setLoop, repeats, length) };
		^OrbitaCode.call("", \setOnce, length)
	}
}
