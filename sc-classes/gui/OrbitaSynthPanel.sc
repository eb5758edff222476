// The window of a ChaosSynth. Each control follows its setting, whoever changes it.
OrbitaSynthPanel {
	// `controls` has the menu, the check box and the sliders, by the names of their settings.
	var synth, <controls, numberBoxes, curves, <window, parameterLabel, status;

	*new { |synth|
		^super.newCopyArgs(synth, (), IdentityDictionary.new, IdentityDictionary.new).init
	}

	init {
		var settings = synth.state;
		var rows = this.prSliders.collect { |row| this.prSliderRow(*row) };
		var sliders = GridLayout.rows(*rows).setColumnStretch(1, 1), column;
		status = StaticText();
		column = VLayout(this.prChoices, sliders, this.prButtons, status);
		window = OrbitaGUI.window("ChaosSynth", Rect(100, 100, 920, 540));
		window.layout = HLayout(
			[column, stretch: 1],
			[OrbitaAttractorView(settings).view, stretch: 1]
		);
		window.onClose = OrbitaCallback(settings, \removeDependant, this);
		settings.addDependant(this);
		this.prShowSettings;
		window.front
	}

	update {
		if(this.canCallOS) { ^this.prShowSettings };
		AppClock.sched(0, OrbitaCallback(this, \prShowSettings))
	}

	// The name, the label, and the curve of each slider.
	prSliders {
		^#[
			[parameter, "", 0],
			[lock, "lock", 0],
			[attack, "attack (s)", 5],
			[decay, "decay (s)", 5],
			[sustain, "sustain", 0],
			[release, "release (s)", 5],
			[sensitivity, "velocity sensitivity", 0],
			[volume, "volume (dB)", 0],
			[octave, "octave", 0],
			[bendRange, "bend (semitones)", 0],
			[glide, "legato glide (s)", 5],
			[delayTime, "delay time (s)", 3],
			[delayFeedback, "delay feedback", 0],
			[delayMix, "delay mix", 0]
		]
	}

	prSliderRow { |name, text, curve|
		var label = StaticText().setProperty(\wordWrap, false).string_(text);
		if(name == \parameter) { parameterLabel = label };
		curves[name] = curve;
		controls[name] = Slider().orientation_(\horizontal).minWidth_(180);
		controls[name].action = OrbitaCallback(this, \prSliderMoved, name);
		numberBoxes[name] = NumberBox().fixedWidth_(70).maxDecimals_(3);
		numberBoxes[name].action = OrbitaCallback(this, \prNumberTyped, name);
		^[label, controls[name], numberBoxes[name]]
	}

	prChoices {
		controls[\system] = PopUpMenu().items_(ChaosOsc.systems);
		controls[\system].action = OrbitaCallback(this, \prSystemChosen);
		controls[\legato] = CheckBox().string_("legato");
		controls[\legato].action = OrbitaCallback(this, \prLegatoSwitched);
		^HLayout([controls[\system], stretch: 1], controls[\legato])
	}

	prButtons {
		^HLayout(
			OrbitaGUI.button("Load preset", OrbitaCallback(this, \prAskToLoad)),
			OrbitaGUI.button("Save preset", OrbitaCallback(this, \prAskToSave)),
			OrbitaGUI.button("All notes off", OrbitaCallback(this, \prAllNotesOff))
		)
	}

	prSpec { |name|
		var row = OrbitaSynthSettings.row(name) ?? { ^ChaosOsc.spec(synth.system) };
		^ControlSpec(row[1], row[2], curves[name], row[3])
	}

	prShowSettings {
		if(window.isClosed) { ^this };
		parameterLabel.string = ChaosOsc.parameterName(synth.system);
		numberBoxes.keysValuesDo { |name, numberBox|
			controls[name].value = this.prSpec(name).unmap(synth.get(name));
			numberBox.value = synth.get(name)
		};
		controls[\system].value = ChaosOsc.systems.indexOf(synth.system);
		controls[\legato].value = synth.get(\legato)
	}

	prSliderMoved { |name, slider| this.prSet(name, this.prSpec(name).map(slider.value)) }
	prNumberTyped { |name, numberBox| this.prSet(name, numberBox.value) }
	prSet { |name, value| synth.set(name, this.prSpec(name).constrain(value)) }
	prSystemChosen { |menu| synth.set(\system, menu.item) }
	prLegatoSwitched { |checkBox| synth.set(\legato, checkBox.value) }
	prAllNotesOff { synth.allNotesOff }

	prAskToLoad {
		OrbitaCallback.call(Dialog, \openPanel, OrbitaCallback(this, \prUseFile, \load, "Loaded"))
	}

	prAskToSave {
		OrbitaCallback.call(Dialog, \savePanel, OrbitaCallback(this, \prUseFile, \save, "Saved"))
	}

	prUseFile { |method, verb, path|
		var message = verb + path.basename;
		try { synth.perform(method, path) } { |error| message = error.what };
		status.string = message
	}
}

+ ChaosSynth {
	gui { ^OrbitaSynthPanel(this).window }
}
