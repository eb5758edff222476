// A ChaosMaster that plays on a host.
OrbitaMasterPlayer {
	var host, master, panel, def, node;

	*new { |host, master| ^super.newCopyArgs(host, master) }

	isAffectedBy { |objects| ^objects.includes(master) }
	tracks { ^[] }
	stop { host.finish }

	update { |fadeTime|
		var numbers = [if(master.isMuted) { 0 } { master.level }, master.ceiling, (fadeTime ? master.fadeTime).max(OrbitaFade.cutTime)];
		def ?? { this.prInit };
		host.commit(if(master.isMuted) { \prompt } { master.prWhen ? \prompt }, {
			host.send(panel.setMsg(\level, numbers));
			node = node ?? { OrbitaNode.synth(def, [], host.root) }
		})
	}

	prInit {
		var keeper = OrbitaResource(host), numChannels = (master.numChannels ? inf).min(host.numOutputs).asInteger;
		panel = host.panel(#[level, ceiling, seconds], keeper);
		def = keeper.keep(host.define { OrbitaLimiter.ar(0, numChannels, *OrbitaGlide.kr(panel.kr(\level, 2), panel.kr(\seconds))) });
		host.settle { keeper.hold }
	}
}
