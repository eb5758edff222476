// Finds the functions that live on and were not made through OrbitaCallback. Each keeps the frame
// of the method that made it, and that frame points at its caller's, which sclang may have freed.
OrbitaFrames {
	// The slots of a Frame.
	const method = 0, caller = 1, context = 2, firstVariable = 5;
	var seen, pending, running, <kept;

	// Calls the function, and returns the names of the methods whose frames have been kept since
	// in an unsafe way. It looks at all that the interpreter can reach, and at the result.
	*unsafeAfter { |function|
		var before = this.prKeptBy(nil), after = this.prKeptBy(function.value), names = Set.new;
		after.do { |frame|
			if(before.includes(frame).not and: { this.prIsSafe(frame).not }) {
				names.add(frame.instVarAt(method).asString)
			}
		};
		^names.asArray.sort
	}

	// A thread shows its frames only while another one runs.
	*prKeptBy { |object|
		var roots = [thisProcess, thisThread, object], frames;
		Routine { frames = super.new.walk(roots).kept }.next;
		^frames
	}

	// Server defers a function of its own each time that it hears of its status.
	*prIsOfStatus { |def|
		while { def.context.notNil } { def = def.context };
		^def.isKindOf(Method) and: { def.ownerClass === ServerStatusWatcher }
	}

	// Only methods may lie between it and OrbitaCallback. What a test itself makes is not counted,
	// and nor is what the body of one of SuperCollider's patterns makes, which nothing has called.
	*prIsSafe { |frame|
		var isOurs = false, def;
		while { this.prIsOfMethod(frame) } {
			def = frame.instVarAt(method);
			if(def.ownerClass === OrbitaCallback and: { def.name.asString != "prFunction" }) {
				^true
			};
			if(def.name == \defer) { ^this.prIsOfStatus(frame.instVarAt(firstVariable).def) };
			if(def.name == \embedInStream and: isOurs.not) { ^true };
			isOurs = isOurs or: { def.filenameSymbol.asString.contains("/sc-classes/") };
			if(isOurs.not and: { def.filenameSymbol.asString.contains("/tests/") }) { ^true };
			frame = frame.instVarAt(caller)
		};
		^false
	}

	// A frame that has been freed has no slots.
	*prIsOfMethod { |frame|
		var def;
		if(frame.class === Frame) { try { def = frame.instVarAt(method) } };
		^def.class === Method
	}

	walk { |roots|
		seen = IdentitySet.new;
		running = IdentitySet.new;
		kept = IdentitySet.new;
		pending = roots.copy;
		while { pending.notEmpty } { this.prVisit(pending.pop) };
		kept = kept.reject { |frame| running.includes(frame) }
	}

	prVisit { |object|
		var class = object.class;
		case
			{ class === Frame } { this.prVisitFrame(object) }
			{ object.isKindOf(RawArray) } { }
			{ object.isKindOf(ArrayedCollection) } { object.do { |each| this.prAdd(each) } }
			{
				if(object.isKindOf(Thread)) { this.prVisitThread(object) };
				class.instVarNames.size.do { |i| this.prAdd(object.instVarAt(i)) }
			}
	}

	prVisitThread { |thread|
		var frame = thread.instVarAt(\frame);
		while { frame.class === Frame } {
			running.add(frame);
			this.prAdd(frame);
			frame = frame.instVarAt(caller)
		}
	}

	prVisitFrame { |frame|
		var def = frame.instVarAt(method);
		if(def.class === Method and: { def.name != \functionCompileContext }) { kept.add(frame) };
		this.prAdd(frame.instVarAt(context));
		def.prototypeFrame.size.do { |i| this.prAdd(frame.instVarAt(firstVariable + i)) }
	}

	prAdd { |object|
		if(object.isNil or: { object.isKindOf(Magnitude) and: { object.class !== Association } }) {
			^this
		};
		if(object.isKindOf(Class) or: { object.isKindOf(FunctionDef) }) { ^this };
		if(object.class === Symbol or: { object.class === RawPointer }) { ^this };
		if(seen.includes(object)) { ^this };
		seen.add(object);
		pending = pending.add(object)
	}
}
