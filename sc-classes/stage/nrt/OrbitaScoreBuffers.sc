// Brings the user's own Buffers into a render, under their own numbers: from the server that
// holds them if it runs, else from their files.
OrbitaScoreBuffers {
	var live, <messages;

	// The score's own OrbitaTimedMessages may allocate a Buffer themselves.
	*new { |buffers, timedMessages|
		var others = timedMessages.collect(_.message);
		var allocated = OrbitaTimedMessage.buffersAllocatedBy(others);
		this.prCheckFiles(others);
		^super.newCopyArgs([], []).init(buffers.reject { |each| allocated.includes(each.bufnum) })
	}

	// supernova would not say which file it misses. A score may also read what it has written.
	*prCheckFiles { |messages|
		var written = this.prPaths(messages, "/b_write");
		var read = this.prPaths(messages, "/b_allocRead") | this.prPaths(messages, "/b_read");
		(read - written).do { |path| OrbitaSoundFile("ChaosScore, a message's file", path) }
	}

	*prPaths { |messages, prefix|
		^messages.select { |each| each[0].beginsWith(prefix) }.collectAs({ |each|
			each[2].asString
		}, Set)
	}

	init { |buffers|
		buffers.do { |buffer|
			var server = buffer.server;
			case
				{ buffer.bufnum.isNil } {
					OrbitaError.raise("ChaosScore: a Buffer in it has been freed.")
				}
				{ server.serverRunning and: { server.isLocal } } { live = live.add(buffer) }
				{ buffer.path.notNil } {
					this.prRead(buffer, buffer.path, buffer.startFrame ? 0, buffer.numFrames ? -1)
				}
				{
					OrbitaError.raise("ChaosScore: Buffer % has no file, and its server is not "
						"running. Boot the server, read the Buffer from a file, or add its "
						"allocMsg to the score.", buffer.bufnum)
				}
		}
	}

	// Has the live servers write their Buffers out. Call it in a Routine, before `messages`.
	fetch { |scratch|
		live.do { |buffer|
			var path = scratch.pathFor("buffer%.w64".format(buffer.bufnum));
			buffer.server.sendMsg("/b_write", buffer.bufnum, path, "w64", "float", -1, 0, 0);
			OrbitaSync.wait(buffer.server);
			this.prRead(buffer, path, 0, -1)
		}
	}

	prRead { |buffer, path, startFrame, numFrames|
		path = OrbitaSoundFile("ChaosScore Buffer", path).path;
		messages = messages.add(["/b_allocRead", buffer.bufnum, path, startFrame, numFrames])
	}
}
