// Every UGen, for the tests that all of them must pass. A new UGen joins here.
//
// inputs: names and ordinary values. make: a function of those inputs that returns signals.
// forgets: how soon after a bad input the sound is as if there had been none; nil for a chaotic
// one, which takes another course. times: the inputs that are times or frequencies. isLate: its sound
// takes a while to arrive. isDiffuse: it reverberates, so its samples differ from rate to rate.
OrbitaUGenTable {
	var <name, inputs, make, <forgets, <times, <>isLate = false, <>isDiffuse = false;

	*all {
		var series = ChaosSeries([0.2, 0.9, 0.1, 0.2], [0.02, 0.03, 0.025], [\sin, 2, \lin]);
		var panInputs = [in: 0.5, pos: 0.3, spread: 2.5, level: 0.8], path = [2, 0, 3, 1];
		var mapInputs = [r: 3.9, x0: 0.3, dur: 0.02, lo: 0.1, hi: 0.9, curve: 2, reset: 0, length: 1000];
		var map = { |rate|
			{ |r, x0, dur, lo, hi, curve, reset, length|
				MapChaos.perform(rate, ChaosSystem.logistic(r, x0), dur, lo, hi, curve, reset, length)
			}
		};
		var flowInputs = [c: 3.5, a: 0.2, x0: 0.5, freq: 30, reset: 0], oscInputs = [lock: 1, seed: 3, reset: 0];
		var flow = { |rate| { |c, a, x0, freq, reset| ChaosFlow.perform(rate, ChaosSystem.rossler(c, a, nil, x0), freq, reset) } };
		var oscillator = { |class, parameter|
			this.new(class.name, [freq: 60, parameter: parameter] ++ oscInputs, class.ar(_, _, _, _, _), times: [\freq])
		};
		var hall = SpeakerLayout.ring(4).rotate(10), roomInputs = [in: 0.5, x: 3, y: 1, z: 0.5, level: 0.8, spread: 0.2];
		var swing = [freq: 5, amp: 0.5, phase: 1, centre: 0.2];
		^[
			this.new(\RoomPan, roomInputs, { |in, x, y, z, level, spread| RoomPan.ar(hall, in, x, y, z, level, \vbap, spread, \none) }, 0.01),
			this.new(\RoomPan, roomInputs, { |in, x, y, z, level, spread|
				RoomPan.ar(hall, in, x, y, z, level, \window, spread, maxDistance: 5)
			}, 0.1).isLate_(true),
			this.new(\RoomPan, [in: 0.5, reverb: 0.3, decay: 0.1, damping: 0.5], { |in, reverb, decay, damping|
				RoomPan.ar(hall, in, 3, 1, 0, 1, \dbap, 0, \none, reverb, 100, 4, decay, damping)
			}, 0.3).isDiffuse_(true),
			this.new(\OrbitaRoomOut, roomInputs ++ [reverb: 0.3, offset: 0], { |in, x, y, z, level, spread, reverb, offset|
				OrbitaRig.capture(8, { |bus|
					bus = if(offset.isNumber) { bus } { offset * 1e4 + bus };
					OrbitaRoomOut.ar(SpeakerLayout.ambisonic(1), [in, x, y, z, level, \vbap, spread, \none, reverb, 100], bus, bus + 4)
				}).clump(4).collect(_.mean)
			}, 0.01),
			this.new(\OrbitaRoomReturn, [in: 0.5, decay: 0.1, damping: 0.5], { |in, decay, damping|
				OrbitaRig.capture(4, OrbitaRoomReturn.ar(hall, [SinOsc.ar(300) * 0.2 + (in / 10), 0, 0, in / 10], 4, decay, damping, _))
			}, 0.3).isDiffuse_(true),
			this.new(\OrbitaSwing, swing, { |freq, amp, phase, centre| OrbitaSwing.multiNew(nil, \X, K2A.ar(freq), amp, phase, centre) }, times: [\freq]),
			this.new(\PanW, panInputs ++ [offset: 0], { |in, pos, spread, level, offset|
				OrbitaRig.capture(4, { |bus|
					PanW.ar(in, pos, spread, path, level, if(offset.isNumber) { bus } { offset * 1e4 + bus })
				})
			}, 0.01),
			this.new(\PanPath, panInputs, { |in, pos, spread, level|
				PanPath.ar(4, in, pos, spread, path, level, closed: true)
			}, 0.01),
			this.new(\MapChaos, mapInputs, map.(\ar), times: [\dur]),
			this.new(\MapChaos, mapInputs ++ [pace: 1.5], { |... inputs| OrbitaLaneControls.paced(map.(\kr).valueArray(inputs), inputs.last) }, times: [\dur, \pace]),
			this.new(\Dchaos, [r: 3.9, x0: 0.3, lo: 0.1, hi: 0.9, length: 1000], { |r, x0, lo, hi, length|
				Demand.ar(this.prEvery(0.02), 0, Dchaos(ChaosSystem.logistic(r, x0), lo, hi, length))
			}),
			this.new(\ChaosFlow, flowInputs, flow.(\ar), times: [\freq]),
			this.new(\ChaosFlow, flowInputs, flow.(\kr), times: [\freq]),
			this.new(\ChaosOsc, [system: 3, freq: 60, shape: 0.2] ++ oscInputs, ChaosOsc.ar(_, _, _, _, _, _), times: [\freq]),
			this.new(\ChaosOsc, [system: 2, freq: 30, shape: 0.2] ++ oscInputs, ChaosOsc.kr(_, _, _, _, _, _), times: [\freq]),
			this.new(\ChaosBank, [system: 2, freq: 60, shape: 0.2, lock: 1, seed: 3], { |system, freq, shape, lock, seed|
				ChaosBank.ar(system, [freq, 70], shape, lock, seed)
			}, times: [\freq]),
			oscillator.(VanDerPolOsc, 1), oscillator.(ChuaOsc, 30), oscillator.(LorenzOsc, 28),
			oscillator.(RosslerOsc, 5.5), oscillator.(LotkaVolterraOsc, 0.5),
			this.new(\OrbitaSeriesGen, [reset: 0, loop: 1], { |reset, loop| series.ar(reset, loop) }),
			this.new(\OrbitaSeriesGen, [reset: 0, loop: 1, pace: 1.5], { |reset, loop, pace| OrbitaLaneControls.paced(series.kr(reset, loop), pace) }, times: [\pace]),
			this.new(\OrbitaGlide, [target: 0.7, seconds: 0.02, turn: 4, start: 0.2], OrbitaGlide.kr(_, _, _, _), 0.05, [\seconds]),
			this.new(\OrbitaBlend, [from: 0.2, to: 0.7, amount: 0.4, turn: 0], OrbitaBlend.kr(_, _, _, _), 0.01),
			this.new(\OrbitaLimiter, [in: 0.5, level: 0.8, ceiling: 1.5, offset: 0], { |in, level, ceiling, offset|
				OrbitaRig.capture(2, { |bus|
					var def = UGen.buildSynthDef;
					Out.ar(bus, SinOsc.ar([100, 150], 0, 0.2) + (in / 1e4));
					def.widthFirstUGens = def.widthFirstUGens.add(def.children.last);
					OrbitaLimiter.ar(if(offset.isNumber) { bus } { offset * 1e4 + bus }, 2, level, ceiling)
				})
			}, 1.7).isDiffuse_(true),
			this.new(\OrbitaReverb, [in: 0.5, mix: 0.5, room: 0, damp: 0.5], { |in, mix, room, damp|
				OrbitaReverb.ar(in, mix, room, damp)
			}, 0.8).isDiffuse_(true)
		]
	}

	*new { |name, inputs, make, forgets, times|
		^super.newCopyArgs(name, inputs.clump(2), make, forgets, times ? [])
	}

	inputNames { ^inputs.collect(_.first) }

	// Inside a graph. `change` gets each input's value and name, and returns what to use for it.
	signals { |change|
		^[make.valueArray(inputs.collect { |pair| if(change.isNil) { pair[1] } { change.(pair[1], pair[0]) } })].flat
	}

	// The same with only one input changed.
	signalsWith { |inputName, change|
		^this.signals { |value, each| if(each == inputName) { change.(value) } { value } }
	}

	printOn { |stream| stream << name }

	*prEvery { |seconds| ^Phasor.ar(0, 1, 0, (seconds * SampleRate.ir).round) < 0.5 }
}
