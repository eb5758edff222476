TestLiveHeadphones : OrbitaLiveTest {
	// Noise on the speaker to the left.
	scene {
		^ChaosScene(SpeakerLayout.ring(8), 0.3)
		.add(\noise, ChaosPan([2], { HPF.ar(PinkNoise.ar(0.5), 200) }).lane(\mix, 0))
	}

	// In decibels, for each quarter of a second.
	levelsOf { |channels|
		var all = OrbitaAudio.magnitude(channels);
		^Array.fill(all.size div: 12000, { |i|
			OrbitaAudio.rms(all.copyRange(i * 12000, i * 12000 + 11999)).ampdb
		})
	}

	// How much louder the left ear is at the end of a recording, in decibels.
	balanceAfter { |function|
		^rig.record(2, 0.7, function).collect { |ear| OrbitaAudio.rms(ear.keep(-9600)).ampdb }
		.reduce('-')
	}

	test_itSwitchesWithNoGapAndFollowsATracker {
		var scene = this.scene, remote = ChaosRemote(scene).start;
		rig.record(1, 0.01);
		this.assertLeavesNothing("headphones", {
			var heard, levels;
			scene.play;
			0.7.wait;
			heard = rig.record(8, 3.5, { 0.3.wait; scene.headphones = true });
			levels = this.levelsOf(heard);
			this.assertClose(levels, levels[0], 3.5, "no gap, while the head is read or after");
			this.assertClose(heard.drop(2).collect(_.last), 0, 0, "the speakers are silent");
			this.assert(this.balanceAfter > 3, "it is to the left");
			this.assert(this.balanceAfter { OrbitaOSC.send("/SceneRotator/ypr", "fff", 180, 0, 0) }
				< -3, "the field has turned round");
			this.assertClose(this.balanceAfter { OrbitaOSC.send("/orbita/head/yaw", "f", 90) }, 0,
				1, "the head faces it");
			scene.room(size: 30).headphones_(false);
			1.wait;
			this.assertClose(this.levelsOf([rig.record(3, 0.25)[2]]), levels[0], 1, "back");
			scene.free
		});
		remote.stop
	}
}
