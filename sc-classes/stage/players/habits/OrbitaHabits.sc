// What sources and scenes share in answering to the methods of a NodeProxy.
OrbitaHabits {
	// The seconds of a fade, or nil for the model's own. Any other value is a harmless slip.
	*fadeTime { |model, method, time|
		if(time.isNil or: { OrbitaCheck.isNumber(time) and: { time >= 0 } }) { ^time };
		OrbitaWarning.once([model.class.name, method], "% %: % is not a time, and is left out. "
			"Give the seconds of the fade, 0 or more, or no argument.",
			model.class.name, method, OrbitaCheck.describe(time));
		^nil
	}

	*checkPairs { |what, pairs|
		if(pairs.size.odd) { OrbitaCheck.refuse(what, pairs, "a value after each name") };
		^pairs
	}

	// The scenes that are playing, and the one that a cue is changing, which may be in a score.
	*activeScenes {
		var subjects = OrbitaTransaction.listeners.asArray.select(_.isPlaying).collect { |host|
			host.player.subject
		};
		^(subjects ++ OrbitaTransaction.models).as(IdentitySet).asArray
		.select(_.isKindOf(ChaosScene))
	}

	// For what any Object answers by doing nothing.
	*warnToPlay { |model, method|
		OrbitaWarning.once([model.class.name, method], "% % does nothing. To start from the "
			"beginning, write play(0), or playSource for one source of a scene.",
			model.class.name, method)
	}

	*refuseAsSignal { |model| this.refuse(model, \ar) }

	// Raises an error that says what to use, if this is a method of NodeProxy's that has a cure.
	*refuse { |model, selector|
		var name = selector.asGetter;
		var cures = if(model.isKindOf(ChaosScene)) { this.prSceneCures } { this.prSourceCures };
		(cures ++ this.prSharedCures).pairsDo { |selectors, cure|
			if(selectors.includes(name)) {
				OrbitaError.raise("% is no NodeProxy, and has no method %. %",
					model.class.name, name, cure)
			}
		}
	}

	*prSourceCures {
		^[
			#[add, putAll, putSeries, sources, read, readFromBus, removeAll, removeFirst,
				removeLast],
			"It has one sound, which you change with source_. For several, mix them in one "
			"function, or add several sources to a ChaosScene.",
			#[filter, filterIn],
			"To filter the sound before it moves, make an Ndef its source. To filter all of its "
			"channels, write Ndef(\\a, pan).filter(1, function).play.",
			#[send, sendAll, sendEach, rebuild],
			"To start it again from the beginning, write play(0), or playSource in a scene.",
			#[spawn], "To have it sound once more beside itself, write copy.setOnce(seconds).play.",
			#[playN, monitorIndex],
			"Choose the channels with path_ and bus_, or in a scene with the scene's layout_.",
			#[mold, reshaping, initBus, numChannels],
			"Its channels follow from its path_, or in a scene from the scene's layout_.",
			#[seti], "Give each value a control of its own, and set that.",
			#[lag, setRates],
			"Use xset, which glides in the fadeTime, or write \\name.kr(value, lag) in the sound.",
			#[pause, resume], "In a scene, use mute and unmute, or stopSource and playSource.",
			#[nodeMap, setNodeMap, resetNodeMap, cleanNodeMap, supplementNodeMap, mapEnvir,
				setGroup, softSet, nudgeSet],
			"Its values are its lanes: use set, get, unset, getKeysValues and laneNames."
		]
	}

	*prSceneCures {
		^[
			#[source, sources, prime, putAll, putSeries, read, removeAt, removeAll, removeFirst,
				removeLast],
			"Its sources have names: use add, at, remove and names.",
			#[filter, filterIn],
			"To filter all of its channels, write Ndef(\\a, scene).filter(1, function).play.",
			#[send, sendAll, sendEach, rebuild, spawn],
			"To start again from the beginning, write play(0), or playSource for one source.",
			#[playN, monitorIndex, mold, reshaping, initBus],
			"Its channels follow from layout_, bus_ and foldDown_.",
			#[pause, resume],
			"Keep its elapsedTime, stop it, and later give that time to play. Or use mute.",
			#[seti, lag, setRates, specs, nodeMap, setNodeMap, resetNodeMap, cleanNodeMap, mapEnvir,
				setGroup, softSet, nudgeSet, '<<>', controlKeysValues],
			"Use set, get and getKeysValues, or the methods of one source, as scene[\\name].set."
		]
	}

	*prSharedCures {
		^[
			#[ar, kr, '<>>', defineBus, asBus, asMap, index, scope, plot, trace, group, nodeID,
				asGroup, asTarget, parentGroup, orderNodes, objects],
			"Make a pan or a scene the source of one, as in Ndef(\\a, it), and use that. To watch "
			"it, use gui.",
			#[quantize], "Use quant_.",
			#[nudgeVol], "Use vol_.",
			#[edit], "Use gui.",
			#[document], "Use asCode, which returns the text."
		]
	}
}
