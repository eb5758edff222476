// The monitor's rows above the hall: the time, how the hall is shown, the speaker test, and the
// latest error.
OrbitaToolbar {
	const errorTime = 12;
	// `ownTest` is the speaker test that its button has started.
	var monitor, target, <view, <controls, shown, errorEnd = 0, ownTest;

	*new { |monitor, target| ^super.newCopyArgs(monitor, target).init }

	init {
		var rows = [this.prHallRow];
		shown = OrbitaShown.new;
		if(target.timed.notNil) { rows = [this.prTimeRow] ++ rows };
		controls[\error] = StaticText().stringColor_(Color.white).visible_(false)
		.background_(Color(0.6, 0.12, 0.1));
		view = View().layout_(VLayout(*rows ++ controls[\error]).margins_(0).spacing_(4))
	}

	show {
		var time = target.elapsedTime !? OrbitaTime.format(_) ? "stopped";
		var isTesting = monitor.speakerTest.notNil, hasError = Main.elapsedTime < errorEnd;
		if(shown.changes(\time, time)) { controls[\time] !? (_.string_(time)) };
		if(shown.changes(\error, hasError)) { controls[\error].visible = hasError };
		if(shown.changes(\test, isTesting)) {
			controls[\test].states = [[if(isTesting) { "Stop the test" } { "Test speakers" }]]
		};
		[sideView: monitor.sideView, fromOne: monitor.firstNumber == 1].pairsDo { |key, flag|
			if(shown.changes(key, flag)) { controls[key].value = flag }
		}
	}

	showError { |text|
		controls[\error].string = text;
		errorEnd = Main.elapsedTime + errorTime
	}

	// Noise must not outlast the button that stops it.
	free { ownTest !? (_.stop) }

	prHallRow {
		controls = (
			sideView: this.prCheckBox("Side view", OrbitaCallback(this, \prSetSideView)),
			fromOne: this.prCheckBox("Number from 1", OrbitaCallback(this, \prSetFirstNumber)),
			test: this.prButton(\test, "Test speakers", OrbitaCallback(this, \prStartOrStopTest))
		);
		^HLayout(controls[\sideView], controls[\fromOne], nil, controls[\test].minWidth_(110))
	}

	// The field has the focus only from a click until Return, or it would take the keys for cues.
	prTimeRow {
		var field = TextField().fixedWidth_(90).canFocus_(false);
		field.toolTip = "A time such as 90, 1:30 or 1:40:00";
		field.mouseDownAction = OrbitaCallback(this, \prEnterField);
		field.focusLostAction = OrbitaCallback(this, \prLeaveField);
		field.action = this.prRequest(\seek, OrbitaCallback(this, \prGo));
		controls[\field] = field;
		controls[\time] = StaticText().font_(Font.sansSerif(20, true)).minWidth_(100);
		controls[\seek] = this.prButton(\seek, "Play from there", OrbitaCallback(this, \prGo));
		^HLayout(controls[\time], nil, StaticText().string_("Time"), field, controls[\seek])
	}

	prRequest { |key, callback| ^OrbitaCallback(monitor, \request, key, callback) }

	prButton { |key, text, callback|
		^OrbitaGUI.button(text, this.prRequest(key, callback)).canFocus_(false)
	}

	prCheckBox { |text, action| ^CheckBox(text: text).canFocus_(false).action_(action) }
	prSetSideView { |box| monitor.sideView = box.value }
	prSetFirstNumber { |box| monitor.firstNumber = box.value.binaryValue }

	prEnterField {
		controls[\field].canFocus_(true).focus(true);
		^nil
	}

	prLeaveField { if(controls[\field].isClosed.not) { controls[\field].canFocus = false } }

	prGo {
		controls[\field].focus(false).canFocus_(false);
		errorEnd = 0;
		target.playFrom(controls[\field].string)
	}

	prStartOrStopTest { monitor.speakerTest !? (_.stop) ?? { ownTest = monitor.testSpeakers } }
}
