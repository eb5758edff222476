// What an OrbitaLaneFeed takes of its host. It is made while a change is prepared.
OrbitaFeedSpec : OrbitaResource {
	var <lane, <seed, <buses, <clockDef, <pageDef;

	*new { |host, lane, seed, clockDef| ^super.new(host).init(lane, seed, clockDef) }

	init { |aLane, aSeed, aDef|
		lane = aLane;
		seed = aSeed;
		clockDef = this.dependOn(aDef);
		buses = host.controlBuses(OrbitaFeedGraph.busNames(lane.width), this);
		pageDef = this.dependOn(host.defineOnce([\page, lane.width, lane.onlyCurve], {
			OrbitaFeedGraph.page(lane.width, lane.onlyCurve)
		}))
	}

	// Where the lane finds its values.
	bus { ^buses.bus(\value) }
}

// Keeps the server supplied with the break points of an OrbitaPatternLane. Its group has a clock
// and a synth for each OrbitaPage round the present, and comes before the lane's own synth.
//
// The server keeps the time. This only estimates it, and makes up for that with a margin.
OrbitaLaneFeed {
	// In seconds: how often it looks, and how far ahead and behind the pages reach.
	const period = 2, leastMargin = 4, widestMargin = 60;
	// By so much the clocks of the server and of sclang may run apart.
	const drift = 1e-4;
	const mostPages = 200;
	// `start` is in the voice's beats, and `birth` in the host's seconds.
	var voice, spec, host, group, clock, start, birth, lap = 0, points;
	// `pages` are those that have been sent in this lap. It `isWhole` if none of them is missing.
	var pages, oldPages, isWhole, isStopping = false, numLastLooks = 0;

	// From a commit. `args` are for its clock.
	*new { |voice, spec, args, parent, addAction, target|
		^super.newCopyArgs(voice, spec, voice.host).init(args, parent, addAction, target)
	}

	init { |args, parent, addAction, target|
		group = OrbitaNode(host, host.nextNodeID, nil, [spec])
		.start(["/g_new"], parent, addAction, target);
		clock = OrbitaNode.synth(spec.clockDef, args ++ [\orbitaFeed, spec.buses.first], group);
		start = voice.time.update.beats;
		lap = voice.time.lap;
		birth = host.now;
		this.prRewind;
		this.prFill(0);
		this.prSleep
	}

	// From a commit.
	followTempo { if(group.hasEnded.not and: { numLastLooks == 0 }) { this.prFill(0) } }

	stopAfter { |seconds|
		isStopping = true;
		host.later(seconds, OrbitaCallback(this, \prFree))
	}

	prFree {
		if(group.hasEnded) { ^this };
		if(voice.isEnding.not or: { voice.hasEnded }) {
			host.sendQuietly(["/n_free", group.value]);
			host.expectEnd(group, 0)
		}
	}

	prSleep {
		var seconds = max(period, host.secondsToSkip - period);
		var wake = OrbitaCallback(this, \prWake);
		if(isStopping or: { voice.hasAnEnd }) { ^host.later(seconds, wake) };
		host.poll(seconds, wake)
	}

	// A page must not be sent to a group that may just have ended. So it waits out a short fade,
	// and for a long one it sends much at once.
	prWake {
		if(group.hasEnded) { ^this };
		if(voice.hasEnded) { ^this.prFree };
		numLastLooks = if(voice.isEnding) { numLastLooks + 1 } { 0 };
		if(numLastLooks != 1) { this.prFill(if(numLastLooks == 2) { widestMargin } { 0 }) };
		this.prSleep
	}

	prFill { |extraSeconds|
		var time = voice.time.update, now = time.beats - max(start, time.lapStart);
		var margin = min(host.now - birth * drift + leastMargin, widestMargin);
		var reach = margin + period * time.tempo, page;
		// The opening of a lap has to be there before sclang notices that the lap has begun.
		var opening = if(time.hasLaps) { reach } { 0 };
		if(time.lap != lap) { this.prBeginLap(time.lap) };
		if(numLastLooks == 0) { this.prDropPages(now, opening, margin) };
		while {
			points.hasEnded.not and: { points.time < (extraSeconds * time.tempo + now + reach) }
			and: { this.prHasRoom(extraSeconds > 0) }
		} {
			if(points.time >= opening and: { points.skipTo(now - reach) }) { isWhole = false };
			page = points.nextPage(leastMargin * time.tempo);
			if(page.start < opening or: { page.end > (now - reach) }) { this.prSend(page) } {
				isWhole = false
			}
		};
		points.complaint !? { this.prComplain(points.complaint) }
	}

	prBeginLap { |number|
		lap = number;
		pages.do { |sent| sent.passedAt = if(isWhole.not) { host.now } };
		if(isWhole.not) { this.prRewind }
	}

	prRewind {
		oldPages = oldPages.asArray ++ pages;
		pages = [];
		points = spec.lane.breakPoints(spec.seed);
		isWhole = true
	}

	prDropPages { |now, opening, margin|
		var isOld = { |sent| sent.passedAt.notNil and: { host.now - sent.passedAt >= margin } };
		var gone;
		pages.do { |sent|
			if(sent.end < now and: { sent.start >= opening }) {
				sent.passedAt = sent.passedAt ? host.now
			}
		};
		gone = pages.removeAllSuchThat(isOld);
		if(gone.notEmpty) { isWhole = false };
		gone = gone ++ oldPages.removeAllSuchThat(isOld);
		gone.do { |sent| host.sendQuietly(["/n_free", sent.id]) }
	}

	prHasRoom { |isOptional|
		if(pages.size < mostPages) { ^true };
		if(isOptional.not) { this.prComplain("its durations are too short for this tempo") };
		^false
	}

	prSend { |page|
		var id = host.nextNodeID, lane = spec.lane;
		host.sendQuietly(
			["/s_new", spec.pageDef.name, id, Node.actionNumberFor(\addAfter), clock.value]
			++ OrbitaFeedGraph.pageArgs(page, lane.width, lane.onlyCurve)
			++ [\orbitaFeed, spec.buses.first]
		);
		pages = pages.add(OrbitaSentPage(id, page.start, page.end))
	}

	prComplain { |text|
		OrbitaWarning.once(spec.lane.what + text, "%: %. The lane holds its last good value there.",
			spec.lane.what, text)
	}
}

// The synth of an OrbitaPage. `passedAt` is when the lane was first seen to have left it.
OrbitaSentPage {
	var <id, <start, <end, <>passedAt;

	*new { |id, start, end| ^super.newCopyArgs(id, start, end) }
}
