// Noise to each speaker of a layout in turn, to check the wiring and the levels of a hall.
ChaosSpeakerTest {
	// The test that was last started on each server.
	classvar latest;
	var <subject, <level, <dur, <firstNumber, bus, server, transport;
	// These are of the run that was last started. `channels` are those that get their turn.
	var <outlets, <channels, <numTurns;

	*initClass { latest = IdentityDictionary.new }

	*new { |subject, level = 0.1, dur = 1.5, firstNumber = 0, bus, server|
		if(subject.isKindOf(ChaosCues)) { subject = subject.scene };
		if(subject.isKindOf(SpeakerLayout).not and: { subject.isKindOf(ChaosScene).not }) {
			OrbitaCheck.refuse("ChaosSpeakerTest subject", subject,
				"a SpeakerLayout, a ChaosScene or ChaosCues")
		};
		^super.newCopyArgs(subject).init(bus, server)
		.level_(level).dur_(dur).firstNumber_(firstNumber)
	}

	*stop { latest.do(_.stop) }

	level_ { |amplitude|
		OrbitaLevel.checkNotDecibels("ChaosSpeakerTest level", amplitude);
		level = OrbitaCheck.between("ChaosSpeakerTest level, an amplitude", amplitude, 0, 1)
	}

	dur_ { |seconds| dur = OrbitaCheck.between("ChaosSpeakerTest dur", seconds, 0.2, 3600) }

	firstNumber_ { |number|
		firstNumber = OrbitaCheck.whole("ChaosSpeakerTest firstNumber", number, 0, 1)
	}

	play { |repeats = 1|
		repeats = OrbitaCheck.count("ChaosSpeakerTest repeats", repeats, 1);
		this.prStart(this.prOutlets, nil, repeats)
	}

	stay { |channel|
		var now = this.prOutlets;
		channel = channel ? this.current ? now.channels[0];
		if(OrbitaCheck.isWhole(channel).not or: { now.channels.includes(channel.asInteger).not }) {
			OrbitaCheck.refuse("ChaosSpeakerTest stay", channel, "the channel of a speaker, "
				"counted from 0: one of" + OrbitaCheck.describe(now.channels))
		};
		this.prStart(now, channel.asInteger)
	}

	next { this.prStep(1) }
	previous { this.prStep(-1) }
	stop { transport.stop }
	free { transport.stop }
	isPlaying { ^transport.isPlaying }
	current { ^if(this.isPlaying) { transport.lastHost.player.channel } }

	// For Orbita's own classes.

	*playingOn { |server| ^latest[server] !? { |test| if(test.isPlaying) { test } } }

	init { |aBus, aServer|
		var highest = OrbitaPath.highestChannel;
		bus = aBus !? { OrbitaCheck.whole("ChaosSpeakerTest bus", aBus.asUGenInput, 0, highest) };
		server = aServer !? OrbitaState.checkServer("ChaosSpeakerTest server", _);
		transport = OrbitaTransport(OrbitaSpeakerTestPlayer, this)
	}

	speakerOn { |channel| ^outlets.layout.allSpeakers.detect { |each| each.channel == channel } }

	// With the speaker's trim, as a scene applies that.
	amplitudeOn { |channel|
		var trims = this.prScene !? (_.aligns) ? true;
		var gain = if(trims) { this.speakerOn(channel).gain } { 1 };
		^(gain.min(OrbitaLevel.loud) * level).min(1)
	}

	postTurn { |channel|
		var speaker = this.speakerOn(channel), words = ["output bus" + (outlets.bus + channel)];
		speaker.position !? { |point|
			words = words.add("azimuth % and elevation % degrees"
				.format(*OrbitaVector.toPolar(point).round.asInteger))
		};
		if(speaker.gain == 0) { words = words.add("silent, as its gain in the layout is 0") };
		"ChaosSpeakerTest: % % (%)".format(if(speaker.isSubwoofer) { "subwoofer" } { "speaker" },
			channel + firstNumber, words.join(", ")).postln
	}

	prScene { ^if(subject.isKindOf(ChaosScene)) { subject } }

	prOutlets {
		var scene = this.prScene, layout = scene !? { scene.state.outputLayout } ? subject;
		if(layout.isAmbisonic) {
			OrbitaError.raise("ChaosSpeakerTest: an AmbiX layout has no speakers. Give it the "
				"layout of the speakers that the sound field is decoded to.")
		};
		^OrbitaOutlets(layout, bus ?? { scene !? (_.bus) } ? 0,
			[server ?? { scene !? (_.server) } ? Server.default])
		.isFolded_(scene.notNil and: { scene.state.listening.isPair })
	}

	prStep { |step|
		var connected = this.prOutlets.connected, index = connected.indexOf(this.current);
		this.stay(connected.wrapAt(index !? (_ + step) ?? { step.min(0) }))
	}

	// It stays on the `only` channel, if there is one.
	prStart { |now, only, repeats|
		var itsServer = now.servers[0], wanted = only !? [_] ? now.channels;
		if(itsServer.serverRunning.not) {
			"ChaosSpeakerTest: the server % is not running. Boot it first.".format(itsServer).warn;
			^this
		};
		this.prPostLimits(now, wanted.reject(now.isConnected(_)));
		latest[itsServer] !? (_.stop);
		this.stop;
		outlets = now;
		channels = wanted.select(now.isConnected(_));
		numTurns = repeats !? (_ * channels.size);
		if(channels.isEmpty) { ^this };
		latest[itsServer] = this;
		transport.start([itsServer])
	}

	prPostLimits { |now, missing|
		if(now.isFolded) {
			"ChaosSpeakerTest: the scene is folded down, so it has two speakers.".postln
		};
		if(missing.isEmpty) { ^this };
		"ChaosSpeakerTest: these speakers have no output, and are skipped: %. Set "
		"s.options.numOutputBusChannels = % and reboot."
		.format((missing + firstNumber).join(", "), now.bus + now.layout.numChannels).warn
	}
}

+ SpeakerLayout {
	testSpeakers { |level = 0.1, dur = 1.5, firstNumber = 0|
		^ChaosSpeakerTest(this, level, dur, firstNumber).play
	}
}

+ ChaosScene {
	testSpeakers { |level = 0.1, dur = 1.5, firstNumber = 0|
		^ChaosSpeakerTest(this, level, dur, firstNumber).play
	}
}
