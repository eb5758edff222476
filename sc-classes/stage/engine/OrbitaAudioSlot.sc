// The slot of a voice's sound or of its panner.
OrbitaAudioSlot : OrbitaXFadeSlot {
	// Sets controls of the synth that plays now, which from then on retains the resource.
	set { |args, resource|
		node.dependOn(resource);
		voice.host.send(["/n_set", node.value] ++ args)
	}
}
