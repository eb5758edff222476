// Puts a score on headphones. If only scenes sound in it, each has headphones of its own. Otherwise
// all of its channels are taken for the speakers of one hall.
OrbitaScoreHeadphones {
	// `head` is true or a path. `layout` is nil while nothing says what the hall is.
	var <head, <layout, <items, hearsChannels;

	*new { |head, layout, items| ^super.newCopyArgs(head, layout).init(items) }

	init { |someItems|
		var scenes = someItems.collect(_.scene).reject(_.isNil);
		hearsChannels = someItems.any(_.playsOnChannels) or: { scenes.any(_.bus != 0) };
		layout = layout ?? { scenes.first !? (_.layout) };
		items = someItems.collect { |item|
			if(hearsChannels) { item.inLayout(layout).withHeadphones(false) } {
				item.withHeadphones(head)
			}
		}
	}

	// When all the items are in.
	addTo { |builder|
		var count = builder.numOutputs;
		if(hearsChannels.not) { ^this };
		layout = layout ?? { this.prGuess(count) };
		if(count > layout.numChannels) {
			OrbitaError.raise("ChaosScore headphones: the piece has % channels, but % has only %. "
				"Set the score's layout, which is --layout in scripts/render.",
				count, layout, layout.numChannels)
		};
		builder.newHost(0, OrbitaHeadphonesPlayer, this).finish;
		builder.numOutputs = 2
	}

	prGuess { |count|
		if(count < 3) { ^if(count == 1) { SpeakerLayout([[2, 0, 0]]) } { SpeakerLayout.stereo } };
		OrbitaWarning.once("ring" + count, "ChaosScore headphones: its % channels are taken for a "
			"ring, anticlockwise from the front. For another hall, or for AmbiX, set the score's "
			"layout, which is --layout in scripts/render.", count);
		^SpeakerLayout.ring(count)
	}
}

// Plays that, after all else.
OrbitaHeadphonesPlayer : OrbitaPlayer {
	placeIn { ^[Node.actionNumberFor(\addToTail), 0] }
	stop { host.finish }

	prepare {
		var layout = subject.layout;
		var headphones = OrbitaHeadphones.for(host, layout, subject.head, nil, 0, nil, true);
		var def = host.define { headphones.hear(layout, 0) };
		host.retainUntilEnd(headphones);
		host.commit(nil, OrbitaCallback(this, \prStart, headphones, def))
	}

	prStart { |headphones, def| OrbitaNode.synth(def, [], host.root, \addBefore, headphones.open) }
}
