// The addresses of a cast, each with its OrbitaEndpoint. The help of ChaosRemote lists them.
OrbitaAddressSpace {
	var cast, hands, table, members, cueList, parts;

	*new { |cast, hands| ^super.newCopyArgs(cast, hands, nil, nil, nil, IdentityDictionary.new) }

	*sourceAddress { |name| ^"source/" ++ OrbitaFile.escape(name) }
	*laneAddress { |name, lane| ^this.sourceAddress(name) ++ "/lane/" ++ OrbitaFile.escape(lane) }

	// From Symbols such as 'cue/go'.
	table {
		if(members !== cast.members or: { cueList !== (cast.cues !? (_.prCues)) }) { this.prBuild };
		^table
	}

	at { |address| ^this.table[address] }

	prBuild {
		members = cast.members;
		cueList = cast.cues !? (_.prCues);
		parts = members.collectAs({ |member| member -> (parts[member] ?? { OrbitaSourceControls(member, hands) }) }, IdentityDictionary);
		table = IdentityDictionary[
			\play -> OrbitaEndpoint.press({ cast.play }, { cast.isPlaying }),
			\stop -> OrbitaEndpoint.press({ cast.stop }, { cast.isPlaying.not }),
			\panic -> OrbitaEndpoint.press { cast.panic }
		];
		parts.do { |part| table.putAll(part.table) };
		cast.scene !? { |scene| table[\level] = OrbitaEndpoint.level(scene) };
		cast.master !? this.prAddMaster(_);
		cast.cues !? this.prAddCues(_)
	}

	prAddMaster { |master|
		table['master/level'] = OrbitaEndpoint.level(master);
		table['master/resume'] = OrbitaEndpoint.press({ master.resume }, { master.isMuted.not })
	}

	prAddCues { |cues|
		#[go, back, rewind].do { |move| table[("cue/" ++ move).asSymbol] = OrbitaEndpoint.press { cues.perform(move) } };
		table['cue/jump'] = OrbitaEndpoint.cue(cues.jump(_), { cues.current ? '' });
		cues.names.do { |name|
			table[("cue/jump/" ++ OrbitaFile.escape(name)).asSymbol] = OrbitaEndpoint.press({ cues.jump(name) }, { cues.current == name })
		}
	}
}
