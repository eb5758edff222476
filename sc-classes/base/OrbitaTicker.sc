// Calls a function again and again on AppClock, through errors and Cmd-period, until it is stopped.
OrbitaTicker {
	var jack;

	*new { |interval, function|
		var complaints = OrbitaComplaints("Orbita");
		^super.newCopyArgs(SkipJack({ complaints.guard(function) }, interval, false, "Orbita", AppClock))
	}

	stop { jack.stop }
}
