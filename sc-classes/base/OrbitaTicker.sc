// Calls a function again and again on AppClock, through errors and Cmd-period, until it is stopped.
OrbitaTicker {
	var jack;

	*new { |interval, function| ^super.new.prStart(interval, function) }

	stop {
		jack.stop;
		jack = nil
	}

	// A SkipJack that has been stopped may still make one call.
	prStart { |interval, function|
		var complaints = OrbitaThrottledWarnings("Orbita");
		jack = SkipJack({ jack !? { complaints.guard(function) } }, interval, false, "Orbita", AppClock)
	}
}
