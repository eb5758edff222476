// The survey of a map of any dimension. A direction for each coordinate is carried along by the
// map's derivative, and after each step they are set at right angles again.
OrbitaTypedMapSurvey : OrbitaMapSurvey {
	// A stretch beyond this may be a jump, as `mod` and `floor` make.
	const steepest = 1e4;
	var function, directions;

	// A step costs more with each coordinate.
	roundSize { ^min(super.roundSize, 6000 div: growth.size) }

	// The first directions are the axes, mirrored so that none lies along an axis.
	begin { |start|
		var normal = start.collect { |value, i| OrbitaTypedOrbit.slant(i) };
		super.begin(start);
		function = equation.program.function;
		directions = normal.collect { |part, i|
			var direction = normal * (-2 * part / normal.squared.sum);
			direction.put(i, direction[i] + 1)
		}
	}

	largestOnly {
		directions = directions.keep(1);
		growth = growth.keep(1)
	}

	measure { |steps|
		states = Array(steps);
		steps.do {
			var from = point.state, revivals = point.numRevivals;
			point.step(parameters);
			if(point.hasRunAway) { ^false };
			if(point.numRevivals == revivals) { this.prStretch(from, point.state) };
			states.add(point.state)
		};
		time = time.max(1);
		^true
	}

	prStretch { |from, to|
		var step = max(this.prDot(from, from), 1).sqrt.sqrt * nudge;
		directions.do { |direction, i|
			var image = this.prImage(from, to, direction, step), length;
			if((this.prDot(image, image) < steepest.squared).not) {
				image = this.prGentler(image, this.prImage(from, to, direction, step.neg))
			};
			i.do { |j| this.prAdd(image, directions[j], this.prDot(image, directions[j]).neg) };
			length = this.prDot(image, image).sqrt;
			if(length > leastStretch and: { length < inf }) {
				directions[i] = this.prScale(image, 1 / length)
			} {
				length = leastStretch
			};
			growth[i] = growth[i] + length.log
		};
		time = time + 1
	}

	// What the derivative at `from` makes of a direction.
	prImage { |from, to, direction, step|
		var image = function.value(this.prAdd(from.copy, direction, step), parameters);
		^this.prScale(this.prAdd(image, to, -1.0), 1 / step)
	}

	// One of them may not be a number.
	prGentler { |a, b|
		var first = this.prDot(a, a);
		^if(first.isNaN or: { this.prDot(b, b) < first }) { b } { a }
	}

	// These work in place, several times as fast as an Array's own arithmetic.

	prDot { |a, b|
		var sum = 0.0, i = a.size;
		while { i > 0 } {
			i = i - 1;
			sum = a[i] * b[i] + sum
		};
		^sum
	}

	prAdd { |a, b, factor|
		var i = a.size;
		while { i > 0 } {
			i = i - 1;
			a[i] = b[i] * factor + a[i]
		};
		^a
	}

	prScale { |a, factor|
		var i = a.size;
		while { i > 0 } {
			i = i - 1;
			a[i] = a[i] * factor
		};
		^a
	}
}
