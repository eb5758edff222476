// The layouts that have tripped other panners.
OrbitaHalls {
	*all {
		var scattered = Array.fill(21, { |i|
			[i * 137.5, #[0, 3, 18, 19, 41][i % 5] + (i div: 20 * 90), 1.5 + (i * 0.77 % 3.4)]
		});
		^(
			single: SpeakerLayout.ring(1),
			opposite: SpeakerLayout.ring(2),
			stereo: SpeakerLayout.stereo,
			ring: SpeakerLayout.ring(8),
			uneven: SpeakerLayout.polar(#[0, 30, -30, 100, -100, 135, -135]),
			arc: SpeakerLayout.arc(5, 88, -88),
			upright: SpeakerLayout.halfCircle(5).rotate(20),
			tilted: SpeakerLayout.ring(6).tilt(25),
			raised: SpeakerLayout.ring(6).translate(0, 0, 1),
			box: SpeakerLayout.prism(4).rotate(45).translate(0, 0, -1),
			cinema: SpeakerLayout.surround714,
			wall: SpeakerLayout([[4], [-2, 0, 2], [0, 1.5, 3]].allTuples),
			high: SpeakerLayout.dome([8, 5], 2, [20, 55]),
			rough: SpeakerLayout.polar(scattered)
		)
	}
}
