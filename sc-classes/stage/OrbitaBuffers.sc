// The buffers that graphs ask for while they are built. Files and tables are shared. A live server
// and a score differ only in where the numbers come from.
OrbitaBuffers {
	// `onUse` gets the OrbitaBuffer each time that a graph asks for one.
	var nextNumber, onUse, <all, <borrowed, shared, <>substitute;

	*new { |nextNumber, onUse| ^super.newCopyArgs(nextNumber, onUse, [], [], IdentityDictionary.new) }

	// Evaluates a function that builds graphs. Long series and layouts in them get their buffers from here.
	lendTo { |function|
		var outer = OrbitaTable.lender;
		OrbitaTable.lender = { |table| this.prUse(table.key, \table, table) };
		^protect(function) { OrbitaTable.lender = outer }
	}

	load { |file| ^this.prUse(file.path.asSymbol, \file, file) }
	stream { |file| ^this.prUse(file, \stream, file) }

	// One of the user's own Buffers, which is there already on a live server.
	borrow { |buffer|
		if(borrowed.includes(buffer).not) { borrowed = borrowed.add(buffer) };
		^buffer.bufnum
	}

	// The OrbitaInput that plays for one here. A score has a `substitute` for those that are live.
	heard { |input| ^if(substitute.isNil) { input } { substitute.value(input) } }

	forget { |buffer|
		all.remove(buffer);
		shared.removeAt(shared.findKeyForValue(buffer))
	}

	prUse { |key, kind, content|
		var buffer = shared[key] ?? {
			all = all.add(OrbitaBuffer(nextNumber.value, kind, content));
			shared[key] = all.last;
			all.last
		};
		onUse.value(buffer);
		^buffer.number
	}
}
