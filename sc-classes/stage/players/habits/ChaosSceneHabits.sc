// The methods of a NodeProxy that have a meaning for a whole scene. A name is one of the scene's
// own settings, or else it reaches every source that has it, as in a Group.
+ ChaosScene {
	release { |fadeTime| this.stop(OrbitaHabits.fadeTime(this, \release, fadeTime)) }
	end { |fadeTime| this.stop(OrbitaHabits.fadeTime(this, \end, fadeTime)) }

	clear { |fadeTime|
		this.stop(OrbitaHabits.fadeTime(this, \clear, fadeTime));
		this.entries = []
	}

	put { |name, source|
		if(source.isKindOf(Association)) {
			OrbitaError.raise("ChaosScene has no roles. Give \\set -> pattern to one source, as "
				"scene[\\name][1], or any role to Ndef(\\a, scene)[1].")
		};
		if(source.isNil) { this.remove(name) } { this.add(name, source) }
	}

	set { |... pairs| this.prSet(\set, pairs, 0) }
	setn { |... pairs| this.prSet(\setn, pairs, 0) }
	xset { |... pairs| this.prSet(\xset, pairs) }
	xsetn { |... pairs| this.prSet(\xsetn, pairs) }
	map { |... pairs| this.prSet(\map, pairs, 0) }
	xmap { |... pairs| this.prSet(\xmap, pairs) }

	unset { |... names| this.prUnset(\unset, names) }
	xunset { |... names| this.prUnset(\xunset, names) }
	unmap { |... names| this.prUnset(\unmap, names) }

	get { |name|
		name = this.prControlName(name);
		if(this.prOwnKeys.includes(name)) { ^this.perform(name) };
		^this.sourcesWith(name).first !? (_.get(name))
	}

	controlKeys { |except|
		var keys = OrderedIdentitySet.newFrom(this.prOwnKeys.drop(1));
		state.entries.do { |entry| keys.addAll(entry.source.controlKeys) };
		^keys.asArray.difference(except.asArray ++ #[room, damp])
	}

	controlNames { |except|
		^this.controlKeys(except).collect { |name|
			ControlName(name, nil, \control, this.get(name))
		}
	}

	getKeysValues { |keys, except|
		keys = if(keys.asArray.isEmpty) { this.controlKeys } { keys.asArray };
		^keys.difference(except.asArray).collect { |name| [name, this.get(name)] }
	}

	isMonitoring { ^this.isPlaying }
	rate { ^\audio }
	gui { ^this.monitor }

	reset { OrbitaHabits.warnToPlay(this, \reset) }
	wakeUp { OrbitaHabits.warnToPlay(this, \wakeUp) }
	asUGenInput { OrbitaHabits.refuseAsSignal(this) }

	source {
		OrbitaWarning.once(\sceneSource, "ChaosScene has no one source. Use names, and at.")
	}

	doesNotUnderstand { |selector ... args|
		OrbitaHabits.refuse(this, selector);
		^super.doesNotUnderstand(selector, *args)
	}

	// For Orbita's own classes. The scene's reverberator stands in for those of its pans.
	sourcesWith { |name|
		if(this.prOwnKeys.includes(name) or: { #[room, damp].includes(name) }) { ^[] };
		^state.entries.collect(_.source).select { |source|
			source.state.hasParameter(source.state.laneNameFor(name))
		}
	}

	prOwnKeys { ^#[fadeTime, level, roomSize, decay, damping] }
	prControlName { |name| ^OrbitaCheck.symbol("ChaosScene control name", name) }

	prCheckKey { |selector, name|
		name = this.prControlName(name);
		if(this.prOwnKeys.includes(name) or: { this.sourcesWith(name).notEmpty }) { ^name };
		OrbitaCheck.refuse("ChaosScene % name".format(selector), name,
			"one of " ++ OrbitaCheck.list(this.controlKeys))
	}

	prSet { |selector, pairs, fadeTime|
		pairs = OrbitaHabits.checkPairs("ChaosScene" + selector, pairs).collect { |each, i|
			if(i.even) { this.prCheckKey(selector, each) } { each }
		};
		pairs.pairsDo { |name, value|
			if(this.prOwnKeys.includes(name)) {
				this.change({ this.prSetOwn(name, value) }, fadeTime)
			};
			this.sourcesWith(name).do(_.perform(selector, name, value))
		}
	}

	prSetOwn { |name, value|
		var index = #[roomSize, decay, damping].indexOf(name);
		if(index.isNil) { ^this.perform(name.asSetter, value) };
		this.room(*Array.newClear(3).put(index, OrbitaCheck.number(this.prWhat(name), value)))
	}

	prUnset { |selector, names|
		if(names.isEmpty) { state.entries.do { |entry| entry.source.perform(selector) } };
		names.collect(this.prCheckKey(selector, _)).do { |name|
			if(this.prOwnKeys.includes(name)) {
				this.change({ this.prSetOwn(name, ChaosScene(this.layout).get(name)) },
					if(selector != \xunset) { 0 })
			};
			this.sourcesWith(name).do(_.perform(selector, name))
		}
	}
}

+ ChaosCues {
	release { |fadeTime| scene.release(fadeTime) }
	end { |fadeTime| scene.end(fadeTime) }
	gui { ^this.monitor }

	doesNotUnderstand { |selector ... args|
		if(#[pause, resume].includes(selector)) {
			OrbitaError.raise("ChaosCues has no method %. Keep its elapsedTime, stop it, and later "
				"give that time to play.", selector)
		};
		if(scene.respondsTo(selector)) {
			OrbitaError.raise("ChaosCues has no method %, but its scene has. Write cues.scene.%.",
				selector, selector.asGetter)
		};
		^super.doesNotUnderstand(selector, *args)
	}
}
