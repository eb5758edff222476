// The sclang half of scripts/pictures.
var width = 380, height = 130, left = 56, top = 34, gapX = 24, gapY = 62, lowestDb = -120;

var label = { |text, rect, align = \stringCenteredIn|
	Pen.perform(align, text, rect, Font.sansSerif(12), Color.gray(0.15))
};

var drawSpectrum = { |title, spectrum, area, highestHertz|
	var yOf = { |db| db.linlin(lowestDb, 0, area.bottom, area.top) }, step = highestHertz / width;
	label.(title, area.copy.top_(area.top - 22).height_(18), \stringLeftJustIn);
	Pen.fillColor = Color.gray(0.95);
	Pen.fillRect(area);
	(0, -40 .. lowestDb).do { |db|
		Pen.fillColor = Color.gray(0.82);
		Pen.fillRect(Rect(area.left, yOf.(db).floor, width, 1));
		if(area.left == left) {
			label.("% dB".format(db), Rect(0, yOf.(db) - 8, left - 4, 16), \stringRightJustIn)
		}
	};
	Pen.fillColor = Color.hsv(0.56, 0.8, 0.62);
	width.do { |x|
		var y = yOf.(spectrum.level(x * step, x + 1 * step));
		Pen.fillRect(Rect(area.left + x, y, 1, area.bottom - y))
	};
	(0..3).do { |i|
		label.(
			"% kHz".format((highestHertz * i / 4000).asInteger),
			Rect(area.left + (width * i / 4), area.bottom + 2, 70, 16),
			\stringLeftJustIn
		)
	}
};

// `sounds` are pairs of title and function, which are drawn two in a row.
var drawSpectra = { |path, highestHertz, sounds|
	var scratch = OrbitaScratch.new;
	var score = ChaosScore(2).add(0, { Out.ar(0, sounds.collect { |each| each[1].value }) });
	var channels = OrbitaAudio.read(score.renderSync(scratch.pathFor("sounds.wav")), 30000, 65536);
	var image = Image.color(
		left + (2 * (width + gapX)), top + (sounds.size div: 2 * (height + gapY)) - 34, Color.white
	);
	image.draw {
		sounds.do { |each, i|
			var area = Rect(
				left + (i % 2 * (width + gapX)), top + (i div: 2 * (height + gapY)), width, height
			);
			drawSpectrum.(each[0], OrbitaSpectrum(channels[i], 48000, \harris), area, highestHertz)
		}
	};
	image.write(path, "png");
	image.free;
	scratch.delete;
	path.postln
};

var code = { |... texts| texts.collect { |text| [text, text.compile] } };

var drawComposing = { |folder|
	var wild = ChaosSystem.logistic(ChaosSystem.logistic.findLyapunov(0.6));
	var motif = ChaosSeries(wild, 1, \sin, 12).range(0, 1);
	var phrase = ChaosSeries.join(
		[motif, motif.retrograde, motif.invert, motif], 1, [1, 0.5, 1, 1]
	);
	var path = phrase.withDurs(ChaosLSystem.ruleSet(\bursts, ratio: 1.6).timeIndex(3));
	ChaosPlot.bifurcation(\logistic).write(folder +/+ "orbita-diagram.png", 720, 480);
	ChaosPlot.cobweb(wild).write(folder +/+ "orbita-cobweb.png", 460, 420);
	ChaosPlot.series([motif, phrase, path].collect(_.withDuration(28)), ["motif", "phrase", "path"])
		.write(folder +/+ "orbita-phrase.png", 720, 420)
};

var drawMonitor = { |path|
	var rig = OrbitaLiveRig(_.numInputBusChannels_(1)), monitor;
	thisProcess.interpreter.executeFile(OrbitaPlugin.root +/+ "examples/opera.scd");
	~master.play;
	monitor = ~cues.jump(\storm).monitor(~master).select(\choir2);
	9.wait;
	// sclang hangs on a picture of a view that is waiting to be drawn.
	monitor.slotAt(\ticker).stop;
	0.3.wait;
	Image.fromWindow(monitor.window).write(path, "png");
	monitor.close;
	rig.quit;
	path.postln
};

{ |folder|
	drawMonitor.(folder +/+ "orbita-monitor.png");
	drawComposing.(folder);
	ChaosPlot.lissajous(SpeakerLayout.ring(8), 0.1, 0.15, 4, 4, 0, 0)
		.write(folder +/+ "orbita-figure.png", 800, 400);
	ChaosPlot.layout(SpeakerLayout.read(OrbitaPlugin.root +/+ "examples/dome43.csv"))
		.write(folder +/+ "orbita-dome.png", 900, 450);
	drawSpectra.(folder +/+ "orbita-systems.png", 4000, code.(
		"VanDerPolOsc.ar(440, epsilon: 2)", "LotkaVolterraOsc.ar(440, depth: 0.5)",
		"RosslerOsc.ar(440, c: 3.5)", "RosslerOsc.ar(440, c: 5.7)",
		"ChuaOsc.ar(440, alpha: 30.1)", "LorenzOsc.ar(440, r: 60)"
	));
	drawSpectra.(
		folder +/+ "orbita-lock.png", 4000,
		code.("LorenzOsc.ar(440, lock: 0)", "LorenzOsc.ar(440, lock: 1)")
	);
	drawSpectra.(
		folder +/+ "orbita-high.png", 20000,
		code.("VanDerPolOsc.ar(2637, epsilon: 6)", "LotkaVolterraOsc.ar(2637, depth: 1)")
	)
}
