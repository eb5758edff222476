// A window on what plays: the hall with its sources, the lanes of one of them, transport and cues.
ChaosMonitor {
	// A key that is held down repeats sooner than `keyGap` seconds.
	const frameTime = 0.03, keyGap = 0.7;
	// Qt's codes of the keys.
	const spaceKey = 16r20, backspaceKey = 16r01000003, escapeKey = 16r01000000;
	var target, <window, <selected, <hallView, <laneView, <deskView, <numFrames = 0;
	var overrides, inbox, poller, ticker, meters, layout, lastHandles;

	*new { |subject, master, bounds|
		^super.newCopyArgs(OrbitaControlTarget("ChaosMonitor", subject, master)).init(bounds)
	}

	select { |name|
		var names = target.handles.collect(_.name);
		selected = OrbitaCheck.choice("ChaosMonitor source name", name.asSymbol, names)
	}

	close { window.close }

	// For Orbita's own classes.

	init { |bounds|
		OrbitaGUI.checkThread;
		overrides = OrbitaLaneOverrides(0);
		inbox = OrbitaInbox("ChaosMonitor");
		hallView = OrbitaHallView(this);
		laneView = OrbitaLaneView(this, overrides);
		deskView = OrbitaDeskView(this, target, laneView.view);
		window = OrbitaGUI.window("ChaosMonitor", bounds ?? { Rect(80, 80, 1040, 680) });
		window.layout = HLayout([hallView.view, stretch: 1], deskView.view);
		window.onClose = OrbitaCallback(this, \prFree);
		window.view.keyDownAction = OrbitaCallback(this, \prKeyDown);
		poller = OrbitaBusPoller(target, frameTime).more_(OrbitaCallback(this, \prMeterBuses));
		ticker = OrbitaTicker(frameTime, OrbitaCallback(this, \prTick));
		this.prFollowLayout;
		window.front
	}

	// An OrbitaSourceHandle, or nil if there is no source.
	selectedSource { ^target.at(selected) ?? { target.handles.first } }

	// What a control asks for is done with the next frame, where an error becomes a warning.
	request { |key, callback| inbox.put(key, callback) }

	refresh {
		var readings = poller.readings, handle = this.selectedSource;
		numFrames = numFrames + 1;
		hallView.show(layout, meters.levelsIn(readings), target.handles, readings);
		laneView.show(handle, handle !? (_.values(readings)));
		deskView.show(handle)
	}

	prTick {
		inbox.work;
		overrides.work;
		if(window.isClosed.not) { this.refresh }
	}

	prFree {
		poller.stop;
		ticker.stop;
		meters.free;
		hallView.letGo;
		overrides.letGoAll
	}

	prKeyDown { |view, char, modifiers, unicode, keycode, key|
		var action = switch(key,
			spaceKey, { target.cues !? OrbitaCallback(_, \go) },
			backspaceKey, { target.cues !? OrbitaCallback(_, \back) },
			escapeKey, { OrbitaCallback(target, \panic) }
		);
		if(action.isNil) { ^nil };
		inbox.press(key, action, keyGap);
		^true
	}

	prMeterBuses {
		this.prFollowLayout;
		^meters.busKeys
	}

	prFollowLayout {
		var hasSameServers = meters.notNil and: { meters.servers == target.servers }, channels;
		if(hasSameServers and: { lastHandles === target.handles }) { ^this };
		lastHandles = target.handles;
		layout = target.layout;
		channels = OrbitaSceneOutput.outputsOf(layout) + (target.scene !? (_.bus) ? 0);
		if(hasSameServers.not or: { meters.channels != channels }) {
			meters.free;
			meters = OrbitaMeters(target.servers, channels)
		}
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
