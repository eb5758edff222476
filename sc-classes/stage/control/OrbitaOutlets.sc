// The channels that a layout plays on, and which of them reach an output of the servers.
OrbitaOutlets {
	// Channel 0 is on `bus`. `channels` are all of them, and `connected` those with an output.
	var <layout, <bus, <servers, <channels, <connected, <>isFolded = false;

	// What plays from a `lowestBus` that is beyond the outputs has been sent there on purpose.
	*new { |layout, bus, servers, lowestBus|
		var channels = OrbitaSceneOutput.outputsOf(layout);
		var count = servers.maxValue { |server| server.options.numOutputBusChannels };
		var connected = channels.select { |channel|
			(lowestBus ? bus) >= count or: { channel + bus < count }
		};
		^super.newCopyArgs(layout, bus, servers, channels, connected)
	}

	*ofScene { |scene|
		^this.new(scene.state.outputLayout, scene.bus, scene.servers)
		.isFolded_(scene.state.listening.isPair)
	}

	missing { ^channels.drop(connected.size) }
	isConnected { |channel| ^channel <= (connected.last ? -1) }
	buses { ^connected + bus }

	// Whether it has the same outputs.
	isLike { |other| ^servers == other.servers and: { this.buses == other.buses } }
}
