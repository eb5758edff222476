// An input of the sound card as a source, with what stands in for it in a score.
ChaosInput {
	var <channel, <standIn;

	*new { |channel = 0, standIn|
		standIn !? { OrbitaInput(standIn) };
		channel = OrbitaCheck.whole("ChaosInput channel", channel, 0, OrbitaPath.highestChannel);
		^super.newCopyArgs(channel, standIn)
	}

	== { |that| ^this.compareObject(that, #[channel, standIn]) }
	hash { ^channel.hash }
	storeArgs { ^[channel, standIn] }
	printOn { |stream| stream << "ChaosInput(" << channel << ")" }
}
