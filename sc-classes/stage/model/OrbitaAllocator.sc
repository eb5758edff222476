// Takes a server's buses or buffer numbers for Orbita. A boot makes SuperCollider forget which were
// in use, while the user's Buses, Buffers and NodeProxies keep theirs. So this passes over those.
OrbitaAllocator {
	const kinds = #[audio, control, buffer];
	classvar all;
	// `own` are the first numbers of Orbita's blocks in `allocator`.
	var server, kind, allocator, own, forgotten;

	*initClass {
		all = IdentityDictionary.new;
		[StartUp, ServerBoot].do { |hook| Class.initClassTree(hook) };
		[StartUp, ServerBoot].do(_.add(this))
	}

	*doOnStartUp { Server.all.do(this.doOnServerBoot(_)) }
	*doOnServerBoot { |server| kinds.do(this.for(server, _)) }

	*for { |server, kind|
		all[server] ?? { all[server] = kinds.collect(this.newCopyArgs(server, _)) };
		^all[server][kinds.indexOf(kind)].update
	}

	// Whether a Bus or a NodeProxy of the user's has this number, on any server.
	*isUsersBus { |rate, number|
		^Server.all.any { |server| this.for(server, rate).isUsers(number) }
	}

	// Notices that the server has a new allocator.
	update {
		var current = switch(kind,
			\audio, { server.audioBusAllocator },
			\control, { server.controlBusAllocator },
			\buffer, { server.bufferAllocator }
		);
		if(current === allocator) { ^this };
		forgotten = forgotten ?? { IdentitySet.new };
		this.prUsersBlocks.do { |block| forgotten.addAll(Array.series(block.size, block.start)) };
		allocator = current;
		own = IdentitySet.new
	}

	// The user has these numbers, whether or not the server's allocator knows.
	keepClear { |first, count|
		Array.series(count, first).do { |number|
			if(this.isUsers(number).not) { forgotten.add(number) }
		}
	}

	isForgotten { |number| ^forgotten.includes(number) }

	isUsers { |number|
		^this.isForgotten(number) or: {
			this.prUsersBlocks.any { |block|
				number >= block.start and: { number < (block.start + block.size) }
			}
		}
	}

	// Returns the first number, or nil if there are too few. Forgotten ones are a last resort.
	take { |count|
		var passed = List.new, first;
		while {
			first = allocator.alloc(count);
			first.notNil and: { Array.series(count, first).any(forgotten.includes(_)) }
		} {
			passed.add(first)
		};
		first = first ?? { passed.pop };
		passed.do(allocator.free(_));
		first !? { own.add(first) };
		^first
	}

	free { |first| if(this.disown(first)) { allocator.free(first) } }

	// For a block that something else will free. Returns whether it was one of Orbita's.
	disown { |first|
		if(own.includes(first).not) { ^false };
		own.remove(first);
		^true
	}

	prUsersBlocks { ^(allocator !? (_.blocks) ? []).reject { |block| own.includes(block.start) } }
}
