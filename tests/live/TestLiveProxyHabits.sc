// Each of our sources plays on a channel beside a NodeProxy, and all get the same calls.
TestLiveProxyHabits : OrbitaLiveTest {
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

	dismiss { |things|
		things.do(_.clear(0.02));
		0.4.wait
	}

	// Returns the channels from when the first call is heard. They are `gap` seconds apart.
	play { |numChannels, gap, calls|
		var sound = rig.record(numChannels, calls.size * gap + 0.4, {
			calls.do { |call|
				call.value;
				gap.wait
			}
		});
		var start = (sound[0] - sound[0][0]).detectIndex { |value| value.abs > 1e-4 };
		^sound.collect(_.drop(start - 480))
	}

	// At so many seconds after the first call.
	assertValues { |sound, seconds, expected, message, within = 1e-3|
		this.assertClose(sound.collect(_[(seconds + 0.01 * 48000).asInteger]), expected, within,
			message)
	}

	test_valuesAreAsPromptAsAProxysWhateverTheFadeAndTheQuant {
		var cast = this.cast, all = cast.keep(5), sound;
		var lfo = NodeProxy(rig.server).source_({ DC.kr(0.1) });
		all[1..3].do(_.quant_(64));
		all.do(_.fadeTime_(0.2));
		0.1.wait;
		sound = this.play(5, 0.3, [
			{ all.do(_.set(\height, 0.5)) }, { all.do(_.xset(\height, 0.75)) },
			{ all.do(_.set(\height, 0.125)) }, { all.do(_.unset(\height)) },
			{ all[1..3].do(_.quant_(nil)); all.do(_.map(\height, lfo)) },
			{ all.do(_.set(\height, 0.5)) }, { all.do(_.vol_(0.5)) },
			{ all.do(_.vol_(1)).do(_.fadeTime_(0.02)) },
			{ all.keep(4).do(_.source_({ |height = 0| K2A.ar(height) * 0.25 }));
				all[4].source = this.pan(0).source_({ |height = 0| K2A.ar(height) * 0.25 }) }
		]);
		this.assertValues(sound, -0.005, 0.25, "before set");
		this.assertValues(sound, 0.006, 0.5, "set");
		this.assertValues(sound[1..3], 0.4, 0.625, "half-way through xset", 0.03);
		[0.58 -> 0.75, 0.608 -> 0.125, 0.95 -> 0.25, 1.48 -> 0.1, 1.508 -> 0.5, 2.05 -> 0.25,
			2.65 -> 0.125].do { |pair| this.assertValues(sound, pair.key, pair.value, pair) };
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
		sound = this.play(15, 0.8, [{
			all.do { |each, i| each.perform(if(i == 0) { \release } { selectors.wrapAt(i) }, 0.6) };
			last.stop(20).free(0.6)
		}]);
		this.assertValues(sound, 0.1, 0.23, "it has hardly begun", 0.025);
		this.assertValues(sound, 0.3, 0.14, "half-way", 0.045);
		this.assertValues(sound, 0.65, 0, "it is over");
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
		sound = this.play(5, 0.5, [{
			proxies.do { |proxy, i|
				proxy[2] = if(i == 3) { steps.(\level, heights * 4) } { steps.(\height, heights) }
			}
		}]);
		[0.005 -> 0.5, 0.096 -> 0.5, 0.106 -> 0.125, 0.117 -> 0.125, 0.126 -> 0.75, 0.295 -> 0.75,
			0.306 -> 0.375].do { |pair| this.assertValues(sound, pair.key, pair.value, pair) };
		this.dismiss(proxies);
		this.assertEquals(moving.get(\height), wobble, "the pan has its own lane back")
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
