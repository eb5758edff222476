// The processor time that sclang spends for each message of a knob, with all that it does later.
// The peer is a knob that sets a control of an Ndef.
OrbitaKnobBench {
	const numMessages = 512, interval = 0.01;
	var <name, makeSubject, turn;

	*all {
		var pan = { ChaosPan([0, 1], { Saw.ar(110, 0.1) }).play };
		var scene = {
			16.collect { ChaosRoomPan({ Saw.ar(110, 0.01) }).follow(\lorenz) }
			.inject(ChaosScene(SpeakerLayout.octagon), { |all, each, i| all.add(i, each) }).play
		};
		^[
			this.new("a number", pan, { |each, value| each.lane(\level, value) }),
			this.new("a map's parameter", pan, { |each, value|
				each.lane(\pos, ChaosSystem.logistic(3 + value), 0.2)
			}),
			this.new("a flow's parameter", pan, { |each, value|
				each.lane(\pos, ChaosSystem.lorenz(28 + (20 * value)), 2)
			}),
			this.new("a map's start", pan, { |each, value|
				each.lane(\pos, ChaosSystem.henon.with(\x0, value / 10), 0.2)
			}),
			this.new("a map's parameter, in a scene of 16", scene, { |each, value|
				each[0].lane(\level, ChaosSystem.logistic(3 + value), 0.2)
			}),
			this.new("the room's size, in a scene of 16", scene, { |each, value|
				each.room(10 + (20 * value))
			})
		]
	}

	*new { |name, makeSubject, turn| ^super.newCopyArgs("knob:" + name, makeSubject, turn) }

	report {
		var rig = OrbitaLiveRig { |options| options.memSize = 65536 };
		var subject = makeSubject.value, proxy = NodeProxy(rig.server), ours, peer;
		proxy.source = { |value| DC.ar(0) * value };
		ours = this.prMeasure { |value| turn.value(subject, value) };
		peer = this.prMeasure { |value| proxy.set(\value, value) };
		subject.free;
		rig.quit;
		^"% ms a message (ratio % to the peer's % ms)"
		.format(ours.round(0.01), (ours / peer).round(0.1), peer.round(0.01))
	}

	prMeasure { |knob|
		var start;
		knob.value(0.5);
		1.5.wait;
		start = this.prMilliseconds;
		numMessages.do { |i|
			knob.value(i.fold(0, 127) / 127);
			interval.wait
		};
		1.5.wait;
		^(this.prMilliseconds - start) / numMessages
	}

	// Of all sclang's threads. Linux counts them in hundredths of a second.
	prMilliseconds {
		var words = File.use("/proc/self/stat", "r", _.getLine).split($ );
		^words[13..14].sum(_.asInteger) * 10
	}
}
