// A ChaosScene at one moment. Its entries name the sources themselves, which have their own states.
OrbitaSceneState : OrbitaState {
	// `home` is the layout whose channels the sources on paths name.
	var <>layout, <>home, <>entries = #[], <>fadeTime, <>level = 1, <>bus = 0;
	var <>roomSize = 20, <>decay = 2, <>damping = 0.3;
	var <>foldDown = false, <>aligns = true, <>parallel = true;
	// `headphones` is false, true or a path. `head` has its angles, and `crossover` hertz or nil.
	var <>headphones = false, <>head = #[0, 0, 0], <>crossover;
	// `assignments` go from names to servers. A scene that cues run stays open between them.
	var <>assignments, <>endsByItself = true, >mixer;

	mixer { ^mixer ?? { mixer = OrbitaMixer.new } }

	activeEntries { ^entries.select(_.isOn) }

	// The server that an entry has been assigned to, or that its sound is tied to, or nil.
	serverOf { |entry|
		^assignments !? (_[entry.name]) ?? { entry.state.input.serverAmong(this.servers) }
	}

	listening {
		if(headphones != false) { ^OrbitaBinauralListening(headphones) };
		^if(foldDown) { OrbitaStereoListening.new } { OrbitaListening.new }
	}

	outputLayout { ^this.listening.outputsFor(layout) }

	numChannels { ^this.outputLayout.numChannels }

	channelsOnPaths {
		^entries.collect(_.state).select(_.hasPath).collect(_.path).flatten.as(Set)
	}

	hasReverb { ^entries.any { |entry| entry.isOn and: { entry.state.sends } } }

	feedsSubwoofers { ^entries.any { |entry| entry.isOn and: { entry.state.feedsSubwoofers } } }

	// How long the room sounds on.
	ringTime { ^if(this.hasReverb) { decay } { 0.1 } }

	longestTravelTime { ^entries.maxValue { |entry| entry.state.travelTime(layout) } ? 0 }

	// When the last sound has arrived and died away. The function gives the end of an entry.
	endTime { |endOf, ifEmpty = inf|
		var last = this.activeEntries.maxValue { |entry|
			endOf.value(entry) + entry.state.travelTime(layout)
		};
		^(last ? ifEmpty) + this.ringTime + fadeTime
	}
}
