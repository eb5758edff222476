// A labelled picture of a system or a series, for a window or a PNG file.
ChaosPlot {
	const mostPoints = 100000;
	// `figure` has `panels` once it is done. Only a bifurcation diagram's takes time.
	var <title, figure;

	*orbit { |system, n, dt| ^this.prNew(OrbitaFigure.orbit(this.prSystem(system), this.prCount(n), dt)) }
	*cobweb { |system, n| ^this.prNew(OrbitaFigure.cobweb(this.prSystem(system), this.prCount(n))) }
	*phase { |system, n, dt, across, up| ^this.prNew(OrbitaFigure.phase(this.prSystem(system), this.prCount(n), dt, across, up)) }
	*poincare { |system, n, coordinate, level| ^this.prNew(OrbitaFigure.poincare(this.prSystem(system), this.prCount(n), coordinate, level)) }

	*bifurcation { |system, parameter, from, to, numColumns = 600, coordinate|
		^this.prNew(OrbitaBifurcation(if(system.isKindOf(ChaosDiagram)) { system } { ChaosDiagram(system, parameter, from, to, numColumns, coordinate) }))
	}

	*series { |series, labels| ^this.prNew(OrbitaFigure.series([series].flat.collect(OrbitaSeriesSource.asSeries(_)), labels)) }

	*layout { |layout, points| ^this.prNew(OrbitaHallFigure(OrbitaLayoutCheck.layout("ChaosPlot layout", layout), points)) }

	*lissajous { |layout, freqX = 0.1, freqY = 0.2, ampX = 5, ampY = 5, phaseX = 0, phaseY = 0.5pi, freqZ = 0, ampZ = 0, phaseZ = 0,
		centreX = 0, centreY = 0, centreZ = 0, duration|
		^this.layout(layout, OrbitaHallFigure.lissajous([freqX, freqY, freqZ], [ampX, ampY, ampZ], [phaseX, phaseY, phaseZ], [centreX, centreY, centreZ], duration))
	}

	title_ { |text| title = text.asString }

	front { |bounds|
		var window;
		this.class.prCheckThread;
		window = Window(title, bounds ?? { Rect(100, 100, 800, 560) });
		^window.layout_(VLayout(this.asView).margins_(0)).front
	}

	asView {
		var view = this.class.prCheckThread.prView.drawFunc_ { |view| this.prDraw(view.bounds.moveTo(0, 0)) }, worker = this.prFeed(view);
		^view.onClose_ { worker.stop }
	}

	write { |path, width = 800, height = 560, action|
		var save = { this.prSave(path, width, height); action.value(path) };
		path = OrbitaFile.checkFolder("ChaosPlot", path);
		if(path.toLower.endsWith(".png").not) { OrbitaFile.refuse("ChaosPlot", path, "must end in .png.") };
		width = OrbitaCheck.whole("ChaosPlot width", width, 200, 8000);
		height = OrbitaCheck.whole("ChaosPlot height", height, 150, 8000);
		if(action.isNil) { this.class.prCheckThread; figure.finish; save.value } { figure.start { if(figure.isDone, save) } }
	}

	// For Orbita's own classes.

	prPanels { ^if(figure.isDone) { figure.panels } }

	*prView { ^UserView().background_(Color.white).minSize_(320 @ 240) }

	// Computes what is left, and has the view show how far that is. Returns what to stop.
	prFeed { |view| ^figure.start { view.refresh } }

	prDraw { |bounds|
		var top = bounds.top + 28, panels = this.prPanels;
		Pen.stringCenteredIn(title, bounds.copy.height_(30), Font.sansSerif(13), Color.black);
		if(panels.isNil) { ^Pen.stringCenteredIn("computing: % \\%".format((figure.progress * 100).asInteger), bounds, OrbitaAxes.font, Color.gray) };
		if(panels[0].isToScale) {
			^panels.do { |panel, i| panel.draw(Rect(bounds.width / panels.size * i + bounds.left, top, bounds.width / panels.size, bounds.bottom - top)) }
		};
		(panels.collect(_.weight).normalizeSum * (bounds.bottom - top - 20)).round.do { |height, i|
			panels[i].draw(Rect(bounds.left, top, bounds.width, if(i == panels.lastIndex) { bounds.bottom - top } { height }));
			top = top + height
		}
	}

	prSave { |path, width, height|
		var image = Image.color(width, height, Color.white);
		protect {
			image.draw { this.prDraw(image.bounds) };
			OrbitaFile.writeBy("ChaosPlot", path, { |partialPath|
				try { image.write(partialPath, "png"); File.fileSize(partialPath) > 0 } { false }
			})
		} {
			image.free
		}
	}

	*prCheckThread {
		if(this.canCallOS.not) { OrbitaError.raise("Orbita cannot draw from this clock. Use { }.defer, or a Routine on AppClock.") }
	}

	*prNew { |figure| ^super.newCopyArgs(figure.title, figure) }
	*prSystem { |system| ^ChaosSystem.from("ChaosPlot system", system).checkConstant("in a ChaosPlot") }
	*prCount { |n| ^n !? { OrbitaCheck.whole("ChaosPlot n", n, 1, mostPoints) } }
}
