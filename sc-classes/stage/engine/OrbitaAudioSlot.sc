// The slot of a voice's sound or of its panner.
OrbitaAudioSlot : OrbitaXFadeSlot {
	// Sets controls of the synth that plays now, which from then on retains the resource.
	set { |args, resource|
		node.dependOn(resource);
		voice.host.send(["/n_set", node.value] ++ args)
	}

	// A control whose lane has become the panner's, as \span may, goes back to its default.
	link { |lanes|
		super.link(lanes);
		spec.def.userControls.do { |control|
			var isLeft = links[control.index].notNil
			and: { spec.controls[control.name.asSymbol].isNil };
			if(isLeft) {
				links.removeAt(control.index);
				this.set([control.index, control.defaultValue.asArray.first])
			}
		}
	}
}
