// The installation as a whole.
Orbita {
	*version { ^OrbitaPlugin.version }

	*check {
		var faults = OrbitaPlugin.faults;
		faults.do(_.warn);
		if(faults.isEmpty) {
			"Orbita %: the classes and the plugins agree.".format(this.version).postln
		};
		^faults.isEmpty
	}

	*build { |scSource, action, onFailure| OrbitaBuild(scSource, action, onFailure) }
}
