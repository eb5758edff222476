// Which of a score's nodes belong to which stem, so that a render can leave the others out.
//
// A stem is a Symbol. Node IDs, buses and seeds are those of the whole score, so a stem sounds as it
// does there. What no stem has claimed runs in all of them.
OrbitaStems {
	// `obstacle` says why the score cannot be divided, if it cannot.
	var <names, owners, kinds, <obstacle;

	*new { ^super.newCopyArgs(List.new, Dictionary.new, IdentityDictionary.new) }

	// `node` is an ID, or the message that starts a synth with none. A node can serve several stems.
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
		var kind = kinds[def] ?? { kinds.put(def, this.prKindOf(def))[def] };
		if(kind[\sounds]) { this.claim(message, stem) };
		if(kind[\sounds] and: { kind[\leavesTraces] }) { this.refuse("a synth that sounds also writes to a control bus or a buffer") }
	}

	refuse { |reason| obstacle = obstacle ? reason }

	// Into at most so many Arrays, in turn.
	dealOut { |count| ^Array.fill(min(count, names.size), { |first| names.array.select { |name, i| i % count == first } }) }

	// A node comes before all that is added to it or sent to it.
	select { |cues, stems|
		var gone = IdentitySet.new, wanted = stems.as(IdentitySet);
		^cues.reject { |cue|
			var message = cue[1], command = message[0].asString, at = switch(command.asSymbol, '/s_new', 2, '/g_new', 1, '/p_new', 1), isGone;
			if(at.isNil) { command.beginsWith("/n_") or: { command.beginsWith("/g_") } and: { gone.includes(message[1]) } } {
				isGone = gone.includes(message[at + 2]) or: { owners[if(at == 2) { this.prKey(message) } { message[at] }] !? { |set| set.any(wanted.includes(_)).not } ? false };
				if(isGone and: { message[at] > 0 }) { gone.add(message[at]) };
				isGone
			}
		}
	}

	prKindOf { |def|
		var writes = { |ugen, rate| ugen.isKindOf(AbstractOut) and: { ugen.writesToBus } and: { ugen.rate == rate } };
		var records = { |ugen| [RecordBuf, BufWr, Dbufwr].includes(ugen.class) and: { ugen.inputs[0].isKindOf(LocalBuf).not } };
		^(sounds: def.children.any { |ugen| writes.(ugen, \audio) or: { ugen.isKindOf(OrbitaBusWriter) } },
			leavesTraces: def.children.any { |ugen| writes.(ugen, \control) or: { records.(ugen) } })
	}

	// Such a message ends in the number of its own random generator, so no other is equal to it.
	prKey { |node| ^if(node.isArray and: { node[2] >= 0 }) { node[2] } { node } }
}
