// The sources of a scene that will have died away when a seek arrives, so that no graph need be
// built for them. It is shown the scene at its opening and after each cue, and is then asked in the
// same order.
OrbitaEndedSources {
	// `steps` have the OrbitaSourceRuns of each showing, by name.
	var arrival, steps, last;

	*new { |arrival| ^super.newCopyArgs(arrival, [], IdentityDictionary.new) }

	// For the state of a pan or of a scene that no cue changes.
	*namesIn { |state, arrival|
		^if(state.isKindOf(OrbitaSceneState) and: { arrival > 0 }) {
			this.new(arrival).note(state).namesAt(0)
		}
	}

	// `scene` is a state. `fadeTime` is the cue's, or nil.
	note { |scene, time = 0, fadeTime|
		var runs = IdentityDictionary.new;
		scene.activeEntries.do { |entry|
			var run = last[entry.name];
			if(run.isNil or: { run.id != entry.runID }) { run = OrbitaSourceRun(entry.runID) };
			runs[entry.name] = run.follow(entry, scene, time)
		};
		last.keysValuesDo { |name, run| if(runs[name] !== run) { run.stop(time, fadeTime) } };
		steps = steps.add(last = runs)
	}

	// The opening is step 0. A scene with no cue and no source left would not know when to end.
	namesAt { |step|
		var ended = steps[step] !? { |runs| runs.select { |run| run.end < arrival }.keys };
		^if(ended.notNil and: { steps.size > 1 or: { ended.size < last.size } }) { ended }
	}
}

// One source of a scene from a start on, and the latest time at which it can be heard.
OrbitaSourceRun {
	// Its end is a little after the time that is reckoned.
	const slack = 0.1;
	var <id, entry, start, <end = 0, fadeTime, travelTime = 0;

	*new { |id| ^super.newCopyArgs(id) }

	// Another entry may start its voice again.
	follow { |anEntry, scene, time|
		var state = anEntry.state;
		if(anEntry !== entry) { start = time + anEntry.wait };
		entry = anEntry;
		fadeTime = state.fadeTime;
		travelTime = max(travelTime, state.travelTime(scene.layout));
		end = max(end, start + state.duration(scene) + travelTime + slack)
	}

	stop { |time, seconds| end = min(end, time + (seconds ? fadeTime) + travelTime + slack) }
}
