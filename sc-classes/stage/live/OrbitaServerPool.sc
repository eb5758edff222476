// The servers that one performance is divided over, their takes, and which plays which source.
OrbitaServerPool {
	// Each server's control buses have this many keys.
	const keysForServer = 16777216;
	var <servers, <takes, dealt;

	*new { |servers| ^super.newCopyArgs(servers, [], IdentityDictionary.new) }

	*busKey { |rank, bus| ^rank * keysForServer + bus }

	// The server's rank, and its bus.
	*busOf { |key| ^[key div: keysForServer, key % keysForServer] }

	add { |take| takes = takes.add(take) }

	// A source that is tied to no server keeps the one that it was dealt.
	serverOf { |scene, entry|
		var tied;
		if(servers.size == 1) { ^servers[0] };
		tied = scene.prServerOf(entry);
		if(servers.includes(tied)) { ^tied };
		^dealt[entry.name] ?? { dealt.put(entry.name, servers.wrapAt(dealt.size))[entry.name] }
	}
}
