// Writes SOFA files with netCDF's ncgen. A direction is [azimuth, elevation], in degrees.
OrbitaSofaFile {
	const radius = 0.0875, speed = 344;

	// Spread evenly over the sphere, on a spiral.
	*directions { |count|
		^count.collect { |i| [i * 137.507764 % 360, asin(1 - (2 * i + 1 / count)).raddeg] }
	}

	// `responses` has [left, right] for each direction. Returns the path.
	*write { |path, sampleRate, directions, responses, convention = "SimpleFreeFieldHRIR"|
		var list = { |numbers| numbers.flat.collect { |x| x.asFloat.asStringPrec(9) }.join(",") };
		var result;
		File.use(path ++ ".cdl", "w", _.write(
			"netcdf head { dimensions: I = 1; C = 3; E = 1; M = %; R = %; N = %; variables:
			double SourcePosition(M, C); SourcePosition:Type = \"spherical\";
			double Data.IR(M, R, N); double Data.SamplingRate(I); double Data.Delay(I, R);
			:Conventions = \"SOFA\"; :SOFAConventions = \"%\"; :DataType = \"FIR\";
			:Version = \"1.0\"; :SOFAConventionsVersion = \"1.0\"; :RoomType = \"free field\";
			:Title = \"A test\"; :Organization = \"None\"; :License = \"None\";
			data: Data.SamplingRate = %; Data.Delay = %; SourcePosition = %; Data.IR = %; }"
			.format(
				directions.size, responses[0].size, responses[0][0].size, convention, sampleRate,
				list.(0 ! responses[0].size), list.(directions.collect(_ ++ 1)), list.(responses)
			)
		));
		result = OrbitaShell.run("ncgen", "-k", "nc4", "-o", path, path ++ ".cdl");
		if(result[0] != 0) { Error(result[1]).throw };
		^path
	}

	// A ball with an ear on each side. Each ear gets one pulse, at `arrivalAt` and with `gainAt`.
	*ball { |path, sampleRate = 48000, count = 120|
		var directions = this.directions(count), length = (sampleRate / 1000).asInteger + 24;
		^this.write(path, sampleRate, directions, directions.collect { |direction|
			[1, -1].collect { |side|
				var middle = this.arrivalAt(direction, side) * sampleRate + 12;
				this.prPulse(length, middle) * this.gainAt(direction, side)
			}
		})
	}

	// In seconds, by Woodworth's formula. `side` is 1 for the left ear, and -1 for the right.
	*arrivalAt { |direction, side|
		var cosine = this.prLeftOf(direction) * side;
		^radius / speed * (1 - if(cosine > 0) { cosine } { asin(cosine) })
	}

	*gainAt { |direction, side| ^1 + (this.prLeftOf(direction) * side / 2) }

	*prLeftOf { |direction| ^sin(direction[0].degrad) * cos(direction[1].degrad) }

	*prPulse { |length, middle|
		^Array.fill(length, { |i|
			var x = (i - middle) * pi;
			case
				{ x.abs < 1e-9 } { 1 }
				{ x.abs < 12pi } { sin(x) / x * cos(x / 24).squared }
				{ 0 }
		})
	}
}
