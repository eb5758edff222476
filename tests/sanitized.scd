// The sclang half of scripts/sanitize: renders on scsynth with the sanitized plugin.
{ |runtime|
	var scratch = OrbitaScratch.new, score;
	"LD_PRELOAD".setenv(runtime);
	// scsynth itself frees with the wrong operator, and not everything before it exits.
	"ASAN_OPTIONS".setenv("detect_leaks=0:alloc_dealloc_mismatch=0");
	~minutes = 0.2;
	score = thisProcess.interpreter.executeFile(OrbitaTest.checkout +/+ "examples/opera.scd");
	OrbitaAudio.read(score.renderSync(scratch.pathFor("opera.wav")))
		.every { |channel| channel.peak > 0.01 }
		.not.if { OrbitaError.raise("A channel of the opera is silent.") };
	scratch.delete;
	#["SweptFarOutOfRange", "timesOutOfRange"].do { |name|
		if(TestPitfalls.runOn(\scsynth, name).not) { OrbitaError.raise("% failed.", name) }
	}
}
