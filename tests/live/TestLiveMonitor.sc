// The monitor and the speaker test, on a server with 32 outputs.
TestLiveMonitor : OrbitaLiveTest {
	sound { ^{ DC.ar(0.5) } }
	inRoom { ^ChaosRoomPan(this.sound, 0.02).doppler_(\none).lane(\reverb, 0) }
	onPath { |path, pos| ^ChaosPan(path, this.sound, 0.02).lane(\mix, 0).lane(\pos, pos) }

	placeOf { |monitor, name|
		^monitor.hallView.spots.detect { |spot| spot[0].name == name } !? { |spot| spot[1].last }
	}

	// In degrees, from where the one source that is let through is drawn to where it sounds.
	angleOf { |monitor, name, layout|
		var amplitudes = rig.record(layout.numChannels, 0.02).collect(_.last);
		var place = this.placeOf(monitor, name);
		if(place.isNil or: { amplitudes.every(_ == 0) }) { ^180 };
		^OrbitaEnergyVector.angleBetween(place, OrbitaEnergyVector.of(layout, amplitudes))
	}

	click { |view, point| #[mouseDown, mouseUp].do(view.perform(_, point.x, point.y, 0)) }

	test_sourcesAreDrawnWhereTheySoundAndTheirNumbersFollow {
		var dome = SpeakerLayout.dome([10, 6, 1], 5), dump = OrbitaOSC.new, monitor, remote, places;
		var scene = ChaosScene(SpeakerLayout.ring(6), 0.02).layout_(dome), list, positions, bar;
		scene.add(\ring, this.onPath((0..5), 0.44));
		scene.add(\bee, this.inRoom.follow { DC.kr([3, 4, 0]) });
		scene.add(\mole, this.inRoom.lane(\azimuth, -72).lane(\elevation, -30));
		monitor = scene.play.monitor.select(\bee);
		remote = ChaosRemote(scene, replyTo: dump.addr).start;
		positions = ChaosPositions(scene, \admPolar, dump.addr).start;
		list = monitor.deskView.sourceList;
		OrbitaLiveRig.await { monitor.hallView.spots.size == 3 };
		scene.names.do { |name, row|
			this.click(list.canvas, list.buttonOf(row, 1).center);
			OrbitaLiveRig.await { scene.unsolo(scene.names.keep(row)).isSoloed(name) };
			this.assertComesTo({ this.angleOf(monitor, name, dome) }, 0, 7, name)
		};
		places = scene.names.collect(this.placeOf(monitor, _));
		this.assertBetween(places[0].squared.sum.sqrt, 4.4, 5, "the path is on the floor ring");
		this.assertComesTo({ dump.latest["/orbita/source/ring/xyz"] }, places[0], 1e-4, "by OSC");
		this.assertComesTo({ dump.latest["/adm/obj/1/aed"] !? (_.last) },
			places[0].squared.sum.sqrt / 5, 1e-4, "by ADM-OSC");
		[x: 3, y: 4, azimuth: atan2(4, 3).raddeg, distance: 5].pairsDo { |lane, value|
			this.assertComesTo({ monitor.laneView.slotAt(\values)[lane] }, value, 1e-4, lane);
			this.assertComesTo({ dump.latest["/orbita/source/bee/lane/" ++ lane] }, value, 1e-4,
				lane + "by OSC")
		};
		scene.foldDown = true;
		0.3.wait;
		this.assertEquals(scene.names.collect(this.placeOf(monitor, _)), places, "folded down");
		bar = monitor.laneView.barOf(monitor.selectedSource.laneNames.indexOf(\azimuth)).center;
		monitor.laneView.view.mouseDown(bar.x, bar.y, 0);
		this.assertComesTo({ this.placeOf(monitor, \bee) }, #[5, 0, 0], 1e-3, "a bar turns it");
		monitor.laneView.view.mouseUp(bar.x, bar.y, 0);
		this.assertComesTo({ scene[\bee].state.held.size }, 0, 0, "and lets go");
		this.end(monitor, remote, positions, dump, scene)
	}

	test_aSourceIsDraggedInTheSideViewAndOntoAnotherHallsPath {
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.02).add(\a, this.inRoom.lane(\x, 3));
		var monitor = scene.add(\b, this.onPath(#[1, 2, 3], 0)).play.monitor;
		var hall = monitor.hallView, drag = { |panel, from, to|
			#from, to = [from, to].collect(hall.picture.panels[panel].pixel(_));
			hall.view.mouseDown(from.x, from.y, 0);
			hall.view.mouseMove(to.x, to.y, 0)
		};
		this.assert(monitor.sideView.not, "a ring has no side view");
		scene.layout = SpeakerLayout.dome([12, 8, 4, 1], 4);
		this.assertComesTo({ this.placeOf(monitor, \b) }, #[0, 4, 0], 1e-3, "on the dome");
		drag.(1, #[3, 0, 0], #[0, 0, 3]);
		this.assertComesTo({ this.placeOf(monitor, \a) }, #[0, 0, 3], 1e-3, "lifted");
		drag.(0, #[0, 4, 0], #[-2, -2, 0]);
		this.assertComesTo({ this.placeOf(monitor, \b) }, #[-2, -2, 0], 1e-3, "along its path");
		this.end(monitor, scene)
	}

	test_aDragIsLearntAndFollowed {
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.02).add(\a, this.inRoom.follow([[3, 0]]));
		var monitor = scene.play.monitor, hall = monitor.hallView, trace, pixel;
		this.assertComesTo({ this.placeOf(monitor, \a) }, #[3, 0, 0], 1e-3, "it stands");
		this.assertRefuses({ monitor.lastDrag }, "Drag a source");
		pixel = hall.pixel(#[3, 0, 0]);
		hall.view.mouseDown(pixel.x, pixel.y, 0);
		[[3, 0, 0], [2, 1, 0], [1, 2, 0], [0, 3, 0]].do { |point|
			pixel = hall.pixel(point);
			hall.view.mouseMove(pixel.x, pixel.y, 0);
			this.assertComesTo({ hall.lastDrag !? (_.points) !? (_.last) }, point, 1e-3, "dragged")
		};
		hall.view.mouseUp(pixel.x, pixel.y, 0);
		this.assertComesTo({ scene[\a].heldNames.size }, 0, 0, "let go");
		trace = monitor.lastDrag;
		this.assertClose(trace.points.first, #[3, 0, 0], 1e-3, "the first point");
		this.assertClose(trace.points.collect(_.sum), 3, 1e-3, "all are on the line");
		scene[\a].follow(trace.range([-4, 1, 0], [-4, 3, 0]).vary);
		this.assertComesTo({ this.placeOf(monitor, \a) !? (_.first) }, -4, 1e-3, "it follows");
		this.end(monitor, scene)
	}

	test_oscAndABusAreRecordedAndATraceIsSought {
		var pan = this.onPath((0..3), 0).play, remote = ChaosRemote(pan).start;
		var bus = Bus.control(rig.server, 2), recorders = [pan, bus].collect(ChaosTrace.record(_));
		var slow = ChaosTrace([0, 1, 0.4, 0.8, 0.1], 2).vary(1), states = slow.states(101);
		var probe;
		[0.2, 0.9].do { |value|
			NetAddr("127.0.0.1", NetAddr.langPort).sendMsg("/orbita/source/pan/lane/pos", value);
			bus.set(value, value.neg);
			[value, [value, value.neg]].do { |last, i|
				this.assertComesTo({ recorders[i].trace !? (_.points) !? (_.last) }, last, 1e-6, i)
			}
		};
		this.assertClose(recorders.collect(_.stop)[0].points.first, 0.2, 1e-6, "the first point");
		this.end(remote, pan, bus);
		probe = ChaosPan([0], { |value| K2A.ar(value) }, 0).lane(\mix, 0);
		probe.lane(\value, slow.stretch(30), nil, nil, nil, \hold).play(6001);
		this.assertLevels([states[100]], 1e-6, "sought");
		this.end(probe)
	}

	test_eachKeptChannelIsDrawnWhereItSounds {
		var ring = SpeakerLayout.ring(8), scene = ChaosScene(ring, 0.02), monitor = scene.monitor;
		var first = { DC.ar([0.5, 0]) };
		[
			this.onPath((0..7), 0).source_(first).keepChannels_(true).lane(\span, 0.3),
			this.inRoom.source_(first).lane(\azimuth, 90).keepChannels_(true).lane(\span, 90)
		].do { |source|
			scene.add(\a, source).play;
			this.assertComesTo({
				var spot = monitor.hallView.spots !? (_.first);
				var heard = OrbitaEnergyVector.of(ring, rig.record(8, 0.02).collect(_.last));
				if(spot.notNil and: { spot[0].source === source } and: { spot[3].size == 2 }) {
					OrbitaEnergyVector.angleBetween(spot[3].first, heard)
				} ? 180
			}, 0, 0.1, source)
		};
		this.end(monitor, scene)
	}

	test_aTimeIsShownAndGoneToFromTheWindowAndByOSC {
		var scene = ChaosScene(SpeakerLayout.stereo, 0.02), cues = ChaosCues(scene), go, level;
		var dump = OrbitaOSC.new, remote = ChaosRemote(cues, replyTo: dump.addr).start;
		var monitor = cues.monitor, controls = monitor.toolbar.controls;
		var ramp = this.onPath(#[0], 0).lane(\level, Env([0, 1], 10000)).setOnce;
		cues.add(\one, { |it| it.add(\a, ramp).add(\b, this.onPath(#[1], 0).setOnce(9000)) }, 0);
		cues.add(\two, _.unmute, 100);
		go = { |text| controls[\field].valueAction = text };
		level = { rig.record(2, 0.02).collect(_.last) };
		go.("1:40:00");
		this.assertComesTo(level, #[0.3, 0.5], 1e-3, "from the window");
		this.assert(OrbitaLiveRig.await { controls[\time].string.beginsWith("1:40:0") }, "shown");
		scene.mute(\b);
		OrbitaOSC.send("/orbita/time", "s", "33:20");
		this.assertComesTo(level, #[0.1, 0], 1e-3, "by OSC, and a mute outlasts the seek");
		this.assertComesTo({ dump.latest["/orbita/time"] }, 2005, 5, "sent back");
		go.("5:00:00");
		OrbitaLiveRig.await { controls[\error].visible };
		this.assertMentions(controls[\error].string, ["past the end", "2:46:40"]);
		this.end(monitor, remote, dump, cues)
	}

	test_aPanThatPlaysAloneIsDrawnOnItsBus {
		var pan = this.onPath(#[0, 1], 0).bus_(2).play, monitor = pan.monitor;
		this.assertComesTo({ this.placeOf(monitor, \pan) }, #[-2, 0, 0], 1e-4, "the third of four");
		this.end(monitor, pan)
	}

	test_aSpeakerWithNoOutputIsMarkedAndDark {
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.02).bus_(30), monitor = scene.monitor;
		var others = { Out.ar(30, DC.ar(1 ! 4)) }.play(fadeTime: 0);
		var loudnesses = { monitor.hallView.lights !? { |all| (0..3).collect(all.loudnessOf(_)) } };
		this.assertComesTo(loudnesses, #[1, 1, 0, 0], 1e-3, "the buses beyond are hidden");
		monitor.firstNumber = 1;
		OrbitaLiveRig.await { monitor.toolbar.controls[\fromOne].value };
		this.assertEquals(monitor.hallView.lights.notes.collect(_.first), ["no output from 3 on"]);
		this.assertRefuses({ monitor.firstNumber = 2 }, "firstNumber");
		this.end(monitor, others)
	}

	test_theSpeakerTestGoesRoundAndSkipsWhatHasNoOutput {
		var layout = SpeakerLayout.polar([0, 90, 180], [3, 0, 4]).withSubwoofers([1]), test;
		var scene = ChaosScene(layout).bus_(28).level_(0), takes, onsets;
		rig.record(1, 0.01);
		this.assertLeavesNothing("a speaker test", {
			takes = rig.record(33, 1.8, {
				2.do { test = scene.testSpeakers(0.2, 0.3) }
			}).drop(28);
			OrbitaLiveRig.await { test.isPlaying.not }
		});
		this.assertClose(takes[#[2, 4]].collect(_.peak), 0, 0, "no speaker, and no output");
		takes = takes[#[0, 1, 3]].collect { |take|
			var first = take.detectIndex(_ != 0);
			onsets = onsets.add(first / 48000);
			take.copyRange(first, take.size - 1 - take.copy.reverse.detectIndex(_ != 0))
		};
		this.assert(onsets == onsets.copy.sort, "in the order of the channels");
		this.assertClose(takes.drop(1).collect(_.size) / 48000, 0.24, 0.01, "with pauses");
		this.assertBetween(takes.collect(_.peak), 0.01, 0.3, "the level");
		this.assertClose(takes.collect { |take| (take.keep(48) ++ take.keep(-48)).peak }, 0, 1e-3,
			"it fades");
		this.assert(OrbitaAudio.largestStep(takes[1]) < (takes[1].peak / 30), "a subwoofer's bass")
	}

	test_theSpeakerTestStaysIsLitAndEndsWithItsWindow {
		var scene = ChaosScene(SpeakerLayout.ring(4)), monitor = scene.monitor, test;
		var hall = monitor.hallView;
		var sounding = { rig.record(4, 0.05).collect { |it| it.peak.sign } };
		monitor.toolbar.controls[\test].doAction;
		OrbitaLiveRig.await { hall.lights.notNil and: { hall.lights.tested.notNil } };
		this.click(hall.view, hall.picture.boxOf(2).center);
		this.assertComesTo(sounding, #[0, 0, 1, 0], 0, "it stays where the click was");
		this.assertComesTo({ hall.lights.tested }, 2, 0, "which is lit");
		test = monitor.speakerTest.next.next;
		this.assertComesTo(sounding, #[1, 0, 0, 0], 0, "two further on");
		monitor.close;
		this.assertComesTo(sounding, #[0, 0, 0, 0], 0, "closed");
		this.assertRefuses({ test.stay(4) }, "channel", "0, 1, 2, 3");
		this.assertRefuses({ test.level = -20 }, "dbamp");
		this.assertRefuses({ test.level = 2 }, "0 to 1");
		this.assertRefuses({ SpeakerLayout.ambisonic.testSpeakers }, "AmbiX");
		this.end
	}
}
