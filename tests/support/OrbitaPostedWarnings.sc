// Shows a test which warnings were posted.
OrbitaPostedWarnings : OrbitaWarning {
	// The keys of those that the function causes, now or in the background.
	*during { |function|
		OrbitaSystemWatch.finish;
		this.forget;
		function.value;
		OrbitaSystemWatch.finish;
		^this.keys
	}

	*keys { ^(posted ? []).asArray.sort }
}
