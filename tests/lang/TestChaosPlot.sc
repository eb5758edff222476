TestChaosPlot : OrbitaTest {
	// The plot that was drawn last, and the picture that it wrote.
	var drawn, image;

	draw { |plot|
		plot.write(this.temp("plot.png"), 700, 500);
		image !? { image.free };
		image = Image.open(this.temp("plot.png"));
		drawn = plot;
		this.assertEquals([image.width, image.height], [700, 500])
	}

	// The frame, the grid and the labels are grey, so any colour is the plot's own.
	inkIn { |rect|
		var pixels = Int32Array.newClear((rect.width * rect.height).asInteger);
		image.loadPixels(pixels, rect);
		^pixels.count { |pixel|
			var red = pixel >> 16 & 255, green = pixel >> 8 & 255, blue = pixel & 255;
			max(absdif(red, green), absdif(red, blue)) > 20
		}
	}

	// How many pixels of each panel have ink. It counts row by row, and stops at `enough`.
	inkCounts { |enough|
		^drawn.figure.panels.collect { |panel|
			var row = Rect(*panel.area.asArray.floor).height_(1), count = 0;
			while { count < enough and: { row.bottom < panel.area.bottom } } {
				count = count + this.inkIn(row);
				row = row.moveBy(0, 1)
			};
			count
		}
	}

	assertInkInEachPanel {
		this.assert(this.inkCounts(30).every(_ >= 30), "ink in each panel of" + drawn.title)
	}

	inkNear { |panel, point|
		var at = drawn.figure.panels[panel].pixel(*point);
		^this.inkIn(Rect(at.x.floor - 1, at.y.floor - 1, 3, 3))
	}

	assertInk { |panel, points, message|
		this.assert(points.every { |point| this.inkNear(panel, point) > 0 }, message)
	}

	assertBlank { |panel, points, message|
		this.assert(points.every { |point| this.inkNear(panel, point) == 0 }, message)
	}

	test_theDiagramHasItsBranchesAndItsCurve {
		this.draw(ChaosPlot.bifurcation(\logistic));
		this.assertInk(0, [[2.9, 1 - (1 / 2.9)], [3.2, 0.513], [3.2, 0.7995]], "branches");
		this.assertBlank(0, [[3.2, 0.66], [3.835, 0.7]], "and nothing between");
		this.assertInk(1, [[2.85, 0.85.log]], "the exponent");
		this.assertBlank(1, [[2.85, 0.4]], "above the exponent")
	}

	test_aHallHasItsFrontAtTheTopAndItsLeftOnTheLeft {
		var plot = ChaosPlot.lissajous(SpeakerLayout([[3, 1, 2]]), 1, 1, 2, 2);
		var plan = plot.figure.panels[0];
		this.draw(plot);
		this.assertInk(0, [[1, 3], [2.sqrt, 2.sqrt.neg]], "the speaker and a circle");
		this.assertBlank(0, [[-1, 3], [1, 0.5]], "its mirror image, and inside the circle");
		this.assertInk(1, [[3, 2]], "the speaker from the side");
		this.assertClose(
			(plan.pixel(1, 1) - plan.pixel(0, 0))
				.asArray / (plan.pixel(0, 0).y - plan.pixel(0, 1).y),
			-1, 1e-9, "to scale"
		)
	}

	test_theOtherKinds {
		this.draw(ChaosPlot.cobweb(ChaosSystem.logistic(2, 0.1), 3));
		this.assertInk(0, [[0.8, 0.32], [0.14, 0.18]], "cobweb");
		this.assertBlank(0, [[0.5, 0.2]], "beside the cobweb");
		this.draw(ChaosPlot.phase(ChaosSystem.vanDerPol(0), 700));
		this.assertInk(0, [[2.sqrt, 2.sqrt]], "a circle");
		this.assertBlank(0, [[0.5, 0.5]], "inside the circle");
		this.draw(ChaosPlot.orbit(ChaosSystem.vanDerPol(0), 100));
		this.assertInk(0, [[2, 2 * cos(2)]], "its cosine");
		this.assertInk(1, [[2, -2 * sin(2)]], "its sine");
		this.draw(ChaosPlot.poincare(ChaosSystem.lorenz, 300, \z, 27));
		this.assertInk(0, [ChaosSystem.lorenz.section(9, \z, 27).last], "section");
		this.assertBlank(0, [[0, 0]], "between its wings");
		this.draw(ChaosPlot.series(ChaosSeries({ |i| (i == 31234).binaryValue }, size: 50000)));
		this.assertInk(0, [[31234, 0.9]], "one spike in a long series")
	}

	test_everySystemHasEveryPlot {
		ChaosSystem.names.do { |name|
			[
				ChaosPlot.orbit(name, 50), ChaosPlot.phase(name, 50), ChaosPlot.poincare(name, 20),
				ChaosPlot.bifurcation(name, numColumns: 8)
			].do { |plot|
				this.draw(plot);
				this.assertInkInEachPanel;
				this.assertMentions(plot.title, [name.asString])
			}
		}
	}

	test_anOrbitThatRunsAwayIsDrawnUntilThen {
		[
			ChaosPlot.orbit(ChaosSystem.logistic(5)),
			ChaosPlot.cobweb(ChaosSystem.logistic(5)),
			ChaosPlot.phase(ChaosSystem.henon(3))
		].do { |plot|
			this.draw(plot);
			this.assertInkInEachPanel;
			this.assertMentions(plot.title, ["runs away"])
		};
		this.draw(ChaosPlot.bifurcation(\logistic, \r, 5, 6, 4));
		this.assertEquals(this.inkCounts(1), [0, 0], "a diagram in which every orbit runs away")
	}

	test_ticksAreRound {
		this.assertEquals(OrbitaAxes.ticks([2.8, 4], 4), [3, 3.5, 4]);
		this.assertEquals(OrbitaAxes.ticks([-0.11, 0.31], 5), [-0.1, 0, 0.1, 0.2, 0.3])
	}

	test_aWindowAndAFileDoNotWaitForTheirDiagram {
		var diagram = ChaosDiagram(\logistic);
		var window = ChaosPlot.bifurcation(diagram).front, written;
		this.assert(diagram.isDone.not, "the window is there first");
		this.assert(OrbitaLiveRig.await({ diagram.isDone }, 60), "then the diagram");
		window.close;
		ChaosPlot.bifurcation(\tent)
			.write(this.temp("late.png"), action: { |path| written = path });
		this.assert(
			written.isNil
				and: { OrbitaLiveRig.await({ written.notNil }, 60) } and: { File.exists(written) },
			"in the background"
		)
	}

	test_refusals {
		var plot = ChaosPlot.orbit(\tent);
		this.assertRefuses({ ChaosPlot.cobweb(\henon) }, "2 coordinates");
		this.assertRefuses(
			{ ChaosPlot.poincare(ChaosSystem.lorenz, 9, \z, 900) }, "no point", "900"
		);
		this.assertRefuses({ ChaosPlot.phase(\lorenz, 1e7) }, "100000");
		this.assertRefuses({ plot.write(this.temp("plot.jpg")) }, ".png");
		this.assertRefuses({ plot.write(this.temp("no/plot.png")) }, "folder")
	}
}
