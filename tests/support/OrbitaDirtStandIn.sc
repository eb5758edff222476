// Treats a panning function as SuperDirt does. It builds its SynthDefs with itself in ~dirt, turns
// a pan of 0..1 into -1..1, gives a sample's synth only its pan and its bus, and runs its modules
// in the environment of each event. It is also the server, and keeps the messages.
OrbitaDirtStandIn {
	var panningFunction, <numChannels, <options, modules, messages;

	*new { |panningFunction, numChannels, numOutputs = 1024|
		var options = ServerOptions.new.numOutputBusChannels_(numOutputs);
		^super.newCopyArgs(panningFunction, numChannels, options, [])
	}

	server { ^this }
	numModules { ^modules.size }
	sendMsg { |... message| messages = messages.add(message) }

	addModule { |name, function|
		modules = modules.reject { |each| each.key == name }.add(name -> function)
	}

	// `sound` and `mul` are evaluated in the graph.
	synthDef { |name, sound, mul = 1|
		^(dirt: this).use {
			SynthDef(name, { |out, pan|
				var signals = sound.value.asArray;
				Out.ar(out, value(panningFunction, signals, numChannels, pan, mul.value))
			})
		}
	}

	// The messages of one event, whose group has this number.
	play { |name, event, group, out|
		messages = [["/g_new", group, 1, 0]];
		event.copy.putPairs([\server, this, \synthGroup, group]).use {
			this.sendMsg("/s_new", name, -1, 1, group, \pan, (~pan ? 0.5) * 2 - 1, \out, out);
			modules.do { |module| module.value.value(this) }
		};
		^messages
	}
}
