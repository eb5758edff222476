// How long the sounds in the user's buffers are, as far as sclang can tell.
OrbitaBufferSizes {
	var known;

	*new { ^super.newCopyArgs(IdentityDictionary.new) }

	// The message has its command as a name.
	hear { |message|
		if(message[0].beginsWith("/b_allocRead") and: { message[1].isNumber }) {
			known[message[1].asInteger] = Ref(this.prOfFile(*message[2..4]))
		}
	}

	// The frames and the sample rate, or nil.
	at { |number|
		if(number.isNumber.not) { ^nil };
		number = number.asInteger;
		if(known[number].isNil) { known[number] = Ref(this.prOfBuffer(number)) };
		^known[number].value
	}

	// What a BufFrames or the like gives for this buffer, or nil.
	infoOf { |ugen, number, sampleRate|
		var size = this.at(number) ?? { ^nil };
		^switch(ugen.class,
			BufFrames, { size[0] },
			BufSampleRate, { size[1] },
			BufDur, { size[0] / size[1] },
			BufRateScale, { size[1] / sampleRate }
		)
	}

	prOfBuffer { |number|
		var servers = [Server.default] ++ Server.all.asArray;
		var buffer = servers.collect(Buffer.cachedBufferAt(_, number)).detect(_.notNil) ?? { ^nil };
		if((buffer.numFrames ? 0) > 0 and: { buffer.sampleRate.notNil }) {
			^[buffer.numFrames, buffer.sampleRate]
		};
		^buffer.path !? { this.prOfFile(buffer.path, buffer.startFrame, buffer.numFrames) }
	}

	prOfFile { |path, start, count|
		var file = SoundFile.openRead(path.asString) ?? { ^nil }, numFrames = file.numFrames;
		file.close;
		if(start.isNumber) { numFrames = numFrames - start.max(0) };
		if(count.isNumber and: { count > 0 }) { numFrames = min(numFrames, count) };
		^if(numFrames > 0) { [numFrames, file.sampleRate] }
	}
}
