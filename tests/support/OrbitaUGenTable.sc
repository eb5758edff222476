// Every UGen, for the tests that all of them must pass. A new UGen joins here.
//
// inputs: names and ordinary values.
// make: a function of those inputs that returns signals.
// forgets: how soon after a bad input the sound is as if there had been none. It is nil for a
//     chaotic UGen, which takes another course.
// times: the inputs that are times or frequencies.
// isLate: its sound takes a while to arrive.
// isDiffuse: it reverberates, so its samples differ from rate to rate.
OrbitaUGenTable {
	var <name, inputs, make, <forgets, <times, <>isLate = false, <>isDiffuse = false;

	// Through OrbitaCallback, as the rows keep their functions.
	*all {
		var groups = #[
			prRooms, prRoomParts, prDecoders, prHeadphones,
			prPanners, prMaps, prTypedMaps,
			prFlows, prTypedFlows, prOscillators, prHelpers, prRecordings
		];
		^groups.collect { |selector| OrbitaCallback.call(this, selector) }.flatten
	}

	*new { |name, inputs, make, forgets, times|
		^super.newCopyArgs(name, inputs.clump(2), make, forgets, times ? [])
	}

	inputNames { ^inputs.collect(_.first) }

	numChannels {
		var count;
		OrbitaRig.nextBus = 0;
		SynthDef(\count, { count = this.signals.size });
		^count
	}

	// Inside a graph. `change` gets each input's value and name, and returns what to use for it.
	signals { |change|
		var values = inputs.collect { |pair|
			if(change.isNil) { pair[1] } { change.(pair[1], pair[0]) }
		};
		^[make.valueArray(values)].flat
	}

	// The same with only one input changed.
	signalsWith { |inputName, change|
		^this.signals { |value, each| if(each == inputName) { change.(value) } { value } }
	}

	printOn { |stream| stream << name }

	*prRooms {
		var hall = this.prHall, inputs = this.prRoomInputs;
		var reverbInputs = [in: 0.5, reverb: 0.3, decay: 0.1, damping: 0.5];
		^[
			this.new(\RoomPan, inputs, { |in, x, y, z, level, spread|
				RoomPan.ar(hall, in, x, y, z, level, \vbap, spread, \none)
			}, 0.01),
			this.new(\RoomPan, inputs, { |in, x, y, z, level, spread|
				RoomPan.ar(hall, in, x, y, z, level, \window, spread, maxDistance: 5)
			}, 0.1).isLate_(true),
			this.new(\RoomPan, reverbInputs, { |in, reverb, decay, damping|
				RoomPan.ar(hall, in, 3, 1, 0, 1, \dbap, 0, \none, reverb, 100, 4, decay, damping)
			}, 0.3).isDiffuse_(true)
		]
	}

	*prRoomParts {
		var hall = this.prHall, outInputs = this.prRoomInputs ++ [reverb: 0.3, offset: 0];
		var returnInputs = [in: 0.5, decay: 0.1, damping: 0.5];
		var swingInputs = [freq: 5, amp: 0.5, phase: 1, centre: 0.2];
		^[
			this.new(\OrbitaRoomOut, outInputs, { |in, x, y, z, level, spread, reverb, offset|
				var arguments = [in, x, y, z, level, \vbap, spread, \none, reverb, 100];
				OrbitaRig.capture(8, { |bus|
					bus = this.prMoved(bus, offset);
					OrbitaRoomOut.ar(SpeakerLayout.ambisonic(1), arguments, bus, bus + 4)
				}).clump(4).collect(_.mean)
			}, 0.01),
			this.new(\OrbitaRoomReturn, returnInputs, { |in, decay, damping|
				OrbitaRig.capture(4, { |bus|
					var sends = [SinOsc.ar(300) * 0.2 + (in / 10), 0, 0, in / 10];
					OrbitaRoomReturn.ar(hall, sends, 4, decay, damping, bus)
				})
			}, 0.3).isDiffuse_(true),
			this.new(\OrbitaSwing, swingInputs, { |freq, amp, phase, centre|
				OrbitaSwing.multiNew(nil, \X, K2A.ar(freq), amp, phase, centre)
			}, times: [\freq])
		]
	}

	*prDecoders {
		var hall = this.prHall, fieldInputs = [w: 0.5, y: 0.2, z: 0.1, x: 0.3];
		var bedInputs = [in: 0.5, azimuth: 40, level: 0.8, reverb: 0.3, offset: 0];
		var uneven = SpeakerLayout([[2, 1], [-1, 1], [-1, -2]], gains: [1, 0.5, 0.8]);
		^[
			this.new(\RoomDecode, fieldInputs, { |... field| RoomDecode.ar(hall, field) }, 0.01),
			this.new(\RoomDecode, fieldInputs, { |... field| RoomDecode.ar(uneven, field) }, 0.02)
		] ++ [SpeakerLayout.quad, SpeakerLayout.ambisonic(1)].collect { |origin|
			this.new(\OrbitaBedOut, bedInputs, { |in, azimuth, level, reverb, offset|
				OrbitaRig.capture(8, { |bus|
					bus = this.prMoved(bus, offset);
					OrbitaBedOut.ar(hall, origin, azimuth, level, reverb, bus, bus + 4, nil,
						[in, 0.2, 0, 0.1])
				}).clump(2).collect(_.mean)
			}, 0.01)
		}
	}

	*prHeadphones {
		var inputs = [in: 0.5, yaw: 40, pitch: 10, roll: -20];
		^[
			this.new(\RoomBinaural, inputs, { |in, yaw, pitch, roll|
				RoomBinaural.ar([in, 0.2, 0, 0.1], nil, yaw, pitch, roll)
			}, 0.1),
			this.new(\OrbitaBinaural, inputs ++ [offset: 0], { |in, yaw, pitch, roll, offset|
				var first = OrbitaRig.nextBus;
				OrbitaRig.capture(4, { |bus| Out.ar(bus, K2A.ar([in, 0.2, 0, 0.1])) });
				OrbitaBinaural.ar(this.prMoved(first, offset), 1, nil, yaw, pitch, roll).keep(2)
			}, 0.1)
		]
	}

	*prPanners {
		var inputs = [in: 0.5, pos: 0.3, spread: 2.5, level: 0.8], path = [2, 0, 3, 1];
		^[
			this.new(\PanW, inputs ++ [offset: 0], { |in, pos, spread, level, offset|
				OrbitaRig.capture(4, { |bus|
					PanW.ar(in, pos, spread, path, level, this.prMoved(bus, offset))
				})
			}, 0.01),
			this.new(\PanPath, inputs, { |in, pos, spread, level|
				PanPath.ar(4, in, pos, spread, path, level, closed: true)
			}, 0.01)
		]
	}

	*prMaps {
		var inputs = [
			r: 3.9, x0: 0.3, dur: 0.02, lo: 0.1, hi: 0.9, curve: 2, reset: 0, length: 1000
		];
		var demandInputs = [r: 3.9, x0: 0.3, lo: 0.1, hi: 0.9, length: 1000];
		var map = { |rate|
			{ |r, x0, dur, lo, hi, curve, reset, length|
				var system = ChaosSystem.logistic(r, x0);
				MapChaos.perform(rate, system, dur, lo, hi, curve, reset, length)
			}
		};
		^[
			this.new(\MapChaos, inputs, map.(\ar), times: [\dur]),
			this.new(\MapChaos, inputs ++ [pace: 1.5], { |... values|
				OrbitaLaneControls.paced(map.(\kr).valueArray(values), values.last)
			}, times: [\dur, \pace]),
			this.new(\Dchaos, demandInputs, { |r, x0, lo, hi, length|
				var system = ChaosSystem.logistic(r, x0);
				Demand.ar(this.prEvery(0.02), 0, Dchaos(system, lo, hi, length))
			})
		]
	}

	*prTypedMaps {
		var inputs = [r: 3.9, x0: 0.3];
		var system = { |r, x0| ChaosSystem.map("x' = r*x*(1 - x); y' = x", [x0, 0], (r: r)) };
		^[
			this.new(\MapChaos, inputs ++ [reset: 0], { |r, x0, reset|
				MapChaos.ar(system.(r, x0), 0.02, 0.1, 0.9, 2, reset)
			}),
			this.new(\Dchaos, inputs, { |r, x0|
				Demand.ar(this.prEvery(0.02), 0, Dchaos(system.(r, x0), 0.1, 0.9))
			})
		]
	}

	*prFlows {
		var inputs = [c: 3.5, a: 0.2, x0: 0.5, freq: 30, reset: 0];
		^#[ar, kr].collect { |rate|
			this.new(\ChaosFlow, inputs, { |c, a, x0, freq, reset|
				ChaosFlow.perform(rate, ChaosSystem.rossler(c, a, nil, x0), freq, reset)
			}, times: [\freq])
		}
	}

	*prTypedFlows {
		var text = "x' = -y - z; y' = x + 0.2y; z' = 0.2 + z*(x - c)";
		^[
			this.new(\ChaosFlow, [c: 3.5, x0: 0.5, freq: 30, reset: 0], { |c, x0, freq, reset|
				ChaosFlow.ar(ChaosSystem.flow(text, [x0, -6, 0.03], (c: c)), freq, reset)
			}, times: [\freq])
		]
	}

	*prOscillators {
		var shared = [lock: 1, seed: 3, reset: 0];
		var audioInputs = [system: 3, freq: 60, shape: 0.2] ++ shared;
		var controlInputs = [system: 2, freq: 30, shape: 0.2] ++ shared;
		var flowInputs = [c: 3.5, x0: 0.5, freq: 60, shape: 0.4] ++ shared;
		var bankInputs = [system: 2, freq: 60, shape: 0.2, lock: 1, seed: 3];
		var oscillator = { |class, parameter|
			var inputs = [freq: 60, parameter: parameter] ++ shared;
			this.new(class.name, inputs, class.ar(_, _, _, _, _), times: [\freq])
		};
		^[
			this.new(\ChaosOsc, audioInputs, ChaosOsc.ar(_, _, _, _, _, _), times: [\freq]),
			this.new(\ChaosOsc, controlInputs, ChaosOsc.kr(_, _, _, _, _, _), times: [\freq]),
			this.new(\OrbitaFlowOsc, flowInputs, { |c, x0, freq, shape, lock, seed, reset|
				ChaosOsc.ar(ChaosSystem.rossler(c, nil, nil, x0), freq, shape, lock, seed, reset)
			}, times: [\freq]),
			this.new(\ChaosLFO, audioInputs, ChaosLFO.ar(_, _, _, _, _, _), times: [\freq]),
			this.new(\ChaosLFO, controlInputs, ChaosLFO.kr(_, _, _, _, _, _), times: [\freq]),
			this.new(\ChaosBank, bankInputs, { |system, freq, shape, lock, seed|
				ChaosBank.ar(system, [freq, 70], shape, lock, seed)
			}, times: [\freq]),
			oscillator.(VanDerPolOsc, 1), oscillator.(ChuaOsc, 30), oscillator.(LorenzOsc, 28),
			oscillator.(RosslerOsc, 5.5), oscillator.(LotkaVolterraOsc, 0.5)
		]
	}

	// The UGens that Orbita's own graphs use.
	*prHelpers {
		var series = ChaosSeries([0.2, 0.9, 0.1, 0.2], [0.02, 0.03, 0.025], [\sin, 2, \lin]);
		var seriesInputs = [reset: 0, loop: 1];
		var glideInputs = [target: 0.7, seconds: 0.02, turn: 4, start: 0.2];
		var blendInputs = [from: 0.2, to: 0.7, amount: 0.4, turn: 0];
		var limiterInputs = [in: 0.5, level: 0.8, ceiling: 1.5, offset: 0];
		var reverbInputs = [in: 0.5, mix: 0.5, room: 0, damp: 0.5];
		^[
			this.new(\OrbitaSeriesGen, seriesInputs, { |reset, loop| series.ar(reset, loop) }),
			this.new(\OrbitaSeriesGen, seriesInputs ++ [pace: 1.5], { |reset, loop, pace|
				OrbitaLaneControls.paced(series.kr(reset, loop), pace)
			}, times: [\pace]),
			this.new(\OrbitaGlide, glideInputs, OrbitaGlide.kr(_, _, _, _), 0.05, [\seconds]),
			this.new(\OrbitaBlend, blendInputs, OrbitaBlend.kr(_, _, _, _), 0.01),
			this.new(\OrbitaLimiter, limiterInputs, { |in, level, ceiling, offset|
				OrbitaRig.capture(2, { |bus|
					var def = UGen.buildSynthDef;
					Out.ar(bus, SinOsc.ar([100, 150], 0, 0.2) + (in / 1e4));
					def.widthFirstUGens = def.widthFirstUGens.add(def.children.last);
					OrbitaLimiter.ar(this.prMoved(bus, offset), 2, level, ceiling)
				})
			}, 1.7).isDiffuse_(true),
			this.new(\OrbitaReverb, reverbInputs, { |in, mix, room, damp|
				OrbitaReverb.ar(in, mix, room, damp)
			}, 0.8).isDiffuse_(true)
		]
	}

	// One is converted upwards and one downwards.
	*prRecordings {
		^#[[8000, 40], [64000, 160]].collect { |pair|
			this.new(\OrbitaPlayBuf, [loop: 1, start: 0.001], { |loop, start|
				var cycle = Array.fill(pair[1], { |i| cos(2pi * i / pair[1]) / 2 });
				OrbitaPlayBuf.ar(1, LocalBuf.newFrom(cycle), loop, start, pair[0])
			}, 0.01)
		}
	}

	*prHall { ^SpeakerLayout.ring(4).rotate(10) }

	*prRoomInputs { ^[in: 0.5, x: 3, y: 1, z: 0.5, level: 0.8, spread: 0.2] }

	// A signal for an offset takes the bus far away, unless it is 0.
	*prMoved { |bus, offset| ^if(offset.isNumber) { bus } { offset * 1e4 + bus } }

	*prEvery { |seconds| ^Phasor.ar(0, 1, 0, (seconds * SampleRate.ir).round) < 0.5 }
}
