// Remotes and settings, with no server. Messages go in through sclang's own dispatch.
TestControl : OrbitaTest {
	scene {
		^ChaosScene(SpeakerLayout.ring(4))
		.add(
			'a b/#=',
			ChaosPan([0, 1], { |freq = 440| SinOsc.ar(freq) }).lane(\level, 0.5)
				.lane(\pos, ChaosSystem.henon, [1, 2]).lane(\freq, ChaosSystem.lorenz, 3, 200, 300)
		)
		.add(
			\room,
			ChaosRoomPan({ DC.ar(1) })
				.lane(\x, ChaosSystem.logistic(3.7), 2, curve: -3).lane(\y, { SinOsc.kr(1) })
		)
	}

	receive { |message, ip = "127.0.0.1"|
		thisProcess.recvOSCmessage(0, NetAddr(ip, 9), NetAddr.langPort, message)
	}

	test_onlyThisComputerAndNamedSendersAreObeyed {
		var scene = this.scene, remote = ChaosRemote(scene, senders: "192.0.2.7").start;
		["192.0.2.7", 0.5, "192.0.2.70", 0.5, "127.0.0.1", 0.125].clump(2).do { |pair, i|
			this.receive(['/orbita/level', 0.5 ** (i + 1)], pair[0]);
			0.06.wait;
			this.assertEquals(scene.level, pair[1], pair[0])
		};
		remote.stop;
		this.assertRefuses({ remote.senders = "tablet" }, "IP address");
		this.assertRefuses({ remote.replyTo = NetAddr.localAddr }, "its own replies")
	}

	test_rubbishAtEveryAddressChangesNothing {
		var scene = this.scene, master = ChaosMaster.new;
		var cues = ChaosCues(scene).add(\one, _.level_(0));
		var remote = ChaosRemote(cues, master).start;
		var rubbish = [
			[0 / 0], [inf], [1e30], [Int8Array[1]], [nil], [1, 2], [1, 0 / 0, 1],
			['~evaluated = 1', 1]
		];
		var count = OrbitaTransaction.count;
		remote.addresses.do { |address|
			rubbish.do { |values| this.receive([address.asSymbol] ++ values) }
		};
		[
			['/orbita/~evaluated = 1'],
			['/orbita/level', '~evaluated = 1'],
			['/orbita/master/level', 5],
			['/orbita/source/room/lane/level', -1]
		].do(this.receive(_));
		0.1.wait;
		this.assertEquals(remote.numIgnored, remote.addresses.size * rubbish.size + 4);
		this.assertEquals(
			[OrbitaTransaction.count, scene[\room].heldNames, ~evaluated], [count, [], nil]
		);
		remote.stop
	}

	test_aFaderSpansTheLaneOrTheSpecOrTwiceTheDefault {
		var pan = ChaosPan([0], { |cutoff = 900, freq = 440, note = 60, tilt = -3, part = 0.2|
			DC.ar(0)
		}).lane(\cutoff, ChaosSystem.henon, 1, 200, 300);
		var ends = #[cutoff, freq, note, tilt, part].collect { |name|
			pan.state.specOf(name).map(#[0, 1])
		};
		this.assertEquals(ends, [[200, 300], [20, 20000], [0, 120], [-6, 0], [0, 1]])
	}

	test_aFloodIsOnePressAndOneValue {
		var cues = ChaosCues(this.scene), remote = ChaosRemote(cues).start, count;
		20.do { |i| cues.add("c" ++ i, { }) };
		count = OrbitaTransaction.count;
		5000.do { |i| this.receive(['/orbita/level', i / 5000]) };
		0.06.wait;
		this.assertEquals([OrbitaTransaction.count - count, cues.scene.level], [1, 0.9998]);
		30.do { 50.do { this.receive(['/orbita/cue/go']) }; 0.01.wait };
		this.assertEquals(cues.index, 0);
		remote.stop
	}

	test_aFloodPostsOneLine {
		var path = this.writeText(
			"flood.scd",
			"{ var remote = ChaosRemote(ChaosPan([0], { DC.ar(0) })).start;"
			"3000.do { |i| thisProcess.recvOSCmessage(0, NetAddr.localAddr, NetAddr.langPort, "
			"[(\"/orbita/\" ++ i).asSymbol]) } }"
		);
		var said = OrbitaShell.run(
			OrbitaTest.checkout +/+ "scripts/lib/sclang", "--extension", OrbitaPlugin.root, path
		)[1];
		this.assertEquals(said.findAll("ChaosRemote").size, 1, said.keep(300))
	}

	test_theHelpListsEveryKindOfAddress {
		var remote = ChaosRemote(
			ChaosCues(ChaosScene(SpeakerLayout.stereo).add(
				\NAME, ChaosPan([0], { DC.ar(1) }).lane(\pos, ChaosSystem.logistic)
			)).add(\CUE, { }),
			ChaosMaster.new
		);
		var help = File.readAllString(
			OrbitaPlugin.root +/+ "HelpSource/Classes/ChaosRemote.schelp"
		);
		this.assertMentions(
			help,
			remote.addresses.reject { |address| "lane/(?!pos)".matchRegexp(address) }
				.collect { |address|
					address.replace("/pos", "/LANE").replace("param/r", "param/PARAMETER")
				}
		)
	}

	test_aMIDITargetIsChecked {
		var midi = ChaosMIDIMap(this.scene);
		[[\room, \pos], "cue/go", "source/room/xyz", 3].do { |target|
			this.assertRefuses({ midi.map(target, 7) }, "target")
		};
		this.assertRefuses({ midi.map([\room, \x], 128) }, "controller", "127");
		this.assertEquals(
			midi.map([\later, \x], 7).map("/orbita/level", 1, 2).mappings.keys,
			Set['source/later/lane/x', \level]
		)
	}

	state { |scene, master, midi|
		^[scene.level, scene.decay, master.ceiling, midi.mappings]
			++ scene.names.collect { |name|
				scene[name].state.lanes.reject(_.isCode).collect(_.key)
			}
	}

	test_settingsComeBackExactly {
		var parts = { var scene = this.scene; [scene, ChaosMaster.new, ChaosMIDIMap(scene)] } ! 2;
		var path = this.temp("it's a $show.txt"), first = parts[0][0];
		first.level_(1 / 3).room(decay: 5)[\room]
			.lane(\x, ChaosSystem.rossler(pi + 1), 0.1, -1 / 7, 2).lane(\spread, 0.1);
		first['a b/#='].lane(\pos, ChaosSystem.henon(1.1 + 1e-15), [1, 2], curve: \lin);
		parts[0][1].ceiling = 0.5;
		parts[0][2].map(['a b/#=', \freq], 7, 3).mapNote("stop", 60);
		ChaosSettings(*parts[0]).save(path);
		ChaosSettings(*parts[1]).load(path);
		this.assertEquals(this.state(*parts[1]), this.state(*parts[0]));
		this.assertEquals((path.dirname +/+ ".*.part").pathMatch, [], "partial files")
	}

	test_aFileOfVersionOneOpensAndKeepsWhatIsNotThere {
		var scene = this.scene;
		var settings = ChaosSettings(scene).load(this.writeText(
			"a.txt",
			"Orbita settings, version 1\nlevel = 0.5 # half\n"
			"source/room/lane/x = tent mu 1.5 dur 3\nsource/later/lane/pos = 0.25\n"
		));
		this.assertEquals([scene.level, scene[\room].state.laneAt(\x).key, settings.unusedNames], [
			0.5, [ChaosSystem.tent(1.5), 3, nil, nil, -3], ["source/later/lane/pos"]
		]);
		settings.save(this.temp("a.txt"));
		this.assertMentions(
			File.readAllString(this.temp("a.txt")), ["source/later/lane/pos = 0.25"]
		)
	}

	test_badSettingsChangeNothing {
		var scene = this.scene;
		var settings = ChaosSettings(scene, ChaosMaster.new, ChaosMIDIMap(scene).map("level", 1));
		var text;
		[
			"source/room/lane/x = (~evaluated + 1)", "line 3", "room = 1 2", "3 number",
			"source/room/lane/azimuth = 3", "does not go with",
			"volume = 1", "volume", "level = 1", "twice", "midi/play = cc 200", "127",
			"master/level = nan", "line 3"
		].pairsDo { |line, words|
			this.assertRefuses({
				settings.load(
					this.writeText("bad.txt", "Orbita settings, version 1\nlevel = 0.1\n" ++ line)
				)
			}, words);
			this.assertEquals(scene.level, 1, line)
		};
		this.assertRefuses(
			{ settings.load(this.writeText("new.txt", "Orbita settings, version 2\n")) },
			"version 2", "Update"
		);
		settings.save(this.temp("good.txt"));
		text = File.readAllString(this.temp("good.txt"));
		this.assertSurvivesDamage(text, { |damaged|
			settings.load(this.writeText("damaged.txt", damaged))
		})
	}
}
