// Checks the arguments of RoomPan and of a scene's room, and puts them in the order in which
// plugins/ugens/room.cpp reads them. `who` is the class that errors name.
OrbitaRoomInputs {
	// `args` are those of RoomPan.ar, from in to maxDistance.
	*source { |who, layout, args|
		var in, x, y, z, level, law, spread, doppler, reverb, maxDistance, signals;
		#in, x, y, z, level, law, spread, doppler, reverb, maxDistance = args;
		OrbitaLayoutCheck.layout(who + "layout", layout);
		signals = [in, x, y, z, level, spread, reverb];
		#[in, x, y, z, level, spread, reverb].do { |name, i|
			OrbitaCheck.continuous(who + name, signals[i])
		};
		OrbitaLevel.checkSound(who + "in", in);
		OrbitaLevel.check(who + "level", level);
		law = OrbitaCheck.choice(who + "law", law, RoomPan.laws);
		doppler = OrbitaCheck.choice(who + "doppler", doppler, RoomPan.dopplers);
		this.maxDistance(who, maxDistance);
		if(doppler != \none) { this.prCheckPosition(who, [x, y, z], maxDistance) };
		^[layout.hallTable(law == \vbap).inGraph] ++ signals
		++ [RoomPan.laws.indexOf(law), RoomPan.dopplers.indexOf(doppler), maxDistance]
	}

	*maxDistance { |who, metres|
		^OrbitaCheck.between(who + "maxDistance", metres, 1, OrbitaSpeaker.farthest)
	}

	*reverb { |who, size, decay, damping|
		^[
			OrbitaCheck.between(who + "size", size, 2, 200),
			this.prSignalOrNumber(who + "decay", decay, 0.1, 100),
			this.prSignalOrNumber(who + "damping", damping, 0, 1)
		]
	}

	*prCheckPosition { |who, point, maxDistance|
		if(point.every(_.isNumber).not) { ^this };
		if(OrbitaVector.length(point.asFloat) > (maxDistance * 1.000001)) {
			OrbitaError.raise(
				"%: the source at % is farther away than maxDistance, which is % m. "
				"Raise maxDistance.",
				who, point, maxDistance
			)
		}
	}

	*prSignalOrNumber { |what, input, lowest, highest|
		if(input.isUGen) { ^OrbitaCheck.continuous(what, input) };
		^OrbitaCheck.between(what, input, lowest, highest)
	}
}
