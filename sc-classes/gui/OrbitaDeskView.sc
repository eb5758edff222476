// The monitor's column of lists and buttons. None takes the focus, so keys reach the window.
OrbitaDeskView {
	var monitor, cast, <view, <buttons, updaters;

	*new { |monitor, cast, laneView| ^super.newCopyArgs(monitor, cast, nil, (), []).prInit(laneView) }

	show { |member| updaters.do(_.value(member)) }

	prInit { |laneView|
		var onMember = { |function| { monitor.selectedSource !? function } };
		view = View().fixedWidth_(330).layout_(VLayout(*[
			[this.prSources, stretch: 2],
			HLayout(
				this.prButton(\playSource, "Play source", onMember.(_.play)),
				this.prButton(\stopSource, "Stop source", onMember.(_.stop)),
				this.prButton(\letGo, "Let go", onMember.({ |member| member.source.letGo }))
			),
			[laneView, stretch: 2]
		] ++ (cast.cues !? this.prCues(_)) ++ (cast.master !? this.prMaster(_)) ++ [HLayout(
			this.prButton(\play, "Play all", { cast.play }),
			this.prButton(\stop, "Stop all", { cast.stop }),
			this.prButton(\panic, "Panic (Esc)", { cast.panic }, Color(0.75, 0.15, 0.12))
		)]).margins_(0))
	}

	prButton { |key, text, action, color|
		buttons[key] = Button().states_([[text, color !? { Color.white }, color]]).canFocus_(false).action_ { monitor.request(key, action) };
		^buttons[key]
	}

	// Setting a view is slow, so it is done when the function's value changes.
	prFollow { |function, setter|
		var last = \none;
		updaters = updaters.add { |member| var value = function.value(member); if(value != last) { setter.value(last = value) } }
	}

	prSources {
		var list = ListView().canFocus_(false).action_ { |list| cast.members[list.value] !? { |member| monitor.select(member.name) } };
		this.prFollow({ |member| [cast.members.collect { |each| [each.name, each.voice.notNil and: { each.voice.isPlaying }] }, cast.members.indexOf(member)] }, { |state|
			list.items_(state[0].collect { |pair| pair[0].asString ++ if(pair[1]) { "" } { "  (stopped)" } }).value_(state[1])
		});
		^list
	}

	prCues { |cues|
		var list = ListView().canFocus_(false), next = StaticText();
		this.prFollow({ [cues.prCues, cues.index] }, {
			list.items_(cues.names.collect { |name, i| "%  %%".format(i, name, if(i == cues.index) { "  (now)" } { "" }) }).value_(cues.index ? 0);
			next.string = cues.upcoming !? ("Next cue:" + _) ? "No more cues"
		});
		^[[list, stretch: 2], next, HLayout(
			this.prButton(\back, "Back", { cues.back }),
			this.prButton(\jump, "Jump to it", { list.value !? cues.jump(_) }),
			this.prButton(\go, "Go (Space)", { cues.go }, Color(0.12, 0.5, 0.25))
		)]
	}

	prMaster { |master|
		var label = StaticText().fixedWidth_(128), slider = Slider().orientation_(\horizontal).canFocus_(false).maxHeight_(24);
		slider.action = { monitor.request(\master, { master.level = slider.value.squared }) };
		this.prFollow({ [master.level, master.isMuted] }, {
			slider.value = master.level.sqrt;
			label.string = if(master.isMuted) { "Master: muted" } { "Master: % dB".format(master.level.ampdb.round(0.1)) }
		});
		^[HLayout(label, [slider, stretch: 1], this.prButton(\resume, "Resume", { master.resume }))]
	}
}
