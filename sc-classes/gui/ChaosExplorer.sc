// A window with a bifurcation diagram. A click plays that setting, and shows its regime and code.
ChaosExplorer {
	var <diagram, <window, <system, <code;
	var value, figure, view, reportView, codeView, pan, surveyTask, figureTask;

	*new { |system = \logistic, parameter, from, to|
		^super.newCopyArgs(ChaosDiagram(system, parameter, from, to)).init
	}

	init {
		OrbitaGUI.checkThread;
		view = OrbitaGUI.plotView(OrbitaCallback(this, \prDraw));
		view.mouseDownAction = OrbitaCallback(this, \prMouseDown);
		reportView = StaticText().string_("Click in the diagram to hear that setting.");
		codeView = TextView().font_(Font.monospace(12)).editable_(false).fixedHeight_(58);
		this.prShow(diagram);
		window = OrbitaGUI.window("ChaosExplorer", Rect(100, 100, 900, 700));
		window.layout = VLayout([view, stretch: 1], reportView, codeView, HLayout(
			this.prButton("Zoom in", OrbitaCallback(this, \zoom)),
			this.prButton("Whole range", OrbitaCallback(this, \prShow, diagram)),
			nil,
			this.prButton("Post the code", OrbitaCallback(this, \prPostCode)),
			this.prButton("Stop the sound", OrbitaCallback(this, \stop))
		));
		window.onClose = OrbitaCallback(this, \prFree);
		window.front
	}

	select { |aValue|
		OrbitaCheck.number("ChaosExplorer value", aValue);
		system = diagram.system.with(diagram.parameter, aValue);
		value = aValue;
		code = this.prSound ++ ".play";
		codeView.string = code;
		view.refresh;
		surveyTask.stop;
		surveyTask = system.survey.start(OrbitaCallback(this, \prReport));
		this.prPlay
	}

	// About the selection, or the middle. A factor below 1 widens the view.
	zoom { |factor = 4|
		var middle = value ?? { (diagram.from + diagram.to) / 2 }, half;
		OrbitaCheck.between("ChaosExplorer zoom", factor, 0.001, 1000);
		half = max((diagram.to - diagram.from) / 2 / factor, 1e-9);
		this.prShow(ChaosDiagram(diagram.system, diagram.parameter, middle - half, middle + half))
	}

	report { ^reportView.string }

	stop { pan !? (_.stop) }

	close { window.close }

	prButton { |text, action| ^OrbitaGUI.button(text, OrbitaCallback(this, \prTry, action)) }

	prTry { |action| try { action.value } { |error| reportView.string = error.what } }

	prPostCode { code !? (_.postln) }

	prFree {
		surveyTask.stop;
		figureTask.stop;
		this.stop
	}

	prShow { |aDiagram|
		diagram = aDiagram;
		figure = OrbitaBifurcation(diagram);
		figureTask.stop;
		figureTask = figure.start(OrbitaCallback(view, \refresh))
	}

	prIsDrawn { ^figure.isDone and: { figure.panels[0].area.notNil } }

	prMouseDown { |clickedView, x|
		var columnWidth = (diagram.to - diagram.from) / diagram.numColumns;
		if(this.prIsDrawn) {
			this.prTry { this.select(OrbitaDouble.decimal(figure.panels[0].xAt(x), columnWidth)) }
		};
		^true
	}

	prDraw {
		var isInView = value.notNil and: { value.inclusivelyBetween(diagram.from, diagram.to) };
		figure.draw(view.bounds.moveTo(0, 0), figure.title);
		if(isInView and: { this.prIsDrawn }) { figure.panels.do(this.prDrawMarker(_)) }
	}

	prDrawMarker { |axes|
		Pen.fillColor = Color.red(0.9, 0.7);
		Pen.fillRect(Rect(axes.pixel(value, 0).x - 0.75, axes.area.top, 1.5, axes.area.height))
	}

	prReport { |survey|
		var text = if(survey.isDone) { this.prDescribeRegime } { "measuring" };
		if(Server.default.serverRunning.not) { text = text ++ ". Boot the server to hear it." };
		reportView.string = "% = %: %".format(diagram.parameter, value, text)
	}

	prDescribeRegime {
		var text = system.regime.asString;
		if(system.regime == \diverges) { ^"diverges, so the sound keeps starting again" };
		if(system.regime == \periodic) {
			text = text + "with period" + (system.period ? "over 1000")
		};
		^"%, Lyapunov exponent %".format(text, system.lyapunov.first.round(0.001) + 0.0)
	}

	// A map is a melody, and a flow is a tone.
	prSound {
		^if(system.isFlow) {
			"{ LeakDC.ar(ChaosFlow.ar(%, 220)[%]) ! 2 * 0.1 }".format(system.cs, diagram.coordinate)
		} {
			"{ SinOsc.ar(MapChaos.kr(%, 0.125, 55, 86, \\step).midicps) ! 2 * 0.1 }"
			.format(system.cs)
		}
	}

	prPlay {
		if(Server.default.serverRunning.not) { ^this };
		pan = pan ?? { ChaosPan([0, 1]).lane(\pos, 0.5).lane(\level, 2.sqrt).lane(\mix, 0) };
		pan.source_(this.prSound.interpret).play
	}
}
