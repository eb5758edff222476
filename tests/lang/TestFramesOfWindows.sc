// Layouts, plots and windows keep no function whose maker's caller may have been freed. Each is
// made from inside a block, as that is the caller which sclang frees.
TestFramesOfWindows : OrbitaTest {
	assertSafe { |function| this.assertEquals(OrbitaFrames.unsafeAfter(function), []) }

	everyPlot {
		^[
			[\orbit, \henon, 20],
			[\cobweb, \logistic, 20],
			[\phase, \lorenz, 20],
			[\poincare, \rossler, 5],
			[\poincare, \henon, 20],
			[\bifurcation, \logistic, \r, 3, 4, 8],
			[\series, ChaosSeries([0, 1, 0.5], [1, 2])],
			[\layout, SpeakerLayout.surround51, [[1, 0, 0], [0, 1, 1]]],
			[\lissajous, SpeakerLayout.quad]
		].collect { |call| ChaosPlot.performList(call.first, call.drop(1)) }
	}

	redraw { |window|
		window.refresh;
		0.05.wait
	}

	test_theSearchFindsAWindowThatWasMadePlainly {
		var windows;
		var unsafe = OrbitaFrames.unsafeAfter { windows = ["plain"].collect(Window(_)) };
		this.assertEquals(unsafe, ["Window:initWindow"]);
		windows.do(_.close)
	}

	test_layoutsWithAllThatTheyCache {
		this.assertSafe {
			[SpeakerLayout.dome, SpeakerLayout.surround51.rotate(10)].collect { |layout|
				layout.positionOf(0);
				[layout, layout.matrix, layout.hallTable(true), layout.checkPattern]
			}
		}
	}

	test_layoutsFromFiles {
		this.assertSafe {
			TestLayoutFiles.samples.values.collect { |text|
				SpeakerLayout.read(this.writeText("hall.txt", text))
			}
		}
	}

	test_aLayoutLetsGoOfTheSynthDefsThatUsedIt {
		var layout = SpeakerLayout.quad;
		this.assertSafe {
			// In this SynthDef, `<>` leaves a function that is not safe to keep.
			[{ LissajousPan.ar(layout, DC.ar(1)) }].do { |graph|
				SynthDef(\room, { Out.ar(0, layout.align(graph.value)) })
				.metadata_((unsafe: graph <> graph))
			};
			layout
		}
	}

	test_plotsBeforeAndAfterTheyAreWritten {
		var plots;
		this.assertSafe { plots = this.everyPlot };
		this.assertSafe { plots.do(_.write(this.temp("plot.png"))) }
	}

	test_aPlotThatIsWrittenInTheBackground {
		var written;
		this.assertSafe {
			[\tent].collect { |name|
				ChaosPlot.bifurcation(name, numColumns: 8)
				.write(this.temp("late.png"), action: { |path| written = path })
			}
		};
		this.assert(OrbitaLiveRig.await({ written.notNil }, 60), "it is written")
	}

	test_theWindowsOfPlots {
		var windows;
		this.assertSafe {
			windows = this.everyPlot.collect(_.front) ++ [SpeakerLayout.dome].collect(_.plot)
		};
		this.assertSafe {
			0.2.wait;
			windows.do(this.redraw(_))
		};
		windows.do(_.close)
	}

	test_theExplorerAfterClicksAndRedraws {
		var explorer, views;
		this.assertSafe { explorer = [\logistic].collect(ChaosExplorer(_, \r, 3, 3.4)).first };
		views = explorer.window.view.children;
		this.assertSafe {
			OrbitaLiveRig.await({
				this.redraw(explorer.window);
				views.first.mouseDown(400, 100, 0);
				explorer.system.notNil
			}, 60)
		};
		this.assert(explorer.system.notNil, "the click selects a setting");
		this.assertSafe {
			views.select(_.isKindOf(Button)).do { |button|
				button.doAction;
				this.redraw(explorer.window)
			};
			[3.3].do(explorer.select(_))
		};
		this.assertEquals([explorer.diagram.from, explorer.diagram.to], [3, 3.4], "whole again");
		explorer.close
	}
}
