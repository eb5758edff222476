// A source, a scene or a master: something that can be changed while it plays. It keeps what the
// user has set in an OrbitaState, which each change replaces, so players can hold on to one.
OrbitaModel {
	var <state;

	clock { ^state.clock }
	quant { ^state.quant }

	clock_ { |aClock|
		if(aClock.notNil and: { aClock.isKindOf(TempoClock).not }) {
			OrbitaCheck.refuse(this.prWhat("clock"), aClock, "a TempoClock, or nil")
		};
		this.prChange { state.ownClock = aClock }
	}

	quant_ { |grid|
		var what = this.prWhat("quant (nil, beats, [beats, phase] or a Quant)");
		grid !? {
			if(grid.isKindOf(Quant).not) { grid.asArray.do(OrbitaCheck.number(what, _)) };
			OrbitaCheck.number(what, grid.asQuant.quant)
		};
		state = state.copy.quant_(grid.copy)
	}

	// OrbitaTransaction calls this before it lets anything alter the state.
	renew { state = state.copy.version_(UniqueID.next) }

	prWhat { |words| ^this.class.name.asString + words }
	prChange { |function| OrbitaTransaction.make(this, function) }
	prTune { |function| OrbitaTransaction.tune(this, function) }

	// For vol, mute and solo. The state keeps its version, so nothing is built or started again.
	prMix { |function, isKnob = false|
		var version = state.version;
		OrbitaTransaction.perform(if(isKnob) { \tune } { \make }, this, {
			state.version = version;
			function.value
		})
	}

	prSetServer { |server|
		state = state.copy.servers_([OrbitaState.checkServer(this.prWhat("server"), server)])
	}

	prCheckBus { |what, bus|
		^OrbitaCheck.whole(this.prWhat(what), bus.asUGenInput, 0, OrbitaPath.highestChannel)
	}
}

// The settings of an OrbitaModel at one moment. Only a fresh copy is ever altered, and a collection
// in it is replaced whole. A new `version` tells the players that they have something to follow.
OrbitaState {
	classvar scoreTempo;
	var <>version, >ownClock, <>quant, >servers;
	// These are a source's. A scene has an OrbitaMixer instead.
	var <>vol = 1, <>isMuted = false, <>isSoloed = false;

	// While the function runs, this tempo stands in for that of every clock, unless it is nil.
	*atTempo { |tempo, function|
		var outer = scoreTempo;
		scoreTempo = tempo;
		^protect(function) { scoreTempo = outer }
	}

	*checkServer { |what, server|
		if(server.isKindOf(Server).not) { OrbitaCheck.refuse(what, server, "a Server") };
		^server
	}

	servers { ^servers.copy ?? { [Server.default] } }

	// What is not set here comes from `scene`, the state of the scene that it plays in.
	// Cmd-period stops a clock that is not permanent.
	clock { |scene|
		if(ownClock.isNil and: { scene.notNil }) { ^scene.clock };
		^if(ownClock.notNil and: { ownClock.isRunning }) { ownClock } { TempoClock.default }
	}

	beatsPerSecond { |scene| ^scoreTempo ?? { this.clock(scene).tempo } }

	// The OrbitaGrid that its changes wait for, or nil if they come at once.
	grid { |scene|
		var beats = quant ?? { scene !? (_.quant) };
		^beats !? { OrbitaGrid(this.clock(scene), beats.asQuant) }
	}
}

// The beats of a clock that a Quant picks.
OrbitaGrid {
	var <clock, <quant;

	*new { |clock, quant| ^super.newCopyArgs(clock, quant) }

	nextBeat { ^quant.nextTimeOnGrid(clock) }

	== { |that| ^that.isKindOf(OrbitaGrid) and: { this.compareObject(that, #[clock, quant]) } }
	hash { ^clock.hash }
}
