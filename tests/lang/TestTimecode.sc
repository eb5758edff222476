// The tests set their thread's logical time, so that hours pass in a moment.
TestTimecode : OrbitaTest {
	var cues, follower, now, nextWork;

	setUp {
		now = nextWork = 0;
		thisThread.seconds = now
	}

	tearDown {
		follower !? (_.stop);
		thisThread.seconds = Main.elapsedTime
	}

	follow { |offset = 0, device, freewheel = 1|
		cues = OrbitaCuesRecorder.new;
		follower = ChaosTimecode(cues, offset, device, freewheel).start
	}

	followOSC { |offset = 0, frameRate|
		cues = OrbitaCuesRecorder.new;
		follower = ChaosTimecode.osc(cues, offset, frameRate: frameRate).start
	}

	pass { |seconds, workInterval = 0.04|
		now = now + seconds;
		while { nextWork <= now } {
			thisThread.seconds = nextWork;
			follower.work;
			nextWork = nextWork + workInterval
		};
		thisThread.seconds = now
	}

	// `damage` gets each piece, and returns those that arrive. Returns the seconds that were sent.
	run { |sender, seconds, damage, speed = 1|
		var count = (seconds / sender.quarter / 8).round.asInteger * 8;
		count.do {
			var piece = sender.next;
			if(damage.isNil) { sender.send(piece) } { damage.(piece).do(sender.send(_)) };
			this.pass(sender.quarter / speed)
		};
		^count * sender.quarter
	}

	sendOSC { |... values|
		thisProcess.recvOSCmessage(now, NetAddr.localAddr, NetAddr.langPort, ['/time'] ++ values)
	}

	// `valueAt` gets the seconds since the first message.
	runOSC { |seconds, interval, valueAt|
		(seconds / interval).round.asInteger.do { |i|
			this.sendOSC(valueAt.(i * interval));
			this.pass(interval)
		}
	}

	assertHears { |seconds, numStarts, message, within = 0.002|
		this.assertClose(cues.heard ? inf, seconds, within, message);
		this.assertEquals(cues.starts.size, numStarts, "%, starts".format(message))
	}

	test_eachRateIsHeardOnTime {
		// Ten minutes of drop-frame code are 17,982 frames, and the eleventh minute has 1,800.
		var dropFrames = 17982 + 1800 + (1798 * 2) + (20 * 30) + 12 - 2;
		[800.5, 800.48, dropFrames * 1001 / 30000, 800.4].do { |from, code|
			var sender = OrbitaTimecodeSender(code, [1, 13, 20, 12]);
			this.follow("01:00:00:00");
			this.assertHears(this.run(sender, 3) + from, 1, code);
			this.assertEquals(follower.frameRate, [24, 25, 29.97, 30][code]);
			this.assertEquals(cues.shifts, nil);
			this.assert(follower.isLocked)
		}
	}

	test_secondsMinutesHoursAndMidnightPassUnnoticed {
		var labels = [[0, 0, 58, 0], [0, 9, 58, 1], [15, 59, 58, 1], [23, 59, 58, 0]];
		[(0..3), labels, [true, false]].allTuples.do { |each|
			var sender = OrbitaTimecodeSender(each[0], each[1]).latches_(each[2]);
			this.follow("%:%:%:0%".format(*each[1].collect { |n, i|
				if(i < 3) { n.asString.padLeft(2, "0") } { n }
			}));
			this.assertHears(this.run(sender, 3), 1, each);
			this.assertEquals([cues.shifts, cues.numStops], [nil, 0], each.asString)
		}
	}

	test_itWaitsForTheOffsetAndStartsAtTheVeryBeginning {
		[["01:00:00:00", 0], [3600, 0], ["1:00:00", 0], [0, 23]].do { |each|
			var sender = OrbitaTimecodeSender(1, [each[1], 59, 52, 0]), begin = now, sent;
			this.follow(each[0]);
			sent = this.run(sender, 4);
			this.assertEquals(cues.starts, nil);
			this.assertClose(follower.position, sent - 8, 1e-6);
			this.assertHears(sent + this.run(sender, 6) - 8, 1, each);
			this.assertClose(cues.starts[0], [0, begin + 8], 1e-6)
		}
	}

	test_theEndRingsOutAndNothingStartsBeyondIt {
		var sender = OrbitaTimecodeSender(1, [0, 0, 57, 0]);
		this.follow;
		cues.duration = 60;
		this.run(sender, 6);
		this.assertEquals([cues.starts.size, cues.numStops], [1, 0]);
		this.assertHears(this.run(sender.jump([0, 0, 10, 0]), 4) + 10, 2, "back inside");
		this.run(sender.jump([0, 5, 0, 0]), 2);
		this.assertEquals([cues.starts.size, cues.isPlaying], [2, false]);
		this.assertBetween(cues.numMeasurements, 1, 3, "how often the length is asked for")
	}

	test_itFreewheelsAndThenStops {
		var sender = OrbitaTimecodeSender(0, [0, 1, 0, 0]), sent;
		this.follow(freewheel: 2);
		sent = this.run(sender, 2) + this.run(sender, 1.9, { [] });
		this.assertHears(sent + 60, 1, "in the gap");
		this.assertHears(sent + this.run(sender, 1) + 60, 1, "after it");
		this.pass(2.3);
		this.assertEquals([cues.numStops, cues.isPlaying, follower.isLocked], [1, false, false]);
		this.assertHears(this.run(sender.jump([0, 2, 0, 0]), 2) + 120, 2, "from a new place")
	}

	test_itRidesOverLostRepeatedAndCorruptPieces {
		var damages = (
			lost: { |piece| if(0.4.coin) { [] } { [piece] } },
			twice: { |piece| [piece, piece] },
			bits: { |piece| [if(0.03.coin) { [piece[0], 16.rand] } { piece }] },
			junk: { |piece| [piece] ++ if(0.05.coin) { [[10.rand, 16.rand]] } }
		);
		[(0..3), #[lost, twice, bits, junk]].allTuples.do { |each|
			var sender = OrbitaTimecodeSender(each[0], [0, 0, 0, 0]);
			this.follow;
			this.assertHears(this.run(sender, 1) + this.run(sender, 15, damages[each[1]]), 1, each);
			this.assertEquals(cues.shifts, nil)
		}
	}

	test_aJumpRelocatesOnceAndAFullFrameStopsAtOnce {
		var sender = OrbitaTimecodeSender(3, [0, 1, 0, 0]), sent;
		this.follow;
		this.run(sender, 4);
		sent = this.run(sender.jump([0, 0, 30, 15]), 4);
		sender.sendFullFrame;
		this.assertHears(sent + this.run(sender, 1) + 30.5, 2, "a full frame on the way");
		MIDIIn.doSysexAction(9, Int8Array[-16, 1, 2]);
		sender.jump([1, 40, 0, 0]).sendFullFrame;
		this.pass(0.05);
		this.assertEquals([cues.isPlaying, follower.position], [false, 6000]);
		sender.jump([0, 20, 0, 0]).sendFullFrame;
		this.pass(3);
		this.assertEquals([cues.starts.size, follower.position], [2, 1200]);
		this.assertHears(this.run(sender, 1.2) + 1200, 3, "after a locate")
	}

	test_reversePlayAndScrubbingMakeNoStormOfSeeks {
		var sender = OrbitaTimecodeSender(1, [0, 0, 50, 0]), tape;
		this.follow(freewheel: 60);
		tape = Array.fill(800, { sender.next });
		this.run(sender, 2);
		tape.reverseDo { |piece|
			sender.send(piece);
			this.pass(0.01)
		};
		this.assertEquals([cues.starts.size, cues.isPlaying], [1, false], "in reverse");
		this.assertClose(follower.position, 50, 1e-9);
		[0.3, 0.7, 1.4, 4].do { |speed| this.run(sender, 3 * speed, nil, speed) };
		this.assertEquals(cues.starts.size, 1, "at other speeds");
		40.do { this.run(sender.jump([0, 30.rand, 60.rand, 0]), 0.5) };
		this.assert(cues.starts.size <= 9, "% seeks in 20 s of skipping".format(cues.starts.size));
		this.assertClose(this.run(sender.jump([0, 3, 0, 0]), 3) + 180, cues.heard, 0.002)
	}

	test_varispeedMakesFewSeeks {
		[0.87, 0.92, 0.96, 1.04, 1.08, 1.13].do { |speed|
			this.follow;
			this.run(OrbitaTimecodeSender(1, [0, 0, 0, 0]), 20, nil, speed);
			this.assert(cues.starts.size <= 4, "% seeks at %".format(cues.starts.size, speed))
		}
	}

	// To be quick, only one time in each second is sent whole.
	test_twoHoursOfDriftNeedNoSeek {
		var sender = OrbitaTimecodeSender(1, [0, 0, 0, 0]), worst = 0, speed = 1.0002;
		this.follow;
		this.run(sender, 4, nil, speed);
		(4..7199).do { |second|
			sender.jump([second div: 3600, second div: 60 % 60, second % 60, 0]);
			8.do {
				sender.send(sender.next);
				this.pass(0.01 / speed, 0.5)
			};
			this.pass(0.92 / speed, 0.5);
			worst = max(worst, absdif(cues.heard ? inf, second + 1))
		};
		this.assertHears(7200, 1, "at the end", 0.02);
		this.assertClose(worst, 0, 0.02, "the largest error");
		this.assertClose(cues.shifts.sum, 7200 - (7200 / speed), 0.02, "all shifts")
	}

	test_aBusyInterpreterLosesNothing {
		var sender = OrbitaTimecodeSender(1, [0, 0, 0, 0]), sent;
		this.follow;
		sent = this.run(sender, 2);
		nextWork = now = now + 2.4;
		this.pass(0);
		30.do {
			sender.sendFullFrame;
			8.do { sender.send(sender.next) }
		};
		this.assertHears(sent + 2.4 + this.run(sender, 2), 1, "after the backlog");
		this.assertEquals([cues.numStops, cues.shifts], [0, nil])
	}

	test_aLateStartIsMadeAgainAndFailuresAreSpacedOut {
		var sender = OrbitaTimecodeSender(1, [0, 0, 0, 0]), sent;
		this.follow;
		cues.loadTime = 1.9;
		sent = this.run(sender, 8);
		this.assertHears(sent, 2, "slow to load");
		cues.stop.fails = true;
		sent = sent + this.run(sender, 20);
		this.assertBetween(cues.starts.size - 2, 2, 5, "tries in 20 s");
		cues.fails = false;
		this.assertClose(sent + this.run(sender, 20), cues.heard, 0.002)
	}

	test_itFollowsOneDevice {
		var first = OrbitaTimecodeSender(1, [0, 1, 0, 0], 5);
		var second = OrbitaTimecodeSender(1, [0, 2, 0, 0], -1693512345);
		var both = { |piece| [piece, second.send(second.next)].keep(1) };
		this.follow(device: MIDIEndPoint("desk", "out", 5));
		this.assertHears(this.run(first, 2, both) + 60, 1, "the chosen one");
		follower.stop;
		this.follow;
		this.assertEquals(OrbitaPostedWarnings.during { this.run(first, 2, both) }.size, 1);
		this.assertHears(124, 1, "the first to be heard");
		this.run(first, 4);
		this.assertHears(68, 2, "the other, when that has ended")
	}

	test_aSecondEvaluationTakesOverAndCmdPeriodIsSurvived {
		var sender = OrbitaTimecodeSender(1, [0, 0, 0, 0]), earlier, earlierCues, sent;
		var hooks = [MIDIIn.smpte, MIDIIn.sysex];
		this.follow;
		sent = this.run(sender, 2);
		earlier = follower;
		follower = ChaosTimecode(cues).start.start;
		CmdPeriod.run;
		this.assertHears(sent + this.run(sender, 2), 1, "with no new seek");
		this.assertEquals([earlier.isRunning, follower.isRunning], [false, true]);
		earlierCues = cues;
		this.follow;
		this.run(sender, 2);
		follower.stop;
		this.assertEquals([earlierCues.isPlaying, cues.isPlaying], [false, true]);
		this.assertEquals([MIDIIn.smpte, MIDIIn.sysex], hooks)
	}

	test_oscTakesNumbersAndTexts {
		[
			[0.05, { |t| (3700 + t).as32Bits }, Float.from32Bits(_)],
			[1, { |t| 3700 + t }, _.asInteger],
			[0.125, { |t| 3700 + t }, _.asInteger],
			[0.1, { |t| "1:01:%".format((40 + t).round(0.1)) }, _.asSymbol],
			[0.2, { |t| [40 + t.floor, t.frac * 25].round.asInteger + 100 }, { |parts|
				"01:01:%:%".format(*parts.collect { |n| n.asString.drop(1) }).asSymbol
			}]
		].do { |each, i|
			this.followOSC("01:00:00:00", 25);
			this.runOSC(10, each[0], { |t| each[2].(each[1].(t)) });
			this.assertHears(110, 1, i);
			this.assertEquals(cues.numStops, 0)
		}
	}

	test_oscRidesOverJitterAndJunkAndStopsWhenItStandsStill {
		var junk = [[], [\abc], [0 / 0], [inf], [1, 2], [Int8Array[1]], ['00:00:01:02'], [9000]];
		this.followOSC;
		follower.freewheel = 10;
		this.runOSC(30, 0.05, { |t|
			if(t > 2 and: { 0.2.coin }) { this.sendOSC(*junk.choose) };
			t + 20 - if(0.05.coin) { 0.3.rand } { 0.06.rand }
		});
		this.assertHears(50, 1, "with jitter", 0.04);
		this.runOSC(0.6, 0.05, { 50 });
		this.assertEquals([cues.isPlaying, follower.position], [false, 50]);
		this.runOSC(3, 0.05, { 50 + 0.001.rand });
		this.assertEquals(cues.starts.size, 1);
		this.runOSC(2, 0.05, { |t| 50 + t });
		this.assertHears(52, 2, "running again")
	}

	// The messages are handed straight to sclang's receiver, and nothing is sent.
	test_oscIsTakenOnlyFromItsSendersAtItsAddressAndPort {
		var desk = NetAddr("192.0.2.1", 9000), port = NetAddr.langPort;
		var hear = { |address, itsPort|
			thisProcess.recvOSCmessage(now, desk, itsPort, [address, 5]);
			follower.position
		};
		this.followOSC;
		this.assertEquals(hear.('/time', port), nil);
		follower = ChaosTimecode.osc(cues, senders: "192.0.2.1").start;
		this.assertEquals([hear.('/times', port), hear.('/time', port + 1)], [nil, nil]);
		this.assertEquals(hear.('/time', port), 5)
	}

	test_slipsAreNamed {
		var list = ChaosCues(ChaosScene(SpeakerLayout.stereo));
		this.assertRefuses({ ChaosTimecode(list.scene) }, "a ChaosCues");
		this.assertRefuses({ ChaosTimecode(list, "one hour") }, "offset");
		this.assertRefuses({ ChaosTimecode(list, "01:60:00:00") }, "23:59:59:29");
		this.assertRefuses({ ChaosTimecode(list, 0, "desk") }, "MIDIClient.sources");
		this.assertRefuses({ ChaosTimecode(list, freewheel: 0) }, "freewheel");
		this.assertRefuses({ ChaosTimecode.osc(list, "01:00:00:12") }, "frameRate");
		this.assertRefuses({ ChaosTimecode.osc(list, address: "time") }, "\"/time\"");
		this.assertRefuses({ ChaosTimecode.osc(list, frameRate: 60) }, "29.97");
		this.assertRefuses({ ChaosTimecode.osc(list, senders: "desk") }, "IP address");
		this.assertRefuses({ ChaosTimecode(list.add(\aria, {})).start }, "aria", "no time")
	}
}
