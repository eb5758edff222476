// A pattern in the role \set of a source, as patterns for lanes. It is never altered.
OrbitaRole {
	// Its lanes count in `tempo`, which is beats for each of their own units of time. Each has its
	// control's default until the first value.
	var <index, <pattern, <seed, <tempo, <names, defaults;

	*new { |source, index, pattern|
		var state = source.state, tempo = if(state.inBeats) { 1 } { state.beatsPerSecond };
		^super.newCopyArgs(index, pattern, state.seed, tempo).init(source)
	}

	init { |source|
		var what = "%[%] = \\set -> pattern".format(source.class.name, index), first;
		first = if(pattern.isKindOf(Pattern)) { this.events.next };
		if(first.isKindOf(Event).not) { OrbitaCheck.refuse(what, pattern, "a Pattern of Events") };
		names = OrbitaRoleEvent.namesIn(source.controlKeys, first.keys);
		if(names.isEmpty) {
			OrbitaError.raise("%: its first Event has none of the controls, which are %.",
				what, OrbitaCheck.list(source.controlKeys))
		};
		defaults = names.collectAs({ |name|
			name -> (source.state.defaultOf(name) ? 0).asArray.first
		}, IdentityDictionary)
	}

	valuesOf { |name| ^OrbitaRolePattern(this, name, defaults[name]) }
	durs { ^OrbitaRolePattern(this, nil, 0) }

	// Each of these streams gives the same Events.
	events {
		var own = OrbitaSeed.mix(seed, index);
		var stream = OrbitaSeed.use(own, OrbitaCallback(pattern, \asStream));
		^OrbitaSeed.stream(own, OrbitaCallback(this, \prNext, stream))
	}

	prNext { |stream| ^stream.next(Event.default) }
}

// The values of one control in an OrbitaRole, or with no name the times for which they are held.
OrbitaRolePattern : Pattern {
	var <role, name, default;

	*new { |role, name, default| ^super.newCopyArgs(role, name, default) }

	asStream { ^Routine(OrbitaCallback(this, \embedInStream).asFunction) }

	embedInStream { |inval|
		var events = role.events, value = default, beats = 0, time = 0, isFirst = true;
		var event, due;
		while { (event = events.next).notNil } {
			due = (beats + event[\timingOffset] / role.tempo + event[\lag]).max(time);
			if(due > time or: isFirst.not) { inval = this.prGive(value, due - time) };
			isFirst = false;
			time = due;
			beats = beats + event.delta.value;
			if(name.notNil and: { event.isRest.not }) {
				value = OrbitaRoleEvent.valuesIn(event, [name], event.keys)[1] ? value
			}
		};
		inval = this.prGive(value, max(beats / role.tempo - time, 0));
		^if(name.isNil) { inval } { value.yield }
	}

	prGive { |value, dur| ^if(name.isNil) { dur } { value }.yield }
}
