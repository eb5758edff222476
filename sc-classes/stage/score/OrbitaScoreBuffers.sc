// Brings the user's own Buffers into a render, under their own numbers: from the server that
// holds them if it runs, else from their files.
OrbitaScoreBuffers {
	var live, <messages;

	// `otherMessages` are the score's, which may allocate a Buffer themselves.
	*new { |buffers, otherMessages|
		var allocated = OrbitaMessage.buffersAllocatedBy(otherMessages);
		this.prCheckFiles(otherMessages);
		^super.newCopyArgs([], []).prInit(buffers.reject { |buffer| allocated.includes(buffer.bufnum) })
	}

	// Has the live servers write their Buffers out. Call it in a Routine, before `messages`.
	fetch { |scratch|
		live.do { |buffer|
			var path = scratch.pathFor("buffer%.w64".format(buffer.bufnum));
			buffer.server.sync(bundles: [["/b_write", buffer.bufnum, path, "w64", "float", -1, 0, 0]]);
			messages = messages.add(["/b_allocRead", buffer.bufnum, OrbitaSoundFile("ChaosScore Buffer", path).path])
		}
	}

	// supernova would not say which file it misses. A score may also read what it has written.
	*prCheckFiles { |messages|
		var pathsOf = { |prefix| messages.select { |each| each[0].beginsWith(prefix) }.collect { |each| each[2].asString } };
		var written = pathsOf.("/b_write");
		(pathsOf.("/b_allocRead") ++ pathsOf.("/b_read")).as(Set).do { |path|
			if(written.includesEqual(path).not) { OrbitaSoundFile("ChaosScore, a message's file", path) }
		}
	}

	prInit { |buffers|
		buffers.do { |buffer|
			case
				{ buffer.bufnum.isNil } { OrbitaError.raise("ChaosScore: a Buffer in it has been freed.") }
				{ buffer.server.serverRunning and: { buffer.server.isLocal } } { live = live.add(buffer) }
				{ buffer.path.notNil } {
					messages = messages.add(["/b_allocRead", buffer.bufnum,
						OrbitaSoundFile("ChaosScore Buffer", buffer.path).path, buffer.startFrame ? 0, buffer.numFrames ? -1])
				}
				{
					OrbitaError.raise("ChaosScore: Buffer % has no file, and its server is not running. Boot the "
						"server, read the Buffer from a file, or add its allocMsg to the score.", buffer.bufnum)
				}
		}
	}
}
