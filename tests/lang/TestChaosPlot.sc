TestChaosPlot : OrbitaTest {
	// Writes the plot, and returns a function that tells whether there is ink near a point of a
	// panel.
	inkOf { |plot|
		var image;
		plot.write(this.temp("plot.png"), 700, 500);
		image = Image.open(this.temp("plot.png"));
		this.assertEquals([image.width, image.height], [700, 500]);
		^{ |panel, x, y|
			var at = plot.figure.panels[panel].pixel(x, y);
			[(-1..1), (-1..1)].allTuples.any { |by|
				var color = image.getColor(at.x.asInteger + by[0], at.y.asInteger + by[1]);
				absdif(color.red, color.blue) > 0.08
			}
		}
	}

	test_theDiagramHasItsBranchesAndItsCurve {
		var hasInk = this.inkOf(ChaosPlot.bifurcation(\logistic));
		this.assert(
			hasInk.(0, 2.9, 1 - (1 / 2.9))
				and: { hasInk.(0, 3.2, 0.513) } and: { hasInk.(0, 3.2, 0.7995) },
			"branches"
		);
		this.assert(
			hasInk.(0, 3.2, 0.66).not and: { hasInk.(0, 3.835, 0.7).not }, "and nothing between"
		);
		this.assert(hasInk.(1, 2.85, 0.85.log) and: { hasInk.(1, 2.85, 0.4).not }, "the exponent")
	}

	test_aHallHasItsFrontAtTheTopAndItsLeftOnTheLeft {
		var plot = ChaosPlot.lissajous(SpeakerLayout([[3, 1, 2]]), 1, 1, 2, 2);
		var hasInk = this.inkOf(plot), plan = plot.figure.panels[0];
		this.assert(
			hasInk.(0, 1, 3) and: { hasInk.(0, -1, 3).not } and: { hasInk.(1, 3, 2) }, "the speaker"
		);
		this.assert(hasInk.(0, 2.sqrt, 2.sqrt.neg) and: { hasInk.(0, 1, 0.5).not }, "a circle");
		this.assertClose(
			(plan.pixel(1, 1) - plan.pixel(0, 0))
				.asArray / (plan.pixel(0, 0).y - plan.pixel(0, 1).y),
			-1, 1e-9, "to scale"
		)
	}

	test_theOtherKinds {
		var hasInk = this.inkOf(ChaosPlot.cobweb(ChaosSystem.logistic(2, 0.1), 3));
		this.assert(
			hasInk.(0, 0.8, 0.32) and: { hasInk.(0, 0.14, 0.18) } and: { hasInk.(0, 0.5, 0.2).not },
			"cobweb"
		);
		hasInk = this.inkOf(ChaosPlot.phase(ChaosSystem.vanDerPol(0), 700));
		this.assert(hasInk.(0, 2.sqrt, 2.sqrt) and: { hasInk.(0, 0.5, 0.5).not }, "a circle");
		hasInk = this.inkOf(ChaosPlot.orbit(ChaosSystem.vanDerPol(0), 100));
		this.assert(
			hasInk.(0, 2, 2 * cos(2)) and: { hasInk.(1, 2, -2 * sin(2)) }, "its cosine and sine"
		);
		hasInk = this.inkOf(ChaosPlot.poincare(ChaosSystem.lorenz, 300, \z, 27));
		this.assert(
			hasInk.(0, *ChaosSystem.lorenz.section(9, \z, 27).last) and: { hasInk.(0, 0, 0).not },
			"section"
		);
		hasInk = this.inkOf(
			ChaosPlot.series(ChaosSeries({ |i| (i == 31234).binaryValue }, size: 50000))
		);
		this.assert(hasInk.(0, 31234, 0.9), "one spike in a long series")
	}

	test_everySystemHasEveryPlot {
		ChaosSystem.names.do { |name|
			[
				ChaosPlot.orbit(name, 50), ChaosPlot.phase(name, 50), ChaosPlot.poincare(name, 20),
				ChaosPlot.bifurcation(name, numColumns: 8)
			].do { |plot|
				this.inkOf(plot);
				this.assertMentions(plot.title, [name.asString])
			}
		};
		[
			ChaosPlot.orbit(ChaosSystem.logistic(5)),
			ChaosPlot.cobweb(ChaosSystem.logistic(5)),
			ChaosPlot.phase(ChaosSystem.henon(3))
		].do { |plot|
			this.inkOf(plot);
			this.assertMentions(plot.title, ["runs away"])
		};
		this.inkOf(ChaosPlot.bifurcation(\logistic, \r, 5, 6, 4))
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
