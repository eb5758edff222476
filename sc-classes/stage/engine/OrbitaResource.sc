// Something that a host has taken, and gives back when nothing retains it any more. The change that
// makes it retains it at first.
OrbitaResource {
	var <host, <value, onFree, dependencies, count = 0;

	*new { |host, value, onFree, dependencies|
		^super.newCopyArgs(host, value, onFree).initResource(dependencies)
	}

	// For a variable that retains a resource, or is nil. Returns the new one.
	*swap { |old, new|
		new !? (_.retain);
		old !? (_.release);
		^new
	}

	initResource { |others|
		host.adopt(this);
		others.do { |other| this.dependOn(other) }
	}

	// Retains another for as long as this one lasts, and returns it.
	dependOn { |other|
		other !? { dependencies = dependencies.add(other.retain) };
		^other
	}

	retain { count = count + 1 }

	release {
		count = count - 1;
		if(count != 0) { ^this };
		this.expire;
		dependencies.do(_.release);
		dependencies = nil
	}

	// Gives it back now, whatever retains it.
	expire { if(host.forget(this)) { this.prGiveBack } }

	// For what feeds a voice: it starts no more notes.
	stopNotes { }

	prGiveBack { onFree.value(value) }
}

// A synth or a group, whose value is its ID. It retains what it uses until the server has ended it.
OrbitaNode : OrbitaResource {
	var parent, <children, <hasEnded = false, <>onEnd, <>onFail;

	*group { |host, parent, addAction = \addToTail, dependencies, target|
		^this.new(host, host.nextNodeID, nil, dependencies)
		.start(["/g_new"], parent, addAction, target)
	}

	// A group whose children may be computed side by side.
	*parallelGroup { |host, parent|
		^this.new(host, host.nextNodeID).start([host.parallelCommand], parent, \addToTail)
	}

	// It goes to the head or the tail of `parent`, or before or after `target`, a child of that.
	*synth { |def, args, parent, addAction = \addToTail, target, dependencies|
		^this.new(def.host, def.host.nextNodeID, nil, [def] ++ dependencies)
		.start(["/s_new", def.name], parent, addAction, target, args)
	}

	// The one with no parent is the host's root.
	start { |command, aParent, addAction, target, args|
		var place = if(aParent.isNil) {
			host.player.placeIn(host.outerGroup)
		} {
			[Node.actionNumberFor(addAction), (target ? aParent).value]
		};
		parent = aParent;
		children = IdentitySet.new;
		parent !? { parent.children.add(this) };
		host.nodes[value] = this.retain;
		host.startNode(this, command ++ [value] ++ place ++ args)
	}

	// Its children end in a fixed order, so that a render is always made of the same messages.
	end {
		if(hasEnded) { ^this };
		hasEnded = true;
		children.asArray.sort { |a, b| a.value <= b.value }.do(_.end);
		parent !? { parent.children.remove(this) };
		host.forgetNode(this);
		this.release;
		onEnd.value
	}
}
