// How to start one synth of a voice. `origin` is what it was made from.
OrbitaSynthSpec {
	// `inlets` gives the indices and rates of the controls that a lane's name steers. A lane has
	// `numbers` if it stands still, and `wideBus` if it is at audio rate.
	var <origin, <def, <args, <>inlets, <>numbers, <>wideBus, <>needs, <>isCode = false;

	*new { |origin, def, args| ^super.newCopyArgs(origin, def, args ? []) }

	leases { ^[def, wideBus].reject(_.isNil) ++ needs }
}
