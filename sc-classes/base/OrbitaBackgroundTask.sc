// A long computation in small pieces, which can run at once or between other things. A subclass has
// `work`, which does a piece, and sets isDone with the last.
OrbitaBackgroundTask {
	// The longest that it keeps the interpreter at a time, and the pause after that.
	const turn = 0.015, pause = 0.001;
	var <isDone = false;

	work { ^this.subclassResponsibility(thisMethod) }

	finish { while { isDone.not } { this.work } }

	// Works on AppClock, through Cmd-period too, and calls the function after each turn, the last
	// included. Returns what to stop.
	start { |afterTurn|
		var hasEnded = false;
		^SkipJack({
			var end = Main.elapsedTime + turn;
			while { isDone.not and: { Main.elapsedTime < end } } { this.work };
			hasEnded = isDone;
			afterTurn.value(this)
		}, pause, { hasEnded }, "Orbita", AppClock)
	}
}
