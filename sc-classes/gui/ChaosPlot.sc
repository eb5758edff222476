// A labelled picture of a system, a series or a layout, for a window or a PNG file.
ChaosPlot {
	const mostPoints = 100000;
	var <title, <figure;

	*orbit { |system, n, dt|
		^this.prNew(OrbitaSystemFigure.orbit(this.prSystem(system), this.prCount(n), dt))
	}

	*cobweb { |system, n|
		^this.prNew(OrbitaSystemFigure.cobweb(this.prSystem(system), this.prCount(n)))
	}

	*phase { |system, n, dt, across, up|
		system = this.prSystem(system);
		^this.prNew(OrbitaSystemFigure.phase(system, this.prCount(n), dt, across, up))
	}

	*poincare { |system, n, coordinate, level|
		system = this.prSystem(system);
		^this.prNew(OrbitaSystemFigure.poincare(system, this.prCount(n), coordinate, level))
	}

	*bifurcation { |system, parameter, from, to, numColumns = 600, coordinate|
		var diagram = if(system.isKindOf(ChaosDiagram)) { system } {
			ChaosDiagram(system, parameter, from, to, numColumns, coordinate)
		};
		^this.prNew(OrbitaBifurcation(diagram))
	}

	*series { |series, labels|
		var list = [series].flat.collect(OrbitaSeriesSource.asSeries(_));
		^this.prNew(OrbitaSeriesFigure(list, labels))
	}

	*layout { |layout, points|
		^this.prNew(OrbitaHallFigure(OrbitaLayoutCheck.layout("ChaosPlot layout", layout), points))
	}

	*lissajous { |layout, freqX = 0.1, freqY = 0.2, ampX = 5, ampY = 5, phaseX = 0, phaseY = 0.5pi,
		freqZ = 0, ampZ = 0, phaseZ = 0, centreX = 0, centreY = 0, centreZ = 0, duration|
		var points = OrbitaHallFigure.lissajous(
			[freqX, freqY, freqZ], [ampX, ampY, ampZ], [phaseX, phaseY, phaseZ],
			[centreX, centreY, centreZ], duration
		);
		^this.layout(layout, points)
	}

	title_ { |text| title = text.asString }

	front { |bounds|
		var view = this.asView;
		var window = OrbitaGUI.window(title, bounds ?? { Rect(100, 100, 800, 560) });
		^window.layout_(VLayout(view).margins_(0)).front
	}

	asView {
		var view, task;
		OrbitaGUI.checkThread;
		view = OrbitaGUI.plotView(OrbitaCallback(this, \prDraw));
		task = figure.start(OrbitaCallback(view, \refresh));
		^view.onClose_(OrbitaCallback(task, \stop))
	}

	write { |path, width = 800, height = 560, action|
		path = OrbitaFile.checkFolder("ChaosPlot", path);
		if(path.toLower.endsWith(".png").not) {
			OrbitaFile.refuse("ChaosPlot", path, "must end in .png.")
		};
		width = OrbitaCheck.whole("ChaosPlot width", width, 200, 8000);
		height = OrbitaCheck.whole("ChaosPlot height", height, 150, 8000);
		if(action.isNil) {
			OrbitaGUI.checkThread;
			figure.finish;
			this.prSave(path, width, height)
		} {
			figure.start(OrbitaCallback(this, \prSaveIfDone, path, width, height, action))
		}
	}

	*prNew { |figure| ^super.newCopyArgs(figure.title, figure) }

	*prSystem { |system|
		^ChaosSystem.from("ChaosPlot system", system).checkConstant("in a ChaosPlot")
	}

	*prCount { |n| ^n !? { OrbitaCheck.whole("ChaosPlot n", n, 1, mostPoints) } }

	prDraw { |view| figure.draw(view.bounds.moveTo(0, 0), title) }

	prSaveIfDone { |path, width, height, action|
		if(figure.isDone) {
			this.prSave(path, width, height);
			action.value(path)
		}
	}

	prSave { |path, width, height|
		var image = Image.color(width, height, Color.white);
		protect {
			image.draw { figure.draw(image.bounds, title) };
			OrbitaFile.writeBy("ChaosPlot", path, { |partialPath|
				try {
					image.write(partialPath, "png");
					File.fileSize(partialPath) > 0
				} {
					false
				}
			})
		} {
			image.free
		}
	}
}

+ SpeakerLayout {
	plot { |points, bounds|
		^ChaosPlot.layout(this, points).front(bounds ?? { Rect(100, 100, 1000, 520) })
	}
}
