// The window of a ChaosSynth. Each control follows its setting, whoever changes it.
OrbitaSynthPanel {
	var synth, <window, <controls, updaters, status;

	*new { |synth| ^super.newCopyArgs(synth, nil, (), []).prInit }

	// The name, the label, and the curve of the slider.
	*prSliders {
		^#[
			[parameter, "", 0], [lock, "lock", 0], [attack, "attack (s)", 5], [decay, "decay (s)", 5], [sustain, "sustain", 0],
			[release, "release (s)", 5], [sensitivity, "velocity sensitivity", 0], [volume, "volume (dB)", 0],
			[octave, "octave", 0], [bendRange, "bend (semitones)", 0], [glide, "legato glide (s)", 5],
			[delayTime, "delay time (s)", 3], [delayFeedback, "delay feedback", 0], [delayMix, "delay mix", 0]
		]
	}

	update { { if(window.isClosed.not) { updaters.do(_.value) } }.defer }

	prInit {
		var settings = synth.prSettings, rows = this.class.prSliders.collect { |row| this.prSliderRow(*row) };
		var column = VLayout(this.prChoices, GridLayout.rows(*rows).setColumnStretch(1, 1), this.prButtons, status = StaticText());
		window = Window("ChaosSynth", Rect(100, 100, 920, 540))
		.layout_(HLayout([column, stretch: 1], [OrbitaAttractorView(settings).view, stretch: 1]))
		.onClose_ { settings.removeDependant(this) };
		settings.addDependant(this);
		updaters.do(_.value);
		window.front
	}

	prChoices {
		var menu = PopUpMenu().items_(ChaosOsc.systems).action_ { |view| synth.set(\system, view.item) };
		var box = CheckBox().string_("legato").action_ { |view| synth.set(\legato, view.value) };
		controls.putPairs([\system, menu, \legato, box]);
		updaters = updaters.add {
			menu.value = ChaosOsc.systems.indexOf(synth.system);
			box.value = synth.get(\legato)
		};
		^HLayout([menu, stretch: 1], box)
	}

	prSpec { |name, curve|
		var row = OrbitaSynthSettings.row(name) ?? { ^ChaosOsc.spec(synth.system) };
		^ControlSpec(row[1], row[2], curve, row[3])
	}

	prSliderRow { |name, text, curve|
		var label = StaticText().setProperty(\wordWrap, false), spec = { this.prSpec(name, curve) };
		var slider = Slider().orientation_(\horizontal).minWidth_(180).action_ { |view| synth.set(name, spec.value.constrain(spec.value.map(view.value))) };
		var number = NumberBox().fixedWidth_(70).maxDecimals_(3).action_ { |view| synth.set(name, spec.value.constrain(view.value)) };
		controls[name] = slider;
		updaters = updaters.add {
			label.string = if(name == \parameter) { ChaosOsc.parameterName(synth.system) } { text };
			slider.value = spec.value.unmap(synth.get(name));
			number.value = synth.get(name)
		};
		^[label, slider, number]
	}

	prButtons {
		var button = { |text, action| Button().states_([[text]]).action_(action) };
		^HLayout(
			button.("Load preset", { Dialog.openPanel(this.prTry(\load, "Loaded", _)) }),
			button.("Save preset", { Dialog.savePanel(this.prTry(\save, "Saved", _)) }),
			button.("All notes off", { synth.allNotesOff })
		)
	}

	prTry { |method, done, path|
		var said = done + path.basename;
		try { synth.perform(method, path) } { |error| said = error.what };
		status.string = said
	}
}

+ ChaosSynth {
	gui { ^OrbitaSynthPanel(this).window }
}
