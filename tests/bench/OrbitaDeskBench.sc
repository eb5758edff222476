// Times series and diagrams in sclang. The peer is a plain loop that collects a million points of
// the logistic map.
OrbitaDeskBench {
	const rounds = 3, million = 1000000;
	var <name, measure;

	*all {
		var orbit = { |size| ChaosSeries(ChaosSystem.logistic, size: size) };
		var path = PathName.tmp +/+ "bench.csv";
		var doubling = ChaosLSystem((a: "ab", b: "ba"), "a", (a: 1, b: 2));
		^[
			this.series("from a map", { |size| size }, orbit),
			this.series("rotate", orbit, _.rotate(1.2)),
			this.series("modulate by a series", orbit, { |series| series.modulate(series) }),
			this.series("spline", { |size| orbit.(size div: 8) }, _.spline(8)),
			this.series("ChaosLSystem", { |size| size.log2.round }, doubling.series(_)),
			this.series("ChaosAutomaton", { |size| size }, ChaosAutomaton().series(_)),
			this.series("ChaosMarkov, learnt and walked", orbit, { |series|
				ChaosMarkov(series, 2).series
			}),
			this.series("write CSV", orbit, _.write(path)),
			this.series("read CSV", { |size| orbit.(size).write(path); path }, ChaosSeries.read(_))
		] ++ #[logistic, sine, lorenz, chuaClassic].collect(this.diagram(_))
			++ [this.monitor, this.startUp, this.building]
	}

	// `prepare` makes the function's argument from a number of points.
	*series { |name, prepare, function|
		^super.newCopyArgs("series:" + name, {
			var times = [million div: 10, million].collect { |size|
				var argument = prepare.value(size);
				this.prFastest { function.value(argument) }
			};
			"% for a million points, which is % times as long as for a tenth".format(
				this.prAgainstPeer(times[1]), (times[1] / times[0]).round(0.1)
			)
		})
	}

	// From the call until the picture is there, while a Routine notes how long it is kept waiting.
	*diagram { |system|
		^super.newCopyArgs("diagram: %, 600 columns".format(system), {
			var longest = 0;
			var time = this.prFastest {
				var isDone = false, before = Main.elapsedTime;
				ChaosPlot.bifurcation(system)
					.write(PathName.tmp +/+ "bench.png", action: { isDone = true });
				while { isDone.not } {
					0.001.wait;
					longest = max(longest, Main.elapsedTime - before);
					before = Main.elapsedTime
				}
			};
			"%; the interpreter is busy for at most % ms at a time".format(
				this.prAgainstPeer(time), (longest * 1000).round.asInteger
			)
		})
	}

	// The peer is SuperCollider's library alone, with any extensions that the system has.
	*startUp {
		^super.newCopyArgs("language: starting sclang", {
			var folder = OrbitaScratch.new, script = folder.pathFor("quit.scd");
			var conf = folder.pathFor("conf.yaml"), times;
			var files = OrbitaPlugin.root +/+ "sc-classes";
			File.use(script, "w", _.write("0.exit"));
			times = Array.fill(5, {
				[[files], this.prFirstTenth, []].collect { |included|
					File.use(conf, "w", _.write("includePaths: %\n".format(included.cs)));
					{
						OrbitaShell.run(
							"env", "XDG_DATA_HOME=" ++ script.dirname, "sclang", "-l", conf, script
						)
					}.bench(false)
				}
			}).flop.collect(_.minItem);
			folder.delete;
			"% s with Orbita, % s with a tenth of its classes, and % s without (ratio %)".format(
				*(times ++ (times[0] / times[2])).round(0.01)
			)
		})
	}

	// These two folders need no other, and hold about a tenth of the lines.
	*prFirstTenth { ^#["base", "ugens"].collect(OrbitaPlugin.root +/+ "sc-classes" +/+ _) }

	// The layout with its triangles, the sources, and all their SynthDefs.
	*building {
		^super.newCopyArgs("language: building a scene", {
			var times = #[[128, 128], [13, 16]].collect { |sizes|
				this.prFastest {
					OrbitaScoreBuilder.dryRun([OrbitaSceneBench.scene(*sizes)], 1)
				}
			};
			"% for 128 sources on 128 speakers, and % s for 13 on 16".format(
				this.prAgainstPeer(times[0]), times[1].round(0.01)
			)
		})
	}

	// The peer is the time that a frame has.
	*monitor {
		^super.newCopyArgs("monitor: 32 sources on 32 speakers, live", {
			var rig = OrbitaLiveRig(_.memSize_(65536));
			var scene = ChaosScene(SpeakerLayout.ring(32)), monitor, time, frames;
			32.do { |i| scene.add(i, ChaosRoomPan({ DC.ar(0.01) }).follow(\lorenz, i / 8 + 2)) };
			monitor = scene.play.monitor;
			3.wait;
			frames = monitor.numFrames;
			5.wait;
			frames = monitor.numFrames - frames / 5;
			time = this.prFastest { 20.do { monitor.refresh } } / 20;
			monitor.close;
			rig.quit;
			"% frames a second; "
				"a frame keeps the interpreter for % ms (ratio % to the 30 ms between frames)"
				.format(frames, (time * 1000).round(0.1), (time / 0.03).round(0.01))
		})
	}

	report { ^measure.value }

	*prFastest { |function| ^Array.fill(rounds, { function.bench(false) }).minItem }

	*prAgainstPeer { |time|
		var peer = this.prFastest { var x = 0.3; Array.fill(million, { x = 3.9 * x * (1 - x) }) };
		^"% s (ratio % to the peer's % s)"
			.format(time.round(0.1), (time / peer).round.asInteger, peer.round(0.001))
	}
}
