// A description that may be changed while it plays. Its setters go through prChange, and replace a
// collection in place of altering it, so that a shallow copy keeps an earlier state.
OrbitaModel {
	var clock, <quant, <prVersion;

	// Cmd-period stops a clock that is not permanent.
	clock { ^if(clock.notNil and: { clock.isRunning }) { clock } { TempoClock.default } }

	clock_ { |aClock|
		if(aClock.notNil and: { aClock.isKindOf(TempoClock).not }) { OrbitaCheck.refuse(this.prWhat("clock"), aClock, "a TempoClock, or nil") };
		this.prChange { clock = aClock }
	}

	quant_ { |grid|
		var what = this.prWhat("quant (nil, beats, [beats, phase] or a Quant)"), checked;
		grid !? {
			if(grid.isKindOf(Quant).not) { grid.asArray.do(OrbitaCheck.number(what, _)) };
			checked = grid.asQuant;
			OrbitaCheck.number(what, checked.quant)
		};
		quant = grid.copy
	}

	// For Orbita's own classes.

	prWhat { |words| ^this.class.name.asString + words }
	prChange { |function| OrbitaTransaction.make(this, function) }
	prRenew { prVersion = UniqueID.next }

	// When a change is due: a clock and a Quant, or nil for at once. What is not set comes from `outer`.
	prWhen { |outer| ^(quant ?? { outer !? (_.quant) }) !? { |grid| [this.prClock(outer), grid.asQuant] } }
	prClock { |outer| ^if(clock.isNil and: { outer.notNil }) { outer.clock } { this.clock } }

	// The add action and the target of its group, on a server whose default group is this.
	prOuterPlace { |group| ^[1, group] }

	prServers { ^[this.server] }

	prCheckServer { |server|
		if(server.isKindOf(Server).not) { OrbitaCheck.refuse(this.prWhat("server"), server, "a Server") };
		^server
	}

	prCheckBus { |what, bus| ^OrbitaCheck.whole(this.prWhat(what), bus.asUGenInput, 0, OrbitaPath.highestChannel) }
}
