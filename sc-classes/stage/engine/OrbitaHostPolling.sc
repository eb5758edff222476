// What an OrbitaLaneFeed asks of its host.
+ OrbitaHost {
	// The time of the commit that is running, in seconds from any origin.
	now { ^Main.elapsedTime }

	// As `later`, for what goes on as long as anything is heard, and so keeps no score going.
	poll { |seconds, callback| this.later(seconds, callback) }

	// How much of the time from now on will not be heard.
	secondsToSkip { ^0 }
}
