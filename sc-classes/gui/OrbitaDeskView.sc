// The monitor's column of lists and buttons. None takes the focus, so keys reach the window.
OrbitaDeskView {
	var monitor, target, <buttons, shown, <view;
	var <sourceList, cueList, nextCueLabel, masterLabel, masterSlider;

	*new { |monitor, target, laneView|
		^super.newCopyArgs(monitor, target, (), OrbitaShown.new).init(laneView)
	}

	init { |laneView|
		var rows;
		sourceList = OrbitaSourceList(monitor);
		rows = [
			[sourceList.view, stretch: 3], this.prSourceButtons, this.prMixerButtons,
			[laneView, stretch: 2]
		];
		if(target.cues.notNil) { rows = rows ++ this.prCueRows };
		if(target.master.notNil) { rows = rows.add(this.prMasterRow) };
		rows = rows.add(this.prTransportButtons);
		view = View().fixedWidth_(330).layout_(VLayout(*rows).margins_(0))
	}

	show { |selected|
		sourceList.show(target.handles, selected);
		this.prShowMixer;
		target.cues !? this.prShowCues(_);
		target.master !? this.prShowMaster(_)
	}

	prSourceButtons {
		^HLayout(
			this.prButton(\playSource, "Play source", OrbitaCallback(this, \prPlaySource)),
			this.prButton(\stopSource, "Stop source", OrbitaCallback(this, \prStopSource)),
			this.prButton(\letGo, "Let go", OrbitaCallback(this, \prLetGo))
		)
	}

	prMixerButtons {
		^HLayout(
			this.prButton(\unmute, "Unmute all", OrbitaCallback(target, \unmute)),
			this.prButton(\unsolo, "End solos", OrbitaCallback(target, \unsolo))
		)
	}

	prCueRows {
		var green = Color(0.12, 0.5, 0.25);
		cueList = ListView().canFocus_(false).minHeight_(44);
		nextCueLabel = StaticText();
		^[[cueList, stretch: 2], nextCueLabel, HLayout(
			this.prButton(\back, "Back", OrbitaCallback(target.cues, \back)),
			this.prButton(\jump, "Jump to it", OrbitaCallback(this, \prJump)),
			this.prButton(\go, "Go (Space)", OrbitaCallback(target.cues, \go), green)
		)]
	}

	prMasterRow {
		var resume = this.prButton(\resume, "Resume", OrbitaCallback(target.master, \resume));
		masterLabel = StaticText().fixedWidth_(128);
		masterSlider = Slider().orientation_(\horizontal).canFocus_(false).maxHeight_(24);
		masterSlider.action = this.prRequest(\master, OrbitaCallback(this, \prSetMasterLevel));
		^HLayout(masterLabel, [masterSlider, stretch: 1], resume)
	}

	prTransportButtons {
		var red = Color(0.75, 0.15, 0.12);
		^HLayout(
			this.prButton(\play, "Play all", OrbitaCallback(target, \play)),
			this.prButton(\stop, "Stop all", OrbitaCallback(target, \stop)),
			this.prButton(\panic, "Panic (Esc)", OrbitaCallback(target, \panic), red)
		)
	}

	prButton { |key, text, callback, color|
		buttons[key] = OrbitaGUI.button(text, this.prRequest(key, callback), color);
		^buttons[key].canFocus_(false)
	}

	// An action for a view, which leaves the callback to the monitor's next frame.
	prRequest { |key, callback| ^OrbitaCallback(monitor, \request, key, callback) }

	prPlaySource { monitor.selectedSource !? (_.play) }
	prStopSource { monitor.selectedSource !? (_.stop) }
	prLetGo { monitor.selectedSource !? { |handle| handle.source.letGo } }
	prJump { cueList.value !? target.cues.jump(_) }
	prSetMasterLevel { target.master.level = masterSlider.value.squared }

	prShowMixer {
		[unmute: target.hasMutes, unsolo: target.hasSolos].pairsDo { |key, isOn|
			if(shown.changes(key, isOn)) { buttons[key].enabled = isOn }
		}
	}

	prShowCues { |cues|
		if(shown.changes(\cues, [cues.list, cues.index]).not) { ^this };
		cueList.items = cues.names.collect { |name, i|
			"%  %%".format(i, name, if(i == cues.index) { "  (now)" } { "" })
		};
		cueList.value = cues.index ? 0;
		nextCueLabel.string = cues.upcoming !? ("Next cue:" + _) ? "No more cues"
	}

	prShowMaster { |master|
		if(shown.changes(\master, [master.level, master.isMuted]).not) { ^this };
		masterSlider.value = master.level.sqrt;
		masterLabel.string = if(master.isMuted) { "Master: muted" } {
			"Master: % dB".format(master.level.ampdb.round(0.1))
		}
	}
}
