// Brings the user's own Buffers into a render, under their own numbers: from the server that
// holds them if it runs, else from their files.
OrbitaScoreBuffers {
	// `provided` are the numbers that the score fills without help.
	var provided, wanted, live, <messages;

	// `others` are the score's own messages, which may allocate a Buffer themselves.
	*new { |buffers, synthDefs, others|
		var provided = buffers.all.collect(_.number)
		++ OrbitaTimedMessage.buffersAllocatedBy(others);
		this.checkFiles(others);
		^super.newCopyArgs(provided.collectAs(_.asInteger, IdentitySet), [], [], [])
		.init(buffers.borrowed, synthDefs, others)
	}

	// supernova would not say which file it misses. A score may also read what it has written.
	*checkFiles { |messages|
		var written = this.prPaths(messages, "/b_write");
		var read = this.prPaths(messages, "/b_allocRead") | this.prPaths(messages, "/b_read");
		(read - written).do { |path| OrbitaSoundFile("ChaosScore, a message's file", path) }
	}

	*prPaths { |messages, prefix|
		^messages.select { |each| each[0].beginsWith(prefix) }.collectAs({ |each|
			each[2].asString
		}, Set)
	}

	init { |borrowed, synthDefs, others|
		var uses = IdentityDictionary.new, nodes = IdentityDictionary.new;
		borrowed.do(this.prWant(_));
		synthDefs.do { |def| uses[def.name.asSymbol] = OrbitaBufferUse(def) };
		uses = uses.reject(_.isEmpty);
		if(uses.notEmpty) { others.do(this.prNoteMessage(_, uses, nodes)) };
		wanted.do(this.prCarry(_))
	}

	// Has the live servers write their Buffers out. Call it in a Routine, before `messages`.
	fetch { |scratch|
		live.do { |buffer|
			var path = scratch.pathFor("buffer%.w64".format(buffer.bufnum));
			buffer.server.sendMsg("/b_write", buffer.bufnum, path, "w64", "float", -1, 0, 0);
			OrbitaSync.wait(buffer.server);
			if(File.exists(path).not or: { this.prIsReplaced(buffer) }) {
				OrbitaError.raise("ChaosScore: Buffer % is empty, or was lost when its server "
					"booted. Make it again.", buffer.bufnum)
			};
			this.prRead(buffer, path, 0, -1)
		}
	}

	// `uses` are by the name of a SynthDef, and `nodes` has them by the ID of a synth.
	prNoteMessage { |message, uses, nodes|
		var use, command = message[0];
		case
			{ command == "/s_new" } {
				use = uses[message[1].asSymbol];
				nodes[message[2]] = use;
				use !? { this.prNoteSynth(use, message.drop(5)) }
			}
			{ command == "/n_set" } { nodes[message[1]] !? this.prNoteArgs(_, message.drop(2)) }
			{ command == "/n_map" and: { (use = nodes[message[1]]).notNil } } {
				message.drop(2).pairsDo { |key| use.controlAt(key) !? { this.prWantAll } }
			}
	}

	prNoteSynth { |use, args|
		var given = this.prNoteArgs(use, args);
		use.numbers.do(this.prWantNumber(_, use));
		use.controls.reject(given.includes(_)).do { |control|
			this.prWantNumber(control.defaultValue, use, true)
		};
		if(use.isComputed) { this.prWantAll }
	}

	// Returns the controls that they set. A value that is no number is a bus or an Array.
	prNoteArgs { |use, args|
		var given = [], depth = 0, key;
		args.do { |word|
			if(depth == 0 and: { key.isNil }) {
				key = word
			} {
				if(word == $[) { depth = depth + 1 };
				if(word == $]) { depth = depth - 1 };
				use.controlAt(key) !? { |control|
					given = given.add(control);
					if(word.isNumber) { this.prWantNumber(word, use) } { this.prWantAll }
				};
				if(depth == 0) { key = nil }
			}
		};
		^given
	}

	prServers { ^[Server.default] ++ Server.all.reject(_ === Server.default).asArray }

	// Writing out a Buffer that has a file open would close that file.
	prWantAll {
		this.prServers.do { |server|
			var recording = server.recorder.instVarAt(\recordBuf);
			Buffer.cachedBuffersDo(server, { |buffer|
				if(buffer !== recording and: { this.prIsCued(buffer).not }) { this.prWant(buffer) }
			})
		}
	}

	// A control's default may be a number that the synth never reads.
	prWantNumber { |number, use, isDefault = false|
		var buffer;
		number = number.asInteger;
		if(number < 0 or: { provided.includes(number) }) { ^this };
		buffer = this.prServers.collect(Buffer.cachedBufferAt(_, number)).detect(_.notNil);
		if(buffer.isNil and: isDefault and: { this.prIsLost(number).not }) {
			^OrbitaWarning.once("no buffer" + number, "ChaosScore: a synth in it has a control "
				"for a buffer, which is left at %, and there is no such Buffer. If the synth is "
				"silent, set that control to a Buffer.", number)
		};
		if(buffer.isNil) {
			OrbitaError.raise("ChaosScore: a synth in it reads buffer %, but there is no such "
				"Buffer. It has been freed, or was made before the server's last boot or quit. "
				"Read it again, or add the Buffer or its allocMsg to the score.", number)
		};
		if(use.streams and: { buffer.path.notNil }) {
			OrbitaError.raise("ChaosScore: Buffer % plays from disk, and a render cannot take that "
				"over. Give the file's path as the source of a pan, or add the Buffer's allocMsg "
				"and cueSoundFileMsg to the score.", number)
		};
		this.prWant(buffer)
	}

	prIsLost { |number| ^OrbitaAllocator.for(Server.default, \buffer).isForgotten(number) }

	prIsReplaced { |buffer|
		^OrbitaBufferInput.isKnown(buffer).not
		and: { Buffer.cachedBufferAt(buffer.server, buffer.bufnum).notNil }
	}

	// Reading a file into a Buffer gives it a start frame, but cueing one does not.
	prIsCued { |buffer|
		^buffer.path.notNil and: { buffer.startFrame.isNil }
		and: { (buffer.numFrames ? 0) >= 8192 } and: { buffer.numFrames.asInteger.isPowerOfTwo }
	}

	prWant { |buffer|
		if(buffer.bufnum.isNil) { OrbitaError.raise("ChaosScore: a Buffer in it has been freed.") };
		if(provided.includes(buffer.bufnum)) { ^this };
		provided.add(buffer.bufnum);
		wanted = wanted.add(buffer)
	}

	// A Buffer from before the last boot is no longer on its server.
	prCarry { |buffer|
		var server = buffer.server, isThere = server.serverRunning and: { server.isLocal }
		and: { buffer.path.isNil or: { OrbitaBufferInput.isKnown(buffer) } };
		case
			{ isThere } { live = live.add(buffer) }
			{ server.addr.isKindOf(BundleNetAddr) and: { this.prRepeatMessages(buffer) } } { }
			{ buffer.path.notNil } {
				this.prRead(buffer, buffer.path, buffer.startFrame ? 0, buffer.numFrames ? -1)
			}
			{
				OrbitaError.raise("ChaosScore: Buffer % has no file, and its server is not "
					"running. Boot the server, read the Buffer from a file, or add its allocMsg "
					"to the score.", buffer.bufnum)
			}
	}

	// scripts/render keeps what a piece sends. Returns whether that has made and filled the Buffer.
	prRepeatMessages { |buffer|
		var sent = buffer.server.addr.bundle.asArray.collect(OrbitaTimedMessage.named(_));
		sent = sent.select { |each|
			each.notNil and: { each[0].beginsWith("/b_") } and: { each[1] == buffer.bufnum }
		};
		if(sent.isEmpty or: { sent[0][0].beginsWith("/b_alloc").not }) { ^false };
		sent = sent.collect(this.prWithCompletion(_)).flatten;
		sent = sent.reject { |each| #["/b_query", "/b_get", "/b_getn"].includesEqual(each[0]) };
		this.class.checkFiles(sent);
		messages = messages ++ sent;
		^true
	}

	// The message, and then the one that it carries for when it is done.
	prWithCompletion { |message|
		var last = message.last, isMessage = last.isKindOf(Array) and: { last.notEmpty };
		if(last.isNil) { ^[message.drop(-1)] };
		if(isMessage.not) { ^[message] };
		^[message.drop(-1)] ++ this.prWithCompletion(OrbitaTimedMessage.named(last))
	}

	prRead { |buffer, path, startFrame, numFrames|
		path = OrbitaSoundFile("ChaosScore Buffer", path).path;
		messages = messages.add(["/b_allocRead", buffer.bufnum, path, startFrame, numFrames])
	}
}
