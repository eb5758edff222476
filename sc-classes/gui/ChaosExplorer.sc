// A window with a bifurcation diagram. A click plays that setting, and shows its regime and its code.
ChaosExplorer {
	var <diagram, <window, <system, <code, value, plot, view, verdict, line, pan, surveyor, plotter;

	*new { |system = \logistic, parameter, from, to| ^super.newCopyArgs(ChaosDiagram(system, parameter, from, to)).prInit }

	select { |aValue|
		var survey;
		system = diagram.system.with(diagram.parameter, OrbitaCheck.number("ChaosExplorer value", aValue));
		value = aValue;
		code = this.prSound ++ ".play";
		line.string = code;
		view.refresh;
		survey = system.survey;
		surveyor.stop;
		surveyor = survey.start { this.prReport(if(survey.isDone) { this.prVerdict } { "measuring" }) };
		this.prPlay
	}

	// About the selection, or the middle. A factor below 1 widens the view.
	zoom { |factor = 4|
		var half = diagram.to - diagram.from / 2 / OrbitaCheck.between("ChaosExplorer zoom", factor, 0.001, 1000);
		var middle = value ?? { diagram.from + diagram.to / 2 };
		half = half.max(1e-9);
		this.prShow(ChaosDiagram(diagram.system, diagram.parameter, middle - half, middle + half))
	}

	report { ^verdict.string }

	stop { pan !? (_.stop) }

	close { window.close }

	prInit {
		var whole = diagram, button = { |text, action| Button().states_([[text]]).action_ { this.prTry(action) } };
		ChaosPlot.prCheckThread;
		view = ChaosPlot.prView.drawFunc_ { plot.prDraw(view.bounds.moveTo(0, 0)); this.prDrawMarker }
		.mouseDownAction_ { |view, x| this.prClick(x); true };
		verdict = StaticText().string_("Click in the diagram to hear that setting.");
		line = TextView().font_(Font.monospace(12)).editable_(false).fixedHeight_(58);
		this.prShow(diagram);
		window = Window("ChaosExplorer", Rect(100, 100, 900, 700)).layout_(VLayout(
			[view, stretch: 1], verdict, line,
			HLayout(button.("Zoom in", { this.zoom }), button.("Whole range", { this.prShow(whole) }), nil,
				button.("Post the code", { code !? (_.postln) }), button.("Stop the sound", { this.stop }))
		)).onClose_ { [surveyor, plotter, this].do(_.stop) }.front
	}

	prShow { |aDiagram|
		diagram = aDiagram;
		plot = ChaosPlot.bifurcation(diagram);
		plotter.stop;
		plotter = plot.prFeed(view)
	}

	prClick { |x|
		this.prDrawnPanels !? { |panels|
			this.prTry { this.select(OrbitaDouble.decimal(panels[0].xAt(x), diagram.to - diagram.from / diagram.numColumns)) }
		}
	}

	prDrawnPanels { ^plot.prPanels !? { |panels| panels[0].area !? panels } }

	prTry { |function| try(function) { |error| verdict.string = error.what } }

	prDrawMarker {
		var panels = this.prDrawnPanels;
		if(value.isNil or: { panels.isNil } or: { value.inclusivelyBetween(diagram.from, diagram.to).not }) { ^this };
		Pen.fillColor = Color.red(0.9, 0.7);
		panels.do { |axes| Pen.fillRect(Rect(axes.pixel(value, 0).x - 0.75, axes.area.top, 1.5, axes.area.height)) }
	}

	prReport { |text|
		verdict.string = "% = %: %%".format(diagram.parameter, value, text, if(Server.default.serverRunning) { "" } { ". Boot the server to hear it." })
	}

	prVerdict {
		^switch(system.regime,
			\diverges, { "diverges; what plays starts again and again" },
			{ "%%, Lyapunov exponent %".format(system.regime, if(system.regime == \periodic) { " with period" + (system.period ? "over 1000") } { "" },
				system.lyapunov.first.round(0.001) + 0.0) }
		)
	}

	// A map is a melody, and a flow is a tone.
	prSound {
		^if(system.isFlow) {
			"{ LeakDC.ar(ChaosFlow.ar(%, 220)[%]) ! 2 * 0.1 }".format(system.cs, diagram.coordinate)
		} {
			"{ SinOsc.ar(MapChaos.kr(%, 0.125, 55, 86, \\step).midicps) ! 2 * 0.1 }".format(system.cs)
		}
	}

	prPlay {
		if(Server.default.serverRunning.not) { ^this };
		pan = pan ?? { ChaosPan([0, 1]).lane(\pos, 0.5).lane(\level, 2.sqrt).lane(\mix, 0) };
		pan.source_(this.prSound.interpret).play
	}
}
