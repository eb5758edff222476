// The panning system of Soria's thesis, under its own names, over a ChaosPan.
Chaos_Pan {
	var <pan, <low_index, <high_index, waiting, loops = false;

	*new { |num_channels, bus_chain, path_choice = 0, low_index, high_index, path, synth_fade_time,
		seed|
		var bus = bus_chain.asUGenInput, pan;
		OrbitaCheck.whole("Chaos_Pan path_choice", path_choice, 0, 1);
		OrbitaCheck.whole("Chaos_Pan bus_chain", bus, 0, OrbitaPath.highestChannel);
		if(path_choice == 1 or: { path.isNil and: num_channels.notNil }) {
			seed = seed ?? { OrbitaSeed.highest.rand };
			path = this.prDrawPath(num_channels, low_index ? 0, high_index, bus, seed)
		};
		pan = ChaosPan(path, bus_chain, synth_fade_time ? 0.1);
		pan.lane(\spread, { |spread = 2| spread });
		^super.newCopyArgs(pan, low_index, high_index)
	}

	path { ^pan.path }
	path_proxy { ^pan.path }
	num_channels { ^pan.path.size }
	bus_chain { ^pan.source }
	synth_fade_time { ^pan.fadeTime }
	proxy { ^[waiting, pan].detect { |each| each.notNil and: { each.isPlaying } } !? (_.proxy) }

	time_min { ^pan.state.timeInfo[\min] }
	time_max { ^pan.state.timeInfo[\max] }
	average { ^pan.state.timeInfo[\mean] }
	time_info { ^pan.timeInfo }

	// Until a go, the sound waits at the first value of each envelope.
	set_source { |pos_data, pos_indx, level_data, level_indx, mix_data, mix_indx,
		room_data, room_indx, damp_data, damp_indx, loop = false|
		var names = #[pos, level, mix, room, damp];
		var data = [pos_data, level_data, mix_data, room_data, damp_data];
		var indices = [pos_indx, level_indx, mix_indx, room_indx, damp_indx];
		var lanes = data.collect { |values, i| values !? { this.prSeries(values, indices[i]) } };
		loops = OrbitaCheck.flag("Chaos_Pan loop", loop);
		this.stop;
		names.do { |name, i| pan.lane(name, lanes[i]) };
		waiting = pan.copy.setKeep;
		names.do { |name, i| waiting.lane(name, lanes[i] !? (_.at(0))) };
		^if(pan.server.serverRunning) { waiting.play.proxy }
	}

	go_keep { this.prGo(if(loops) { pan.setLoop } { pan.setKeep }) }

	go_once { |loop_choice = 1, define|
		this.prGo(pan.setOnce(this.prLength(loop_choice, define)))
	}

	go_loop { |repetitions = inf, loop_choice = 1, define|
		this.prGo(pan.setLoop(repetitions, this.prLength(loop_choice, define)))
	}

	stop { [pan, waiting].do { |each| each !? (_.stop) } }
	free { [pan, waiting].do(_.free) }

	storeOn { |stream|
		stream << OrbitaCode.lose("a Chaos_Pan", "Its method pan returns a ChaosPan, which can.")
	}

	prGo { |timed|
		timed.play;
		waiting !? (_.stop)
	}

	prLength { |choice, seconds|
		choice = OrbitaCheck.whole("Chaos_Pan loop_choice", choice, 0, 3);
		^#[min, max, mean][choice] ?? { OrbitaCheck.duration("Chaos_Pan define", seconds) }
	}

	// Data that leaves 0..1 is scaled into it, and an index that is not all positive into 0.1..1 s.
	prSeries { |data, index|
		var series = ChaosSeries(data), durs = ChaosSeries(index ? 1);
		var values = series.values;
		if(values.minItem < 0 or: { values.maxItem > 1 }) { series = series.range(0, 1) };
		^series.withDurs(if(durs.values.minItem > 0) { durs } { durs.range(0.1, 1) })
	}

	// The source's own bus is left out, as it would feed back.
	*prDrawPath { |size, lowest, highest, source, seed|
		size = OrbitaCheck.whole("Chaos_Pan num_channels", size, 1, OrbitaPath.maxSize);
		lowest = OrbitaCheck.whole("Chaos_Pan low_index", lowest);
		highest = OrbitaCheck.whole("Chaos_Pan high_index", highest ? (lowest + size - 1));
		if(source.inclusivelyBetween(lowest, highest).not) {
			^ChaosPan.randomPath(size, lowest, highest, seed)
		};
		^ChaosPan.randomPath(size, lowest, highest - 1, seed).collect { |channel|
			if(channel >= source) { channel + 1 } { channel }
		}
	}
}
