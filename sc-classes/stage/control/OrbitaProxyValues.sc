// Hands the values of a NodeProxy to the pan or the scene that is its source: those of its node
// map, and those of a pattern in the role \set. They replace lanes, which come back afterwards.
OrbitaProxyValues {
	// `replaced` goes from a source and a name to the lane that was there and the one put there.
	var proxy, model, replaced, players, nodeMap;
	// The players hear of changes when the proxy has done its part, as only then is it known
	// whether they came from set or from xset. Until then they are `pending`.
	var pending, seconds, canGlide;

	*new { |proxy, model| ^super.newCopyArgs(proxy, model, Dictionary.new).init }

	*sourcesWith { |model, name|
		var sources = if(model.isKindOf(ChaosScene)) { model.sourcesWith(name) } { [model] };
		^sources.select { |source| source.state.hasParameter(name) }
	}

	init {
		players = IdentitySet.new;
		this.refresh;
		this.prJoinRoles;
		proxy.addDependant(this)
	}

	// The proxy may have been given another node map.
	refresh {
		if(nodeMap === proxy.nodeMap) { ^this };
		nodeMap = proxy.nodeMap;
		this.prSet(nodeMap.getPairs);
		this.prFlush
	}

	// Returns whether the changes that are pending will glide, so that no new start is needed.
	glideInstead {
		if(pending.isNil or: canGlide.not or: { nodeMap !== proxy.nodeMap }) { ^false };
		seconds = proxy.fadeTime.max(OrbitaFade.cutTime);
		^true
	}

	// What still plays is about to be stopped, and fades as it is.
	free {
		proxy.removeDependant(this);
		players.clear;
		pending = nil;
		replaced.keys.do { |key| OrbitaTransaction.makeUnheard(key[0], { this.prRestore(*key) }) }
	}

	update { |changer, what, args|
		case
			{ what == \set or: { what == \map } } { this.prSet(args) }
			{ #[unset, unmap].includes(what) } { this.prSet(args.collect([_, nil]).flatten) }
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
		this.prAwaitProxy;
		pairs.pairsDo { |name, value|
			if(name.isString) { name = name.asSymbol };
			case
				{ value.isNil } { pending.add(OrbitaCallback(this, \prUnset, name)) }
				{ this.prTakes(name).not } {
					if(this.class.sourcesWith(model, name).notEmpty) { canGlide = false }
				}
				{ this.prIsSetting(name) } {
					pending.add(OrbitaCallback(this, \prSetOwn, name, value))
				}
				{ this.prTargets(name).do(this.prReplace(_, name, value)) }
		}
	}

	// It waits anew each time, as Cmd-period may have cleared the clock.
	prAwaitProxy {
		SystemClock.sched(0, OrbitaCallback(this, \prFlush));
		if(pending.notNil) { ^this };
		pending = List.new;
		canGlide = true;
		seconds = nil
	}

	prFlush {
		var work = pending;
		pending = nil;
		work.do(_.value)
	}

	prSetOwn { |name, value| model.change({ model.set(name, value) }, seconds ? 0) }

	// A number is in the model at once, so a bad one is an error for the caller.
	prReplace { |source, name, value|
		var earlier = this.prEarlierLane(source, name), needsMore;
		if(value.isNumber.not) { ^pending.add(OrbitaCallback(this, \prMap, source, name, value)) };
		needsMore = source.putNumbers([name, value]);
		replaced[[source, name]] = [earlier, source.state.laneAt(name)];
		pending.add(OrbitaCallback(this, \prAnnounce, source, name, needsMore))
	}

	prAnnounce { |source, name, needsMore| OrbitaSetting(source, [name], seconds).send(needsMore) }

	// It may have been overtaken by a number.
	prMap { |source, name, value|
		var earlier = this.prEarlierLane(source, name);
		if(nodeMap[name] !== value) { ^this };
		this.prChange(source, name, { source.set(name, value) });
		replaced[[source, name]] = [earlier, source.state.laneAt(name)]
	}

	// A lane that the user has since given to the source itself is the one to come back to.
	prEarlierLane { |source, name|
		var pair = replaced[[source, name]], lane = source.state.laneAt(name);
		^if(pair.notNil and: { pair[1] === lane }) { pair[0] } { lane }
	}

	prUnset { |name|
		replaced.keys.select { |key| key[1] == name and: nodeMap[name].isNil }.do { |key|
			this.prChange(key[0], name, { this.prRestore(*key) })
		}
	}

	// The proxy's own message has cut the control off from its lane, so that is mended first.
	prChange { |source, name, function|
		this.prAnnounce(source, name, false);
		OrbitaTransaction.make(source, function, seconds ? 0)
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
		pairs = OrbitaRoleEvent.valuesIn(event, names.difference(proxy.nodeMap.keys), given);
		event[\args] = event[\args].asArray.reject { |name|
			names.includes(name) and: { this.prIsShared(name).not }
		} ++ [\orbitaNothing];
		OrbitaRoleEvent.whenDue(event, OrbitaCallback(this, \prSetFromRole, player, pairs))
	}

	prSetFromRole { |player, pairs| if(players.includes(player)) { this.prSet(pairs) } }
}
