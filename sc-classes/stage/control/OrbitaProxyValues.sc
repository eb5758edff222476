// Hands the values of a NodeProxy to the pan or the scene that is its source: those of its node
// map, and those of a pattern in the role \set. They replace lanes, which come back afterwards.
OrbitaProxyValues {
	// `replaced` goes from a source and a name to the lane that was there and the one put there.
	var proxy, model, replaced, players;

	*new { |proxy, model| ^super.newCopyArgs(proxy, model, Dictionary.new).init }

	*sourcesWith { |model, name|
		if(model.isKindOf(ChaosScene)) { ^model.sourcesWith(name) };
		^if(model.state.hasParameter(name)) { [model] } { [] }
	}

	init {
		players = IdentitySet.new;
		this.prSet(proxy.nodeMap.getPairs);
		this.prJoinRoles;
		proxy.addDependant(this)
	}

	// What still plays is about to be stopped, and fades as it is.
	free {
		proxy.removeDependant(this);
		players.clear;
		replaced.keys.do { |key| OrbitaTransaction.makeUnheard(key[0], { this.prRestore(*key) }) }
	}

	update { |changer, what, args|
		case
			{ what == \set or: { what == \map } } { this.prSet(args) }
			{ what == \unset or: { what == \unmap } } { args.do(this.prUnset(_)) }
			{ what == \source } { this.prJoinRoles }
	}

	// The proxy's own message reaches gates and Arrays. A name that one of its filters has is meant
	// for that, and not for the panner.
	prTakes { |name|
		if(name.isKindOf(Symbol).not or: { proxy.internalKeys.includes(name) }) { ^false };
		if(this.prIsSetting(name)) { ^this.prIsShared(name).not };
		^this.prTargets(name).notEmpty
	}

	// The sources whose lane of this name it replaces.
	prTargets { |name|
		^this.class.sourcesWith(model, name).reject { |source|
			var isPanners = source.state.ranges[name].notNil;
			if(isPanners) { this.prIsShared(name) } { source.state.defaultOf(name).size > 1 }
		}
	}

	prIsSetting { |name|
		^model.isKindOf(ChaosScene) and: { #[level, roomSize, decay, damping].includes(name) }
	}

	prIsShared { |name|
		^proxy.objects.array.reject { |control| control.source === model }.any { |control|
			control.controlNames.asArray.any { |each| each.name == name }
		}
	}

	prSet { |pairs|
		pairs.pairsDo { |name, value|
			if(name.isString) { name = name.asSymbol };
			case
				{ value.isNil } { this.prUnset(name) }
				{ this.prTakes(name).not } { }
				{ this.prIsSetting(name) } { model.set(name, value) }
				{ this.prTargets(name).do(this.prReplace(_, name, value)) }
		}
	}

	// The players hear of a number once the proxy has done its part. For xset that is to stop them
	// and to start a new one, and they then fade out with the old value.
	prReplace { |source, name, value|
		var earlier = this.prEarlierLane(source, name), needsMore;
		if(value.isNumber) {
			needsMore = source.putNumbers([name, value]);
			SystemClock.sched(0, OrbitaCallback(this, \prAnnounce, source, name, needsMore))
		} {
			if(this.prIsSignal(value).not) { ^this };
			source.set(name, value)
		};
		replaced[[source, name]] = [earlier, source.state.laneAt(name)]
	}

	prIsSignal { |value| ^[NodeProxy, Bus, Buffer, Symbol, String].any(value.isKindOf(_)) }

	prAnnounce { |source, name, needsMore| OrbitaSetting(source, [name]).send(needsMore) }

	// A lane that the user has since given to the source itself is the one to come back to.
	prEarlierLane { |source, name|
		var pair = replaced[[source, name]], lane = source.state.laneAt(name);
		^if(pair.notNil and: { pair[1] === lane }) { pair[0] } { lane }
	}

	prUnset { |name|
		replaced.keys.select { |key| key[1] == name }.do { |key|
			OrbitaTransaction.make(key[0], { this.prRestore(*key) }, 0)
		}
	}

	// Inside a transaction.
	prRestore { |source, name|
		source.putLane(name, this.prEarlierLane(source, name));
		replaced.removeAt([source, name])
	}

	// The role \set tells nobody but the server, so its Events are given one more thing to do.
	prJoinRoles {
		var current = proxy.objects.array.select { |control|
			control.source.isKindOf(Association) and: { control.source.key == \set }
		}.collect(_.instVarAt(\stream)).select(_.isKindOf(EventStreamPlayer)).as(IdentitySet);
		(current - players).do { |player|
			player.event[\finish] = OrbitaCallback(this, \prFinish, player, player.event[\finish])
		};
		players = current
	}

	// The names that it takes are left out of the Event's own message, which would undo a mapping,
	// or send an Event's default \freq or \amp.
	prFinish { |player, finish, event|
		var given = event.keys, names, pairs;
		finish.value(event);
		if(players.includes(player).not or: { event.isRest }) { ^this };
		names = event[\args].asArray.select(this.prTakes(_));
		pairs = OrbitaRole.valuesIn(event, names.difference(proxy.nodeMap.keys), given);
		event[\args] = event[\args].asArray.reject { |name|
			names.includes(name) and: { this.prIsShared(name).not }
		} ++ [\orbitaNothing];
		OrbitaRole.whenDue(event, OrbitaCallback(this, \prSetFromRole, player, pairs))
	}

	prSetFromRole { |player, pairs| if(players.includes(player)) { this.prSet(pairs) } }
}
