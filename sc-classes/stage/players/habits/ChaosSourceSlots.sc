// The slots of a NodeProxy. A source has its sound in the first.
+ ChaosSource {
	at { |index| ^if(index == 0) { this.source } }

	put { |index, object|
		if((index ? 0) != 0 or: { object.isKindOf(Association) }) {
			OrbitaError.raise("%[%]: it has one sound, at index 0. For several, add sources to a "
				"ChaosScene. For a role such as \\filter, write Ndef(\\a, pan)[1] = \\filter -> "
				"function.", this.class.name, index)
		};
		this.source = object
	}
}
