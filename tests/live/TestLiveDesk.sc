// The explorer and the thesis's Chaos_Pan on a live server.
TestLiveDesk : OrbitaLiveTest {
	test_aClickInTheExplorerPlaysAndExplainsItsSetting {
		var explorer = ChaosExplorer(\logistic, \r, 3, 3.4);
		var view = explorer.window.view.children.first, channel, pitches;
		// The click needs the diagram to have been drawn.
		OrbitaLiveRig.await({
			view.mouseDownAction.value(view, 70 + (view.bounds.width - 90 / 2), 100);
			explorer.system.notNil
		}, 60);
		this.assertClose(explorer.system.params[\r], 3.2, 0.002, "the middle");
		OrbitaLiveRig.await { explorer.report.contains("period") };
		this.assertMentions(explorer.report, ["periodic with period 2"]);
		this.assertMentions(explorer.code, [explorer.system.cs]);
		// The orbit takes 25 steps to settle.
		3.5.wait;
		channel = rig.record(1, 0.6).first;
		pitches = channel.clump(1000).collect { |part|
			(OrbitaAudio.frequency(part) * 48000).cpsmidi
		};
		[0.513, 0.7995].do { |x|
			this.assert(
				pitches.count { |pitch| absdif(pitch, x.linlin(0.3, 0.8, 55, 86)) < 0.3 } > 6,
				"% is heard in %".format(x, pitches.round(0.1))
			)
		};
		explorer.zoom(4);
		this.assertClose([explorer.diagram.from, explorer.diagram.to], [3.15, 3.25], 0.002, "zoom");
		explorer.close;
		this.assert(OrbitaLiveRig.await { rig.census[\synths] == 0 }, "closing ends the sound")
	}

	test_theThesissPanWaitsGoesAndEnds {
		var bus = Bus.audio(rig.server), source = { DC.ar(1) }.play(outbus: bus, fadeTime: 0);
		0.3.wait;
		this.assertLeavesNothing("Chaos_Pan", {
			var pan = Chaos_Pan.new(
				bus_chain: bus.index, path_choice: 0, path: [0, 1, 2], synth_fade_time: 0.1
			);
			var channels;
			this.assert(
				pan.set_source([0, 1, 1], [0.3, 0.4], [0.5], [1], [0], [1]).isKindOf(NodeProxy),
				"set_source returns the proxy"
			);
			0.6.wait;
			this.assertClose(
				rig.record(3, 0.3).collect(_.last), [0.5, 0, 0], 1e-5, "it waits at the start"
			);
			channels = rig.record(3, 1.6, { pan.go_once(1) });
			this.assertClose(channels.collect(_.peak).drop(1), 0.5, 0.01, "it passes each speaker");
			this.assertClose(channels.collect(_.last), 0, 0, "and ends")
		});
		[source, bus].do(_.free)
	}
}
