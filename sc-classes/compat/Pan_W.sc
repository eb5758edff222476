// The two panners of Soria's thesis. Each writes to its buses and returns a 0 for each, like Out.
Pan_W {
	*ar { |in, pos = 0, offset = 2, path, level = 0.5|
		^PanW.ar(in, pos, offset, path, level, law: \cosine) ! path.size
	}
}

Pan_S {
	*ar { |in, pos = 0, level = 0.5, offset = 2, path|
		^PanW.ar(in, pos, offset, path, level, law: \sine) ! path.size
	}
}
