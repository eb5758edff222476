// The layouts that are built from a few numbers, and those that have a name.
+ SpeakerLayout {
	*polar { |directions, channels, gains|
		^this.new(this.prList("polar directions", directions).collect { |each, i|
			var numbers = each.asArray;
			if(numbers.size.inclusivelyBetween(1, 3).not or: { numbers.every(OrbitaCheck.isNumber(_)).not } or: { (numbers[2] ? 2) < 0 }) {
				OrbitaCheck.refuse("SpeakerLayout polar, speaker %".format(i), each, "an azimuth, or [azimuth, elevation, distance]")
			};
			OrbitaVector.fromPolar(numbers[0], numbers[1] ? 0, numbers[2] ? 2)
		}, channels, gains)
	}

	*ring { |n, radius = 2| ^this.polygon(n, radius) }

	*polygon { |n, radius = 2, azimuth = 0|
		n = this.prCount("number of speakers", n);
		^this.prCircle(Array.fill(n, { |i| 360 * i / n }) + this.prAngle("azimuth", azimuth), radius).prAsArray(\ring)
	}

	*arc { |n, from = 60, to = -60, radius = 2|
		n = this.prCount("arc, number of speakers", n, 2);
		^this.prCircle(Array.interpolation(n, this.prAngle("arc from", from), this.prAngle("arc to", to)), radius).prAsArray(\arc)
	}

	*halfCircle { |n, radius = 2| ^this.arc(n, 0, 180, radius).tilt(90) }

	*ellipse { |n, front = 3, side = 2| ^this.ring(n, 1).scale(this.prLength("ellipse front", front), this.prLength("ellipse side", side)) }

	*prism { |n, radius = 2, height = 2| ^this.pyramid(n, radius, radius, height) }

	*pyramid { |n, radius = 3, topRadius = 1.5, height = 2|
		^this.combine([\floor -> this.ring(n, radius), \ceiling -> this.ring(n, topRadius).translate(0, 0, this.prLength("height", height))])
	}

	*dome { |counts = #[8, 4, 1], radius = 2, elevations|
		var size = this.prCount("dome, number of rings", this.prList("dome counts", counts).size);
		counts = counts.collect(this.prCount("dome, speakers in a ring", _));
		this.prCount("dome, number of speakers", counts.sum);
		this.prLength("radius", radius);
		elevations = this.prList("dome elevations", elevations ?? { (0..size - 1) * 90 / max(size - if(counts.last == 1) { 1 } { 0.3 }, 1) }, size);
		^this.combine(counts.collect { |n, i|
			var elevation = OrbitaCheck.between("SpeakerLayout dome elevation", elevations[i], -90, 90);
			("ring" ++ i).asSymbol -> this.polar(Array.fill(n, { |j| [i % 2 / 2 + j * 360 / n, elevation, radius] }))
		})
	}

	*stereo { |radius = 2| ^this.arc(2, 30, -30, radius) }
	*quad { |radius = 2| ^this.prCircle(#[45, -45, 135, -135], radius) }
	*octagon { |radius = 2| ^this.ring(8, radius) }
	*octagonGap { |radius = 2| ^this.polygon(8, radius, 22.5) }
	*surround51 { |radius = 2| ^this.prSurround(#[30, -30, 0, 110, -110], radius) }
	*surround714 { |radius = 2| ^this.prSurround(#[30, -30, 0, 90, -90, 135, -135, [45, 45], [-45, 45], [135, 45], [-135, 45]], radius) }

	// nil for a name that is none.
	*prNamed { |name|
		var preset = (stereo: \stereo, quad: \quad, '5.1': \surround51, '7.1.4': \surround714, octagon: \octagon, octagonGap: \octagonGap)[name.asSymbol];
		var parts = name.findRegexp("^(ring|ambix)([0-9]{1,6})$").collect(_[1]);
		preset !? { ^this.perform(preset) };
		^if(parts.notEmpty) { this.perform(if(parts[1] == "ring") { \ring } { \ambisonic }, parts[2].asInteger) }
	}

	*prAngle { |what, degrees| ^OrbitaCheck.number("SpeakerLayout" + what, degrees) }

	*prCircle { |directions, radius, channels|
		this.prLength("radius", radius);
		^this.polar(directions.collect { |each| each.asArray.copy.extend(2, 0) ++ radius }, channels)
	}

	// The fourth channel is the low-frequency one.
	*prSurround { |directions, radius|
		^this.prCircle(directions, radius, (0..directions.size).reject(_ == 3)).withSubwoofers([3])
	}

	prAsArray { |name| ^this.class.prNew(this.prAll, [name -> this.channels]) }
}
