// Which of a score's nodes belong to which stem, so that a render can leave the others out.
//
// A stem is a Symbol. Node IDs, buses and seeds are those of the whole score, so a stem sounds as
// it does there. What no stem has claimed runs in all of them.
OrbitaStems {
	// `obstacle` says why the score cannot be divided, if it cannot.
	var <names, owners, soundingDefs, <obstacle;

	*new { ^super.newCopyArgs(List.new, Dictionary.new, IdentityDictionary.new) }

	// `node` is an ID, or the message that starts a synth with none. It can serve several stems.
	claim { |node, stem|
		if(names.includes(stem).not) { names.add(stem) };
		this.share(node, stem)
	}

	// The same for a node that is heard only through another.
	share { |node, stem|
		var key = this.prKey(node);
		owners[key] = (owners[key] ?? { IdentitySet.new }).add(stem)
	}

	// One of the user's. If it makes no sound it may steer others, and so runs in all stems.
	addSynth { |message, def, stem|
		soundingDefs[def] ?? { soundingDefs[def] = this.prExamine(def) };
		if(soundingDefs[def]) { this.claim(message, stem) }
	}

	// An excerpt starts a synth that has no ID with another message.
	alias { |message, original| owners[this.prKey(message)] = owners[this.prKey(original)] }

	refuse { |reason| obstacle = obstacle ? reason }

	// Into at most so many Arrays, in turn.
	dealOut { |count|
		^Array.fill(min(count, names.size), { |first|
			names.array.select { |name, i| i % count == first }
		})
	}

	// Those of the OrbitaTimedMessages that the stems need. A node comes before all that is added
	// to it or sent to it.
	select { |messages, stems|
		var gone = IdentitySet.new, wanted = stems.as(IdentitySet);
		^messages.reject { |each| this.prLeavesOut(each.message, wanted, gone) }
	}

	prLeavesOut { |message, wanted, gone|
		var command = message[0].asString, itsOwners, isGone;
		var idIndex = switch(command.asSymbol, '/s_new', 2, '/g_new', 1, '/p_new', 1);
		if(idIndex.isNil) {
			^#["/n_", "/g_"].any(command.beginsWith(_)) and: { gone.includes(message[1]) }
		};
		itsOwners = owners[if(idIndex == 2) { this.prKey(message) } { message[idIndex] }];
		isGone = gone.includes(message[idIndex + 2])
		or: { itsOwners.notNil and: { itsOwners.includesAny(wanted).not } };
		if(isGone and: { message[idIndex] > 0 }) { gone.add(message[idIndex]) };
		^isGone
	}

	// Returns whether it sounds.
	prExamine { |def|
		var sounds = def.children.any { |ugen|
			this.prWrites(ugen, \audio) or: { ugen.isKindOf(OrbitaBusWriter) }
		};
		if(sounds and: { def.children.any(this.prLeavesTraces(_)) }) {
			this.refuse("a synth that sounds also writes to a control bus or a buffer")
		};
		^sounds
	}

	prWrites { |ugen, rate|
		^ugen.isKindOf(AbstractOut) and: { ugen.writesToBus } and: { ugen.rate == rate }
	}

	prLeavesTraces { |ugen|
		var records = [RecordBuf, BufWr, Dbufwr].includes(ugen.class);
		if(records) { ^ugen.inputs[0].isKindOf(LocalBuf).not };
		^this.prWrites(ugen, \control)
	}

	// Such a message ends in the number of its own random generator, so no other is equal to it.
	prKey { |node| ^if(node.isArray and: { node[2] >= 0 }) { node[2] } { node } }
}
