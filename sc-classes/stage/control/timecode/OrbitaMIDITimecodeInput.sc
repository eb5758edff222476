// Gives a ChaosTimecode the MIDI timecode of one device, or of the first that sends any.
OrbitaMIDITimecodeInput {
	// Another device is heard when the last has been silent for so many seconds.
	const handover = 1;
	var device, receiver, decoder, hooks, source, heardAt = -inf;

	*new { |device|
		^super.newCopyArgs(device !? OrbitaMIDIPort.checkDevice("ChaosTimecode device", _))
	}

	key { ^device }
	countsFrames { ^true }
	rate { ^decoder !? (_.rate) }
	name { ^"MIDI timecode at % frames a second".format(this.rate !? (_.fps)) }

	open { |aReceiver|
		receiver = aReceiver;
		source = nil;
		heardAt = -inf;
		hooks = [
			\smpte, OrbitaCallback(this, \prQuarterFrame),
			\sysex, OrbitaCallback(this, \prSysex)
		];
		hooks.pairsDo(MIDIIn.addFuncTo(_, _));
		if(MIDIClient.initialized.not) {
			OrbitaWarning.once("ChaosTimecode MIDI", "ChaosTimecode: no MIDI device is connected "
				"yet. Evaluate MIDIIn.connectAll.")
		}
	}

	close { hooks.pairsDo(MIDIIn.removeFuncFrom(_, _)) }

	prQuarterFrame { |uid, index, data|
		var seconds;
		if(this.prListensTo(uid).not) { ^this };
		seconds = decoder.quarterFrame(index, data);
		if(seconds.notNil) { ^receiver.hear(seconds) };
		if(decoder.isAdvancing) { receiver.keepAlive }
	}

	// Other kinds of message do not make their sender the source.
	prSysex { |uid, packet|
		if(OrbitaMTCDecoder.new.sysex(packet).notNil and: { this.prListensTo(uid) }) {
			receiver.locate(decoder.sysex(packet))
		}
	}

	prListensTo { |uid|
		var now = thisThread.seconds;
		if(device.notNil and: { uid != device }) { ^false };
		if(uid != source) {
			if(now - heardAt < handover) {
				OrbitaWarning.once(["ChaosTimecode", source, uid], "ChaosTimecode: the MIDI "
					"devices % and % both send timecode. It follows the first. To choose, give a "
					"device.", source, uid);
				^false
			};
			source = uid;
			decoder = OrbitaMTCDecoder.new
		};
		heardAt = now;
		^true
	}
}
