// A window on what plays: the hall with its sources, the lanes of one of them, transport and cues.
ChaosMonitor {
	// A key that is held down repeats sooner than `keyGap` seconds.
	const frameTime = 0.03, longestFrameTime = 0.5, keyGap = 0.7;
	// Qt's codes of the keys.
	const spaceKey = 16r20, backspaceKey = 16r01000003, escapeKey = 16r01000000;
	// A new one replaces any with its `key`, so that evaluating a line again leaves no second.
	classvar openOnes;
	var target, <window, <selected, <hallView, <laneView, <deskView, <toolbar, <numFrames = 0;
	var <firstNumber = 0, sideView, overrides, inbox, poller, ticker, meters, outlets, outletsKey;
	var <key, nextFrame = 0;

	*initClass { openOnes = IdentitySet.new }

	*new { |subject, master, bounds|
		^super.newCopyArgs(OrbitaControlTarget("ChaosMonitor", subject, master)).init(bounds)
	}

	select { |name|
		var names = target.handles.collect(_.name);
		selected = OrbitaCheck.choice("ChaosMonitor source name", name.asSymbol, names)
	}

	firstNumber_ { |number|
		firstNumber = OrbitaCheck.whole("ChaosMonitor firstNumber", number, 0, 1);
		this.speakerTest !? (_.firstNumber_(firstNumber))
	}

	sideView { ^sideView ?? { target.places.isFlat.not } }
	sideView_ { |flag| sideView = flag !? OrbitaCheck.flag("ChaosMonitor sideView", _) }

	testSpeakers { |level = 0.1, dur = 1.5|
		^ChaosSpeakerTest(target.scene ?? { target.layout }, level, dur, firstNumber, nil,
			target.servers[0]).play
	}

	lastDrag {
		^hallView.lastDrag ?? {
			OrbitaError.raise("ChaosMonitor lastDrag: there is none. Drag a source in the hall. "
				"For a pan with several paths, use ChaosTrace.record with the name of a lane.")
		}
	}

	close { if(window.isClosed.not) { window.close } }
	free { this.close }

	// For Orbita's own classes.

	init { |bounds|
		var left;
		OrbitaGUI.checkThread;
		overrides = OrbitaPlaceOverrides(0);
		inbox = OrbitaInbox("ChaosMonitor");
		hallView = OrbitaHallView(this, target);
		laneView = OrbitaLaneView(this, overrides);
		deskView = OrbitaDeskView(this, target, laneView.view);
		toolbar = OrbitaToolbar(this, target);
		window = OrbitaGUI.window("ChaosMonitor", bounds ?? { Rect(80, 80, 1040, 680) });
		left = VLayout(toolbar.view, [hallView.view, stretch: 1]);
		window.layout = HLayout([left, stretch: 1], deskView.view);
		window.onClose = OrbitaCallback(this, \prFree);
		window.view.keyDownAction = OrbitaCallback(this, \prKeyDown);
		poller = OrbitaBusPoller(target, frameTime).more_(OrbitaCallback(this, \prMeterBuses));
		ticker = OrbitaTicker(frameTime, OrbitaCallback(this, \prTick));
		this.prFollowOutlets;
		key = [target.subject, bounds.copy];
		openOnes.select { |other| other.key == key }.do(_.close);
		openOnes.add(this);
		window.front
	}

	// An OrbitaSourceHandle, or nil if there is no source.
	selectedSource { ^target.at(selected) ?? { target.handles.first } }

	// The ChaosSpeakerTest that is playing, whoever has started it, or nil.
	speakerTest { ^ChaosSpeakerTest.playingOn(target.servers[0]) }

	// What a control asks for is done with the next frame, where an error becomes a warning.
	request { |name, callback| inbox.put(name, OrbitaCallback(this, \prAttempt, callback)) }

	refresh {
		var readings = poller.readings, handle = this.selectedSource;
		var values = handle !? (_.values(readings));
		numFrames = numFrames + 1;
		overrides.readings = readings;
		hallView.show(outlets, meters !? (_.levelsIn(readings)), readings);
		laneView.show(handle, handle !? (_.withCoordinates(values)));
		deskView.show(handle);
		toolbar.show
	}

	prAttempt { |callback|
		protect { callback.value } { |error|
			error !? { toolbar.showError(OrbitaError.textOf(error)) }
		}
	}

	// A crowded hall gets fewer frames, so that half of sclang's time is left for the music.
	prTick {
		var start;
		inbox.work;
		overrides.work;
		start = Main.elapsedTime;
		if(window.isClosed or: { start < nextFrame }) { ^this };
		this.refresh;
		nextFrame = start + (Main.elapsedTime - start + hallView.drawTime * 2).min(longestFrameTime)
	}

	prFree {
		openOnes.remove(this);
		poller.stop;
		ticker.stop;
		meters.free;
		hallView.letGo;
		toolbar.free;
		overrides.letGoAll
	}

	prKeyDown { |view, char, modifiers, unicode, keycode, code|
		var action = switch(code,
			spaceKey, { target.cues !? OrbitaCallback(_, \go) },
			backspaceKey, { target.cues !? OrbitaCallback(_, \back) },
			escapeKey, { OrbitaCallback(target, \panic) }
		);
		if(action.isNil) { ^nil };
		inbox.press(code, OrbitaCallback(this, \prAttempt, action), keyGap);
		^true
	}

	prMeterBuses {
		this.prFollowOutlets;
		^meters !? (_.busKeys)
	}

	// The buses beyond the outputs are inputs, or belong to others, and so get no meter.
	prFollowOutlets {
		var numOutputs = target.servers.collect { |server| server.options.numOutputBusChannels };
		var now = [OrbitaTransaction.count, target.servers, numOutputs], last = outlets;
		if(now == outletsKey) { ^this };
		outletsKey = now;
		outlets = target.outlets;
		if(last.notNil and: { last.isLike(outlets) }) { ^this };
		meters.free;
		meters = if(outlets.connected.notEmpty) { OrbitaMeters(outlets.servers, outlets.buses) }
	}
}

+ ChaosScene {
	monitor { |master| ^ChaosMonitor(this, master) }
}

+ ChaosCues {
	monitor { |master| ^ChaosMonitor(this, master) }
}

+ ChaosPan {
	monitor { |master| ^ChaosMonitor(this, master) }
}
