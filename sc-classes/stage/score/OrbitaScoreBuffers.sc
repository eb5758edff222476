// Brings the user's own Buffers into a render, under their own numbers: from the server that
// holds them if it runs, else from their files.
OrbitaScoreBuffers {
	var live, <messages;

	// `otherMessages` are the score's, which may allocate a Buffer themselves.
	*new { |buffers, otherMessages|
		var allocated = otherMessages.select { |message|
			OrbitaTimeline.command(message).asString.beginsWith("b_alloc")
		}.collect(_[1]);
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
