// Interpreters that die or stall in a test, each with a live server, JACK and other programs.
TestWatchdog : OrbitaTest {
	// In seconds. It has to cover the start of sclang on a busy computer.
	const limit = 12;

	// Runs a test class with this one method, and returns the exit status and the output.
	runMethod { |body ... options|
		var tests = OrbitaTest.checkout +/+ "tests";
		File.mkdir(this.temp("classes"));
		this.writeText("classes/TestIll.sc", "TestIll : OrbitaTest { test_it { % } }".format(body));
		^OrbitaShell.run(
			"env", "-u", "ORBITA_ONLY", OrbitaTest.checkout +/+ "scripts/lib/sclang",
			"--extension", OrbitaPlugin.root, "--extension", tests,
			"--extension", this.temp("classes"),
			*options ++ [tests +/+ "support/run.scd", "TestIll", "scsynth"]
		)
	}

	// Code that goes before work which only passes the time, so that other tests get the processor.
	giveWay { ^"(\"renice 10 >/dev/null 2>&1 \" ++ thisProcess.pid).systemCmd;" }

	// Starts programs, writes down what has to go, and then comes to the given end.
	bodyThatEndsWith { |server, ending|
		var nested = this.writeText(
			"nested.scd", "{ |path| File(path, \"w\").close; % loop { } }".format(this.giveWay)
		);
		var orphan = "trap '' TERM; setsid sleep 1000.$PPID &", ready = this.temp("ready");
		^"var rig;
		OrbitaTest.kind = %;
		[OrbitaTest.checkout +/+ \"scripts/lib/sclang\", %, %].unixCmd;
		%.unixCmd;
		OrbitaOSC.new;
		rig = OrbitaLiveRig.new;
		OrbitaLiveRig.await({ File.exists(%) }, 60);
		File(%, \"w\").write(TestWatchdog.describe(rig).cs).close;
		%".format(
			server.cs, nested.cs, ready.cs, orphan.cs, ready.cs,
			this.temp("before").cs, ending
		)
	}

	// Each is an id, its parent's id, and its command. A process that has ended is left out.
	*processes {
		var lines = OrbitaShell.run("ps", "-Aww", "-o", "pid=,ppid=,stat=,args=")[1].split($\n);
		var rows = lines.collect { |line| line.split($ ).reject(_.isEmpty) };
		^rows.select { |row| row.size > 3 and: { row[2][0] != $Z } }.collect { |row|
			[row[0].asInteger, row[1].asInteger, row.drop(3).join(" ")]
		}
	}

	// The ill interpreter calls this. It finds its processes by their parents, which the watchdog
	// does not, and the orphan by its command.
	*describe { |rig|
		var all = this.processes, ids = [thisProcess.pid];
		var orphan = "sleep 1000.%".format(thisProcess.pid);
		var files = ("/dev/shm/*_%_*".format(rig.jack.name)).pathMatch
		++ ("/dev/shm/SuperColliderServer_%".format(rig.server.addr.port)).pathMatch;
		4.do { ids = ids ++ all.select { |row| ids.includes(row[1]) }.collect(_.first) };
		^(
			processes: all.select { |row| ids.includes(row[0]) or: { row[2] == orphan } },
			files: files ++ "ORBITA_RUN".getenv.bubble,
			jack: rig.jack.name,
			time: Date.getDate.rawSeconds
		)
	}

	assertEndsCleanly { |server, ending, cause|
		var result = this.runMethod(this.bodyThatEndsWith(server, ending), "--stall", limit);
		var before = File.readAllString(this.temp("before")).interpret;
		var seconds = Date.getDate.rawSeconds - before[\time];
		var now = this.class.processes.collect { |row| row[[0, 2]] };
		var left = before[\processes].select { |row| now.includesEqual(row[[0, 2]]) };
		var registry = "/dev/shm/jack-shm-registry";
		var search = OrbitaShell.run("grep", "-q", ":%:".format(before[\jack]), registry);
		this.assertFails(result, cause ++ " in TestIll:test_it.");
		this.assertMentions(
			before[\processes].collect(_.last).join("\n"),
			[server.asString, "jackd", "oscdump", "socat", "sleep 1000", "nested.scd", "start.scd"]
		);
		this.assertEquals(left, [], "processes");
		this.assert(before[\files].size > 3, "files before: %".format(before[\files]));
		this.assertEquals(before[\files].select { |path| File.exists(path) }, [], "files");
		this.assert(search[0] != 0, "JACK has given back its place");
		// The suite's limit is 45 s, which leaves 15 s of the minute.
		this.assert(seconds < (limit + 15), "it ended after % s".format(seconds))
	}

	signal { |name| ^"(\"kill -% \" ++ thisProcess.pid).systemCmd; 100.wait".format(name) }

	test_aKilledInterpreter {
		this.assertEndsCleanly(\scsynth, this.signal("KILL"), "died of the signal KILL")
	}

	test_aCrash {
		this.assertEndsCleanly(\supernova, this.signal("SEGV"), "died of the signal SEGV")
	}

	test_anEndlessLoop {
		this.assertEndsCleanly(\scsynth, this.giveWay + "loop { }", "stalled for 12 s")
	}

	test_anAnswerThatNeverComes {
		this.assertEndsCleanly(\supernova, "Condition.new.hang", "stalled for 12 s")
	}

	// Each part takes longer than the limit.
	test_longWorkIsNotCutOff {
		var body = "var end;
		OrbitaShell.run(\"timeout\", 15, \"nice\", \"sh\", \"-c\", \"while :; do :; done\");
		OrbitaLiveRig.await({ false }, 15);
		%
		end = Main.elapsedTime + 15;
		while { Main.elapsedTime < end } { OrbitaWatchdog.noteProgress };
		this.assert(true)".format(this.giveWay);
		this.assertSucceeds(this.runMethod(body, "--stall", limit))
	}

	// This render would take hours, so only the limit on the whole run may end it.
	test_aLongRenderRunsUntilTheTimeout {
		var body = "ChaosScore(36000).add(0, { Mix(SinOsc.ar((1..200))) / 200 }).renderSync(%)";
		var path = this.temp("long.wav");
		var result = this.runMethod(
			this.giveWay + body.format(path.cs), "--stall", limit, "--timeout", 22
		);
		this.assertFails(result, "limit of 22 s in TestIll:test_it.")
	}

	test_caughtErrorsLeaveNothingOnTheStack {
		var before = this.stackDepth, after;
		600.do { this.assertRefuses({ [1, 2, 3 + OrbitaError.raise("No.")] }, "No") };
		after = this.stackDepth;
		this.assertEquals(after, before)
	}

	test_anAttemptMayWaitAndKeepsTheSeed {
		var start = thisThread.seconds, first, drawn;
		OrbitaAttempt.errorOf {
			0.1.wait;
			first = 1000000.rand
		};
		drawn = [first, 1000000.rand];
		thisThread.randSeed = 1;
		this.assertEquals(drawn, [1000000.rand, 1000000.rand]);
		this.assert(thisThread.seconds - start > 0.099, "it waited")
	}
}
