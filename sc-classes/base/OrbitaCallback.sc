// A call of a method, kept for later. It stands wherever a function would outlive the method that
// made it, which can corrupt sclang's heap. docs/architecture.md explains why.
//
// Neither value nor asFunction may make a function or end in a tail call.
OrbitaCallback {
	var receiver, selector, args;

	*new { |receiver, selector ... args| ^super.newCopyArgs(receiver, selector, args) }

	// Calls the method at once. The functions that it makes may then live on.
	*call { |receiver, selector ... args| ^this.new(receiver, selector, *args).value }

	// The method gets the arguments that were kept, and then these.
	value { |... more|
		var result = receiver.performList(selector, args ++ more);
		^result
	}

	valueArray { |more| ^this.value(*more) }

	// For what takes nothing but a Function, such as a Routine.
	asFunction {
		var function = this.prFunction;
		^function
	}

	// A clock calls it once, whatever the method returns.
	awake {
		this.value;
		^nil
	}

	doOnCmdPeriod { this.value }
	doOnShutDown { this.value }

	prFunction { ^{ |... more| this.value(*more) } }
}
