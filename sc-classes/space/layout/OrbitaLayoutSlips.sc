// Warnings of numbers that are allowed in a layout, but were probably meant in another unit. `who`
// names the method or the file, and `cure` is a sentence.
OrbitaLayoutSlips {
	// In metres. A hall may be larger, but a desk's speakers are this many centimetres away.
	const largestHall = 80;

	*warn { |who, text ... args|
		text = "%: %".format(who, text.format(*args));
		OrbitaWarning.once(text, "%", text)
	}

	// One angle by itself may well be small, so it has to be a round number of degrees as radians.
	*angle { |who, angle|
		var degrees = angle.raddeg;
		var isRound = absdif(degrees, degrees.round(0.5)) < 1e-6
		or: { absdif(degrees, degrees.round(45)) < 0.1 };
		if(isRound and: { degrees.abs.inclusivelyBetween(1, 360.1) }) {
			this.warn(who, "% looks like radians, but angles are in degrees. Write % instead.",
				angle.round(0.001), degrees.round(0.5))
		}
	}

	// Each direction is an azimuth and an elevation, as they were written.
	*directions { |who, directions, cure = "Convert them with raddeg."|
		var angles = directions.flat, steep = directions.detect { |each| this.prIsSteep(each[1]) };
		if(angles.every { |angle| angle.abs < 6.3 } and: { angles.any { |each| each.frac != 0 } }) {
			^this.warn(who,
				"no angle is larger than %, so they look like radians, but are taken as degrees. %",
				angles.abs.maxItem.round(0.01), cure)
		};
		steep !? {
			this.warn(who, "an elevation of % is past the vertical, so that speaker lands on the "
				"opposite side. Give the azimuth first, and then the elevation from -90 to 90. "
				"For an angle that counts down from overhead, write 90 minus that angle.", steep[1])
		}
	}

	*length { |who, metres, cure|
		if(metres >= largestHall) {
			this.warn(who, "% metres is very far for a speaker. If the unit was centimetres or "
				"millimetres, %", metres.round(0.1), cure ? "divide by 100 or by 1000.")
		}
	}

	*positions { |who, points, cure|
		var isOnePlace = points.every { |point| (point - points[0]).abs.sum < 0.001 };
		if(isOnePlace and: { points.size > 1 }) {
			^this.warn(who, "all % speakers stand at %, so no sound can move between them. "
				"Give each its own place. An elevation of 0 is at the height of the ears, and 90 "
				"is overhead.", points.size, points[0].round(0.01) + 0.0)
		};
		this.length(who, points.collect(OrbitaVector.length(_)).mean, cure)
	}

	// Azimuths lie far apart, most elevations are 0, and distances are short.
	*areDirections { |points|
		var x = points.collect(_[0]), y = points.collect(_[1]);
		^points.size > 1 and: { x.abs.maxItem.inclusivelyBetween(22.5, 360) }
		and: { y.count(_ == 0) * 2 >= points.size and: { y.abs.maxItem <= 90 } }
		and: { points.every { |point| point[2].inclusivelyBetween(0, 20) } }
	}

	*gains { |who, gains, cure = "Convert them with dbamp."|
		var isZeroForUnity = gains.any(_ == 0) and: { gains.every(_ != 1) };
		if(isZeroForUnity or: { gains.abs.maxItem >= 3 }) {
			this.warn(who, "the gains % look like decibels, but are taken as factors, so 0 is "
				"silence and 6 is 16 dB louder. %", OrbitaCheck.describe(gains), cure)
		}
	}

	*prIsSteep { |elevation| ^(elevation % 360).exclusivelyBetween(90.5, 269.5) }
}
