// The methods of a NodeProxy that play, stop, empty and show one. They reach a source in the scenes
// that are playing it, and ChaosPan adds what it needs for playing alone.
+ ChaosSource {
	play { |from = 0|
		if(this.prReturnToScenes) { ^this };
		OrbitaError.raise("% plays only in a scene: ChaosScene(layout).add(\\name, it).play.",
			this.class.name)
	}

	stop { |fadeTime| this.prStop(OrbitaHabits.fadeTime(this, \stop, fadeTime)) }
	release { |fadeTime| this.prStop(OrbitaHabits.fadeTime(this, \release, fadeTime)) }
	end { |fadeTime| this.prStop(OrbitaHabits.fadeTime(this, \end, fadeTime)) }
	free { |fadeTime| this.prStop(OrbitaHabits.fadeTime(this, \free, fadeTime) ? \cut) }

	clear { |fadeTime|
		this.prLeave(OrbitaHabits.fadeTime(this, \clear, fadeTime));
		this.prChange {
			this.laneNames.do(this.putLane(_, nil));
			state.input = nil
		};
		this.letGoOf(state.held.keys, 0)
	}

	prime { |source|
		source !? { OrbitaInput(source) };
		this.stop;
		this.source = source
	}

	isPlaying { ^this.prPlaces.any { |place| place.key.sourceIsPlaying(place.value) } }
	isMonitoring { ^this.isPlaying }
	rate { ^\audio }
	numChannels { ^this.prPlaces.first !? { |place| place.key.numChannels } }

	gui {
		var place = this.prPlaces.first ?? {
			OrbitaError.raise("% gui: it is in no scene that is playing. Add it to a scene, and "
				"call the scene's gui.", this.class.name)
		};
		^place.key.gui.select(place.value)
	}

	reset { OrbitaHabits.warnToPlay(this, \reset) }
	wakeUp { OrbitaHabits.warnToPlay(this, \wakeUp) }
	asUGenInput { OrbitaHabits.refuseAsSignal(this) }

	doesNotUnderstand { |selector ... args|
		OrbitaHabits.refuse(this, selector);
		^super.doesNotUnderstand(selector, *args)
	}

	// An Association from a scene to its name there, for each time that an active scene has it.
	prPlaces {
		^OrbitaHabits.activeScenes.collect { |scene|
			scene.state.entries.select { |entry| entry.source === this }.collect { |entry|
				scene -> entry.name
			}
		}.flatten
	}

	// Starts it in the scenes where it has been stopped, and returns whether there are any.
	prReturnToScenes {
		^this.prPlaces.select { |place|
			place.key.state.entries.any { |entry| entry.name == place.value and: entry.isOn.not }
		}.do { |place| place.key.playSource(place.value) }.notEmpty
	}

	// `fadeTime` is seconds, nil for its own, or \cut.
	prStop { |fadeTime|
		var seconds = OrbitaFade.secondsOf(fadeTime, this.fadeTime);
		OrbitaTransaction.listeners.copy.do(_.hasten(this, seconds));
		this.prTellScenes(\stopSource, fadeTime)
	}

	// It stops, and is taken out of its scenes.
	prLeave { |fadeTime|
		this.prStop(fadeTime);
		this.prTellScenes(\remove)
	}

	prTellScenes { |selector, fadeTime|
		var places = this.prPlaces;
		if(places.isEmpty) { ^this };
		if(fadeTime.isNumber and: { OrbitaTransaction.isOpen }) {
			OrbitaWarning.once(\stopInCue, "%: all that a cue or a change stops fades together, so "
				"the time % is left out. Give it as the fadeTime of the cue or of the change.",
				this.class.name, fadeTime)
		};
		OrbitaTransaction.make(nil, {
			places.do { |place| place.key.perform(selector, place.value) }
		}, OrbitaFade.secondsOf(fadeTime))
	}
}
