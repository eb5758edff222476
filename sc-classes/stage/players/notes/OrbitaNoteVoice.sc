// The instrument of ChaosNotes that have vibrato or tremolo, which the default one lacks.
OrbitaNoteVoice {
	*defName { ^\chaosNote }
	*keys { ^#[vibrato, vibratoRate, tremolo, tremoloRate] }

	*add {
		if(SynthDescLib.global.at(this.defName).notNil) { ^this };
		SynthDef(this.defName, { |out = 0, freq = 440, amp = 0.1, pan = 0, gate = 1, vibrato = 0, vibratoRate = 6, tremolo = 0, tremoloRate = 8|
			var tone = VanDerPolOsc.ar(ChaosVibrato.kr(freq, vibratoRate, vibrato), 1.2) * Linen.kr(gate, 0.01, 2.5, 0.15, Done.freeSelf);
			OffsetOut.ar(out, Pan2.ar(ChaosTremolo.ar(tone, tremoloRate, tremolo), pan, amp))
		}).add
	}
}
