// The voices of one source of a run, one after another.
OrbitaTrack {
	// `voice` is as the commits have left it. `next`, `plan` and `seen` are as the changes that were
	// prepared will leave it.
	var host, onEnd, <voice, next, plan, seen, numPrepared = 0, numCommitted = 0;

	*new { |host, onEnd| ^super.newCopyArgs(host, onEnd) }

	place { ^plan !? (_.place) }
	hasEnded { ^next.isNil or: { next.hasEnded } }
	isStale { ^plan.isKindOf(OrbitaVoiceSpec) and: { ([plan.sound] ++ plan.lanes.values).any { |part| part.def.isStale } } }

	// Prepares what brings the sound up to date with an OrbitaSceneEntry. `outer` is the scene, if any.
	follow { |entry, place, outer, fadeTime, hasRoom|
		var source = entry.source, now = [entry, source.prVersion, place, source.prTempo(outer)], restarts = this.prRestartsFor(entry), newVoice, newPlan;
		if(restarts.not and: { next.hasEnded or: { seen == now and: { this.isStale.not } } }) { ^this };
		restarts = restarts or: { next.isRigid };
		place.check(entry);
		newVoice = if(restarts) { if(hasRoom.value) { OrbitaGroupVoice(host) } { OrbitaSingleSynthVoice(host) }.onEnd_(this.prVoiceEnded(_)) } { next };
		newPlan = newVoice.planFor(source, place, entry.seed, now.last, fadeTime ? source.fadeTime, if(restarts.not) { plan });
		this.prCommit(source.prWhen(outer), newVoice, newPlan, now, {
			var isNew = voice !== newVoice;
			if(isNew) { voice !? (_.stop(fadeTime)) };
			host.forSource(entry.name, { voice = OrbitaResource.swap(voice, newVoice).follow(newPlan, fadeTime) });
			if(isNew) { place.open; host.later(entry.wait, { host.forSource(entry.name, { newVoice.start }) }) }
		})
	}

	stop { |when, fadeTime|
		next !? { this.prCommit(when, nil, nil, nil, { voice !? (_.stop(fadeTime)); voice = OrbitaResource.swap(voice, nil) }) }
	}

	// Another object under the same name takes over what is running, if it is of the same kind.
	prRestartsFor { |entry|
		var last = seen !? (_.first);
		^last.isNil or: { last.run != entry.run }
		or: { last !== entry and: { next.hasEnded or: { last.source.prKind != entry.source.prKind } } }
	}

	// A commit that a later one has overtaken is dropped.
	prCommit { |when, newVoice, newPlan, now, function|
		var number = numPrepared = numPrepared + 1;
		OrbitaResource(host, nil, nil, [newVoice, newPlan]);
		host.settle {
			next = OrbitaResource.swap(next, newVoice);
			plan = OrbitaResource.swap(plan, newPlan);
			seen = now
		};
		host.commit(when, { if(number > numCommitted) { numCommitted = number; function.value } })
	}

	prVoiceEnded { |ended|
		if(ended === voice) { voice = OrbitaResource.swap(voice, nil) };
		if(ended === next) {
			plan = OrbitaResource.swap(plan, nil);
			next.release;
			next = OrbitaEndedVoice.new;
			onEnd.value
		}
	}
}

// What a track has in place of a voice that has ended by itself.
OrbitaEndedVoice {
	hasEnded { ^true }
	release { }
}
