// The servers that one start is divided over, their hosts, and which plays which source.
OrbitaServerPool {
	// Each server's control buses have this many keys.
	const keysForServer = 16777216;
	var <servers, <hosts, dealt;

	*new { |servers| ^super.newCopyArgs(servers, [], IdentityDictionary.new) }

	// `rank` is the server's place among the servers.
	*busKey { |rank, bus| ^rank * keysForServer + bus }
	*rankOf { |key| ^key div: keysForServer }
	*busOf { |key| ^key % keysForServer }

	add { |host| hosts = hosts.add(host) }

	// A source that is tied to no server keeps the one that it was dealt.
	serverOf { |scene, entry|
		var tied;
		if(servers.size == 1) { ^servers[0] };
		tied = scene.serverOf(entry);
		if(servers.includes(tied)) { ^tied };
		if(dealt[entry.name].isNil) { dealt[entry.name] = servers.wrapAt(dealt.size) };
		^dealt[entry.name]
	}
}
