// A list of named changes to one scene, to be given by hand or rendered at their times.
ChaosCues {
	const <maxCues = 10000;
	// `opening` is the scene as it was before the first cue, and `lastLayout` what the last cue left.
	var <scene, <seed, cues, <index, opening, lastLayout;

	*new { |scene, seed = 0|
		if(scene.isKindOf(ChaosScene).not) { OrbitaCheck.refuse("ChaosCues scene", scene, "a ChaosScene") };
		^super.newCopyArgs(scene, OrbitaSeed.check("ChaosCues seed", seed), [])
	}

	add { |name, function, time, fadeTime|
		var cue, place;
		if(name.isKindOf(Symbol).not and: { name.isString.not }) { OrbitaCheck.refuse("ChaosCues name", name, "a Symbol or a String") };
		cue = OrbitaCue(name.asSymbol, function, time, fadeTime, seed);
		place = this.names.indexOf(cue.name);
		if(place.isNil and: { cues.size == maxCues }) { OrbitaError.raise("ChaosCues: it has % cues, which is the limit.", maxCues) };
		cues = if(place.isNil) { cues ++ [cue] } { cues.copy.put(place, cue) }
	}

	names { ^cues.collect(_.name) }
	size { ^cues.size }
	current { ^index !? { cues[index].name } }
	upcoming { ^cues[this.prNext] !? (_.name) }

	// After Cmd-period or a reboot, what the earlier cues left starts again with this one.
	go {
		var cue = cues[this.prNext] ?? { "ChaosCues: the last cue has been given.".warn; ^this };
		if(scene.isPlaying.not) { ^this.jump(this.prNext) };
		this.prArrive(this.prNext, cue.fadeTime, { cue.run(scene) })
	}

	back { if((index ? 0) == 0) { this.rewind } { this.jump(index - 1) } }

	jump { |cue|
		var place = if(cue.isNumber) { OrbitaCheck.whole("ChaosCues jump, the cue's number", cue, 0, cues.size - 1) } {
			this.names.indexOf(OrbitaCheck.choice("ChaosCues jump, the cue's name", cue, this.names))
		};
		var state = this.prOpening;
		cues.keep(place + 1).do(_.run(state));
		this.prArrive(place, cues[place].fadeTime, { this.prTakeOver(state, cues[place]) })
	}

	rewind {
		var state = this.prOpening;
		scene.stop;
		this.prArrive(nil, nil, { this.prTakeOver(state) })
	}

	stop { scene.stop }
	free { scene.free }

	copy { ^this.class.new(this.prOpening, seed).prSetCues(cues) }

	printOn { |stream| stream << "ChaosCues(" << cues.size << " cues" << (this.current !? { |name| ", at " ++ name.cs } ? "") << ")" }

	// For Orbita's own classes.

	prCues { ^cues }
	prSetCues { |someCues| cues = someCues }
	prNext { ^(index ? -1) + 1 }

	// A copy of the scene before the first cue, in the hall where it is now.
	prOpening {
		var state = (opening ? scene).copy.foldDown_(scene.foldDown).aligns_(scene.aligns).bus_(scene.bus);
		if(opening.notNil and: { scene.layout !== lastLayout }) { state.layout = scene.layout };
		^state.prRunCue(nil, nil)
	}

	prTimed {
		cues.do { |cue, i|
			cue.time ?? { OrbitaError.raise("ChaosScore: the cue % has no time. Give each cue its seconds.", cue.name.cs) };
			if(i > 0 and: { cue.time < cues[i - 1].time }) {
				OrbitaError.raise("ChaosScore: the cue % at % s is earlier than % before it.", cue.name.cs, cue.time, cues[i - 1].name.cs)
			}
		};
		^cues
	}

	prArrive { |place, fadeTime, function|
		var before = if(opening.isNil or: { scene.layout !== lastLayout }) { this.prOpening } { opening };
		scene.change(function, fadeTime);
		opening = place !? { before };
		lastLayout = scene.layout;
		if(place.notNil and: { scene.isPlaying.not }) { scene.prTakes.start(scene, nil, fadeTime) };
		index = place;
		this.changed(\cue, this.current)
	}

	// What `cue` itself starts, starts afresh. What earlier cues started runs on, or starts if it is
	// not running, unless by their times it would be over.
	prTakeOver { |state, cue|
		var running = scene.prEntries, now = cue !? (_.time);
		scene.prRunCue(nil, {
			scene.layout_(state.layout).fadeTime_(state.fadeTime).level_(state.level).room(state.roomSize, state.decay, state.damping);
			scene.prEntries = state.prEntries.collect { |entry|
				var since = if(entry.cue.isNil) { cues[0] !? (_.time) } { entry.cue.time }, age = now !? { since !? (now - _) };
				var same = running.detect { |each| each.name == entry.name and: { each.cue !? (_.name) == (entry.cue !? (_.name)) } };
				case
					{ cue.isNil or: { entry.cue === cue } } { entry }
					{ age.notNil and: { entry.wait + this.prLengthOf(entry.source) < age } } { entry.stopped }
					{ (same !? entry.continuing(_) ? entry).waiting(if(age.isNil) { 0 } { max(entry.wait - age, 0) }) }
			}
		})
	}

	prLengthOf { |source| ^min(source.prDuration(scene), if(source.prLoopsSource) { inf } { source.prInput.duration }) }
}
