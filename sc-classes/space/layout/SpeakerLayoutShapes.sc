// The layouts that are built from a few numbers, and those that have a name.
+ SpeakerLayout {
	*polar { |directions, channels, gains|
		var polar = OrbitaLayoutCheck.list("polar directions", directions).collect { |each, i|
			var numbers = each.asArray;
			var isValid = numbers.size.inclusivelyBetween(1, 3)
			and: { numbers.every(OrbitaCheck.isNumber(_)) }
			and: { (numbers[2] ? 2) >= 0 };
			if(isValid.not) {
				OrbitaCheck.refuse("SpeakerLayout polar, speaker %".format(i), each,
					"an azimuth, or [azimuth, elevation, distance] with a distance of 0 or more")
			};
			[numbers[0], numbers[1] ? 0, numbers[2] ? 2]
		};
		var positions = polar.collect(OrbitaVector.fromPolar(*_));
		var layout = this.prFromPositions(positions, channels, gains);
		OrbitaLayoutSlips.directions("SpeakerLayout polar", polar.collect(_.keep(2)));
		OrbitaLayoutSlips.positions("SpeakerLayout polar", layout.positions);
		^layout
	}

	*ring { |n, radius = 2| ^this.polygon(n, radius) }

	*polygon { |n, radius = 2, azimuth = 0|
		n = OrbitaLayoutCheck.count("number of speakers", n);
		OrbitaLayoutCheck.angle("azimuth", azimuth);
		^this.prRow(\ring, Array.fill(n, { |i| 360 * i / n }) + azimuth, radius)
	}

	*arc { |n, from = 60, to = -60, radius = 2|
		n = OrbitaLayoutCheck.count("arc, number of speakers", n, 2);
		OrbitaCheck.number("SpeakerLayout arc from", from);
		OrbitaCheck.number("SpeakerLayout arc to", to);
		OrbitaLayoutSlips.directions("SpeakerLayout arc", [[from, 0], [to, 0]]);
		^this.prRow(\arc, Array.interpolation(n, from, to), radius)
	}

	*halfCircle { |n, radius = 2| ^this.arc(n, 0, 180, radius).tilt(90) }

	*ellipse { |n, front = 3, side = 2|
		^this.ring(n, 1).scale(
			OrbitaLayoutCheck.extent("ellipse front", front),
			OrbitaLayoutCheck.extent("ellipse side", side)
		)
	}

	*prism { |n, radius = 2, height = 2| ^this.pyramid(n, radius, radius, height) }

	*pyramid { |n, radius = 3, topRadius = 1.5, height = 2|
		var floor = this.ring(n, radius), ceiling = this.ring(n, topRadius);
		OrbitaLayoutCheck.extent("height", height);
		^this.combine([\floor -> floor, \ceiling -> ceiling.translate(0, 0, height)])
	}

	*dome { |counts = #[8, 4, 1], radius = 2, elevations|
		var size = OrbitaLayoutCheck.list("dome counts", counts).size, stepsToTop;
		OrbitaLayoutCheck.count("dome, number of rings", size);
		counts = counts.collect(OrbitaLayoutCheck.count("dome, speakers in a ring", _));
		OrbitaLayoutCheck.count("dome, number of speakers", counts.sum);
		OrbitaLayoutCheck.extent("radius", radius);
		stepsToTop = max(size - if(counts.last == 1) { 1 } { 0.3 }, 1);
		elevations = elevations ?? { (0..size - 1) * 90 / stepsToTop };
		OrbitaLayoutCheck.list("dome elevations", elevations, size);
		elevations.do(OrbitaCheck.between("SpeakerLayout dome elevation", _, -90, 90));
		OrbitaLayoutSlips.directions("SpeakerLayout dome", elevations.collect([0, _]));
		^this.combine(counts.collect { |n, i|
			var stagger = (i % 2) / 2;
			var azimuths = Array.fill(n, { |j| (stagger + j) * 360 / n });
			("ring" ++ i).asSymbol -> this.prCircle(azimuths.collect([_, elevations[i]]), radius)
		})
	}

	*stereo { |radius = 2| ^this.arc(2, 30, -30, radius) }
	*quad { |radius = 2| ^this.prCircle(#[45, -45, 135, -135], radius) }
	*octagon { |radius = 2| ^this.ring(8, radius) }
	*octagonGap { |radius = 2| ^this.polygon(8, radius, 22.5) }
	*surround51 { |radius = 2| ^this.prSurround(#[30, -30, 0, 110, -110], radius) }

	*surround714 { |radius = 2|
		var top = #[[45, 45], [-45, 45], [135, 45], [-135, 45]];
		^this.prSurround(#[30, -30, 0, 90, -90, 135, -135] ++ top, radius)
	}

	// The layout that a name on the command line stands for, or nil.
	*named { |name|
		var presets = (
			stereo: \stereo, quad: \quad, '5.1': \surround51, '7.1.4': \surround714,
			octagon: \octagon, octagonGap: \octagonGap
		);
		var parts = name.findRegexp("^(ring|ambix)([0-9]{1,6})$").collect(_[1]);
		presets[name.asSymbol] !? { |preset| ^this.perform(preset) };
		if(parts.isEmpty) { ^nil };
		^this.perform(if(parts[1] == "ring") { \ring } { \ambisonic }, parts[2].asInteger)
	}

	*prCircle { |directions, radius, channels|
		OrbitaLayoutCheck.extent("radius", radius);
		directions = directions.collect { |each| each.asArray.copy.extend(2, 0) ++ radius };
		^this.prFromPositions(directions.collect(OrbitaVector.fromPolar(*_)), channels)
	}

	// All its speakers form one array.
	*prRow { |name, azimuths, radius|
		var circle = this.prCircle(azimuths, radius);
		^this.fromSpeakers(circle.allSpeakers, [name -> circle.channels])
	}

	// The fourth channel is the low-frequency one.
	*prSurround { |directions, radius|
		^this.prCircle(directions, radius, (0..directions.size).reject(_ == 3)).withSubwoofers([3])
	}
}
