// How far a voice has come, as nearly as sclang can tell. Its beats are seconds at a tempo of 1.
OrbitaVoiceTime {
	// `laps` has the part of a lap too. `lapStart` is the beat on which the present lap began.
	var host, repeats, lastUpdate, <tempo = 1, lapLength = inf;
	var <beats = 0.0, laps = 0.0, <lap = 0, <lapStart = 0;

	*new { |host, repeats| ^super.newCopyArgs(host, repeats, host.now) }

	setPace { |newTempo, newLapLength|
		this.update;
		tempo = newTempo;
		lapLength = newLapLength
	}

	update {
		var now = host.now, passed = now - lastUpdate * tempo, lastLap = lap;
		lastUpdate = now;
		beats = beats + passed;
		laps = laps + (passed / lapLength);
		lap = min(laps.floor, repeats - 1);
		if(lap != lastLap) { lapStart = beats - (laps - lap * lapLength) }
	}

	hasLaps { ^repeats > 1 }
	hasAnEnd { ^repeats * lapLength < inf }
	endsWithin { |seconds| ^seconds * tempo / lapLength + laps >= repeats }
}
