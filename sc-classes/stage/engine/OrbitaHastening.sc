// A second stop, which shortens a fade that is under way. It never makes one longer.

+ OrbitaHost {
	hasten { |source, seconds|
		var voices = resources.select { |each|
			each.isKindOf(OrbitaVoice) and: { each.isStopping } and: { each.isSounding }
			and: { each.spec.isOf(source) }
		};
		voices.do { |voice| this.commitOnly(nil, OrbitaCallback(voice, \hasten, seconds)) }
	}
}

+ OrbitaVoice {
	hasten { |seconds| if(this.isSounding) { this.prHasten(-1 - seconds.max(OrbitaFade.cutTime)) } }

	prHasten { |gate| host.sendQuietly(["/n_set", node.value, \gate, gate]) }
}

+ OrbitaGroupVoice {
	prHasten { |gate| host.send(buses.setMsg(\gate, gate)) }
}
