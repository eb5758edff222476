// A synth or a group, which holds what it uses until the server has ended it. Its value is its ID.
OrbitaNode : OrbitaResource {
	var parent, children, <hasEnded = false, <>onEnd, <>onFail;

	// It goes to the head or the tail of `parent`, or before or after one of that group's children.
	*group { |host, parent, action = \addToTail, held| ^this.new(host, host.nextNodeID, nil, held).prStart(["/g_new"], parent, action, parent) }

	// The same, for children that may be computed side by side.
	*parallelGroup { |host, parent| ^this.new(host, host.nextNodeID).prStart([host.parallelCommand], parent, \addToTail, parent) }

	*synth { |def, args, parent, action = \addToTail, target, held|
		^this.new(def.host, def.host.nextNodeID, nil, [def] ++ held).prStart(["/s_new", def.name], parent, action, target ? parent, args)
	}

	end {
		if(hasEnded) { ^this };
		hasEnded = true;
		children.copy.do(_.end);
		parent !? { parent.prChildren.remove(this) };
		host.nodes.removeAt(value);
		this.release;
		onEnd.value;
		onEnd = onFail = nil
	}

	prChildren { ^children }

	prStart { |head, aParent, action, target, args|
		parent = aParent;
		children = IdentitySet.new;
		parent !? { parent.prChildren.add(this) };
		host.nodes[value] = this.hold;
		host.startNode(this, head ++ [value] ++ if(target.isNil) { host.outerPlace } { [Node.actionNumberFor(action), target.value] } ++ args)
	}
}
