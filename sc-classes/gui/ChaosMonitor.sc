// A window on what plays: the hall with its sources, the lanes of one of them, transport and cues.
ChaosMonitor {
	// A key that is held down repeats sooner than `keyGap` seconds.
	const frameTime = 0.03, keyGap = 0.7;
	var cast, <window, <selected, hands, inbox, watch, ticker, meters, layout, hall, lanes, desk, seen, <numFrames = 0;

	*new { |subject, master, bounds| ^super.newCopyArgs(OrbitaControlTarget("ChaosMonitor", subject, master)).prInit(bounds) }

	select { |name| selected = OrbitaCheck.choice("ChaosMonitor source name", name.asSymbol, cast.members.collect(_.name)) }
	close { window.close }

	// For Orbita's own classes.

	hallView { ^hall }
	laneView { ^lanes }
	deskView { ^desk }
	selectedSource { ^cast.at(selected) ?? { cast.members.first } }

	// What a control asks for is done with the next frame, where an error becomes a warning.
	request { |key, function| inbox.put(key, function) }

	prInit { |bounds|
		ChaosPlot.prCheckThread;
		hands = OrbitaLaneOverrides(0);
		inbox = OrbitaInbox("ChaosMonitor");
		hall = OrbitaHallView(this);
		lanes = OrbitaLaneView(this, hands);
		desk = OrbitaDeskView(this, cast, lanes.view);
		window = Window("ChaosMonitor", bounds ?? { Rect(80, 80, 1040, 680) }).layout_(HLayout([hall.view, stretch: 1], desk.view)).onClose_ { this.prFree };
		window.view.keyDownAction = { |view, char, modifiers, unicode, keycode, key| this.prKey(key) };
		watch = OrbitaBusPoller(cast, frameTime).more_ { this.prFollowLayout; meters.buses };
		ticker = OrbitaTicker(frameTime, { inbox.work; hands.work; if(window.isClosed.not) { this.refresh } });
		this.prFollowLayout;
		window.front
	}

	prFree {
		[watch, ticker].do(_.stop);
		meters.free;
		hall.letGo;
		hands.letGoAll
	}

	// Qt's codes of Space, Backspace and Escape.
	prKey { |key|
		var action = switch(key, 16r20, { cast.cues !? { { cast.cues.go } } }, 16r01000003, { cast.cues !? { { cast.cues.back } } }, 16r01000000, { { cast.panic } });
		^action !? { inbox.press(key, action, keyGap); true }
	}

	prFollowLayout {
		var channels;
		if(seen === cast.members and: { meters.prServers == cast.servers }) { ^this };
		seen = cast.members;
		layout = cast.layout;
		channels = OrbitaSceneOutput.outputsOf(layout) + (cast.scene !? (_.bus) ? 0);
		if(meters.isNil or: { meters.channels != channels } or: { meters.prServers != cast.servers }) {
			meters.free;
			meters = OrbitaMeters(cast.servers, channels)
		}
	}

	refresh {
		var readings = watch.readings, member = this.selectedSource;
		numFrames = numFrames + 1;
		hall.show(layout, meters.levelsIn(readings), cast.members, readings);
		lanes.show(member, member !? (_.values(readings)));
		desk.show(member)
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
