// Each of our sources plays on a channel beside a NodeProxy, and all get the same calls.
TestLiveProxyHabits : OrbitaLiveTest {
	// The calls keep their times even if the interpreter is half as much behind.
	const latency = 0.4;

	sound { ^{ |height = 0.25| K2A.ar(height) } }
	pan { |channel| ^ChaosPan([channel], this.sound, 0.02).lane(\mix, 0) }

	proxyOn { |channel, source|
		^NodeProxy.audio(rig.server, 1).source_(source ? this.sound).play(channel, 1)
	}

	// A NodeProxy, a pan, a ChaosDef, a pan in a scene, a pan in a NodeProxy, and the scene.
	cast {
		var def = ChaosDef(\habit, [2], this.sound, 0.02).lane(\mix, 0), inner = this.pan(3);
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.02).aligns_(false).add(\a, inner).play;
		var all = [this.proxyOn(0), this.pan(1).play, def.play, inner];
		all = all.add(this.proxyOn(4, this.pan(0)));
		0.6.wait;
		^all ++ [scene]
	}

	// Records until so many seconds after the call is heard.
	hear { |numChannels, seconds, call|
		var sound = rig.record(numChannels, latency + seconds + 0.05, {
			rig.server.latency = latency;
			call.value
		});
		rig.server.latency = 0.2;
		^sound
	}

	// The seconds at which a channel comes to each of the values in turn. NaN stands for never.
	timesOf { |channel, values|
		var at = 0;
		^values.collect { |value|
			while { at < channel.size and: { channel[at].absdif(value) > 1e-3 } } { at = at + 1 };
			if(at < channel.size) { at / 48000 } { 0 / 0 }
		}
	}

	// The first channel is the NodeProxy's.
	assertInStep { |sound, values, within, message|
		var times = sound.collect(this.timesOf(_, values));
		times.drop(1).do { |each, i|
			this.assertClose(each, times[0], within, "%, channel %".format(message, i + 1))
		}
	}

	assertAllHold { |channels, value, message|
		this.assertComesTo({ rig.levels(channels.maxItem + 1)[channels] }, value, 1e-4, message)
	}

	test_valuesAreAsPromptAsAProxysWhateverTheFadeAndTheQuant {
		var lfo = NodeProxy(rig.server).source_({ DC.kr(0.1) }), cast = this.cast;
		var all = cast.keep(5), quieter = { |height = 0| K2A.ar(height) * 0.25 }, sound;
		all[1..3].do(_.quant_(64));
		all.do(_.fadeTime_(0.2));
		this.assertInStep(this.hear(5, 0.2, {
			#[0.5, 0.125, 0.5].do { |value| all.do(_.set(\height, value)); 0.01.wait }
		}), #[0.5, 0.125, 0.5], 0.003, "set");
		this.hear(5, 0.4, { all.do(_.xset(\height, 0.75)) }).drop(1).do { |channel|
			// A quarter and three quarters of half a cosine are a third of its time apart.
			var times = this.timesOf(channel, #[0.5625, 0.6875]);
			this.assertClose(times[1] - times[0], 0.2 / 3, 0.005, "xset")
		};
		// A NodeProxy's synth itself keeps its value until it is started again.
		all.do(_.unset(\height));
		this.assertAllHold((1..4), 0.25, "unset");
		all[1..3].do(_.quant_(nil));
		all.do(_.map(\height, lfo));
		this.assertAllHold((0..4), 0.1, "map");
		sound = this.hear(5, 0.1, { all.do(_.set(\height, 0.5)) });
		this.assertInStep(sound, #[0.5], 0.003, "set in place of a mapping");
		all.do(_.vol_(0.5));
		this.assertAllHold((0..4), 0.25, "vol");
		all.keep(4).do(_.source_(quieter));
		all[4].source = this.pan(0).source_(quieter);
		this.assertAllHold((0..4), 0.0625, "another sound has the same value");
		this.dismiss(cast ++ [lfo])
	}

	test_everyWayToStopTakesItsTime {
		var selectors = #[stop, release, end, free, clear], sound, last;
		var scene = ChaosScene(SpeakerLayout.ring(16), 0.02).aligns_(false), all;
		var room = ChaosRoomPan(this.sound).directOut_(12).lane(\reverb, 0).doppler_(\none);
		var far = ChaosScene(SpeakerLayout.stereo).bus_(20).add(\a, room).play;
		var whole = ChaosScene(SpeakerLayout.ring(16)).aligns_(false).add(\a, this.pan(13)).play;
		all = [this.proxyOn(0)] ++ (1..5).collect { |i| this.pan(i).play }
		++ (6..10).collect { |i| scene.add(i, this.pan(i))[i] };
		all = all ++ [ChaosDef(\habit, [11], this.sound).lane(\mix, 0).play, room, whole];
		last = this.pan(14).play;
		scene.play;
		0.9.wait;
		sound = this.hear(15, 0.9, {
			all[0].release(0.6);
			all[1..12].do { |each, i| each.perform(selectors.wrapAt(i), 0.6) };
			whole.end(0.6);
			last.stop(20).free(0.6)
		});
		sound.do { |channel, i|
			var times = this.timesOf(channel, #[0.1875, 0.0625]);
			this.assertClose(times[1] - times[0], 0.25, 0.06, "the middle of fade %".format(i))
		};
		this.assertClose(sound.collect(_.last), 0, 1e-4, "it is over");
		this.assertEquals(all.drop(1).count(_.isPlaying), 0, "none is playing");
		all[6].play;
		this.assert(scene.sourceIsPlaying(6) and: all[6].isPlaying, "it is back in its scene");
		this.dismiss(all ++ [scene, far])
	}

	test_theRoleSetReachesControlsAndLanesOnTime {
		var steps = { |key, values|
			\set -> Pbind(key, Pseq(values), \dur, Pseq([0.1, 0.02, 0.08], inf), \lag, 0.01)
		};
		var heights = [0.5, 0.125, 0.75, Rest(), 0.375], sound, scene;
		var wobble = ChaosSeries([0.25, 0.25], 1), moving = this.pan(0).lane(\height, wobble);
		var proxies = [nil, this.pan(0), moving, this.pan(0)].collect { |source, i|
			this.proxyOn(i, source)
		};
		scene = ChaosScene(SpeakerLayout.stereo).aligns_(false).add(\a, this.pan(0));
		proxies = proxies.add(NodeProxy(rig.server).source_(scene).play(4));
		0.7.wait;
		sound = this.hear(5, 0.5, {
			proxies.do { |proxy, i|
				proxy[2] = if(i == 3) { steps.(\level, heights * 4) } { steps.(\height, heights) }
			}
		});
		this.assertInStep(sound, heights.reject(_.isRest), 0.004, "each value");
		this.dismiss(proxies);
		this.assertEquals(moving.get(\height), wobble, "the pan has its own lane back")
	}

	test_aBusIsMappedAndAPauseKeepsThePlace {
		var bus = Bus.control(rig.server).set(0.5), ramp = ChaosSeries([0, 1], 10), time;
		var pans = [this.pan(0).map(\height, bus), this.pan(1).set(\height, bus.asMap)].do(_.play);
		var slow = this.pan(2).lane(\height, ramp).play(3);
		this.assertAllHold(#[0, 1], 0.5, "a Bus");
		OrbitaLiveRig.await { slow.elapsedTime.notNil };
		time = slow.elapsedTime;
		slow.pause;
		this.assertAllHold(#[2], 0, "paused");
		this.assertClose(this.hear(3, 0.8, { slow.resume })[2].detect(_ > (time / 10 - 0.001)) ? 0,
			time / 10, 0.01, "it goes on from there");
		this.end(slow, bus, *pans)
	}

	test_aTriggerFiresEachTimeAndManySetsLeaveNothing {
		var pan = ChaosPan([0], { |t_go, height| K2A.ar(PulseCount.kr(t_go) / 8 + height) });
		rig.record(1, 0.01);
		this.assertLeavesNothing("all is given back", {
			pan.lane(\mix, 0).play;
			0.4.wait;
			3.do { pan.set(\t_go, 1); 0.02.wait };
			200.do { |i| pan.set(\height, i / 1000) };
			pan.set(\pos, 1, \height, 0.125);
			0.3.wait;
			this.assertClose(rig.record(1, 0.01)[0].last, 0.5, 1e-5, "three triggers");
			this.end(pan)
		})
	}
}
