// The public interface as lines of words. A later version may add lines, and words at the end of
// a line.
OrbitaInterface {
	classvar promised;

	*folder { ^OrbitaTest.checkout +/+ "tests/released" }
	*path { ^this.folder +/+ "interface.txt" }

	*stored { ^File.readAllString(this.path).split($\n).reject(_.isEmpty) }

	*lines {
		var ofClasses = OrbitaManual.publicClasses.collect(this.prLinesOf(_)).flatten;
		^(ofClasses ++ this.prUGenLines ++ this.prNumberLines).as(Set).asArray.sort
	}

	// The lines that none of `others` begins with.
	*broken { |lines, others|
		var beginnings = Set.new;
		others.do { |line| (line + "").findAll(" ").do { |end| beginnings.add(line.keep(end)) } };
		^lines.reject(beginnings.includes(_))
	}

	*prLinesOf { |class|
		^[class.name.asString] ++ [class.class, class].collect { |owner|
			this.prPublicNames(class, owner).collect { |name|
				this.prMethodLine(class, owner, name)
			}
		}.flatten
	}

	// With the methods that it has from Orbita's own classes. `owner` is it or its metaclass.
	*prPublicNames { |class, owner|
		var ours = ([owner] ++ owner.superclasses).select { |each|
			each.filenameSymbol.asString.beginsWith(OrbitaPlugin.root)
		};
		var names = ours.collect { |each| each.methods.asArray.collect(_.name) }.flatten;
		var hidden = OrbitaManual.privateNames(class, owner.isMetaClass);
		^names.reject { |name|
			this.prIsPrivate(name)
			or: { hidden.includes(name) and: { this.prWasPromised(class, owner, name).not } }
		}
	}

	*prMethodLine { |class, owner, name|
		var method = owner.findRespondingMethodFor(name);
		var arguments = method.argNames.asArray.collect { |argument, i|
			"%=%".format(argument, method.prototypeFrame[i].cs.replace(" ", ""))
		};
		^([this.prFullName(class, owner, name)] ++ arguments.drop(1)).join(" ")
	}

	*prFullName { |class, owner, name|
		^"%%%".format(class.name, if(owner.isMetaClass) { ":*" } { ":-" }, name)
	}

	// Marking a method as private in the help does not take a promise back.
	*prWasPromised { |class, owner, name|
		promised = promised ?? { this.stored.collectAs({ |line| line.split($ ).first }, Set) };
		^promised.includes(this.prFullName(class, owner, name))
	}

	// With those that only SuperCollider itself calls.
	*prIsPrivate { |name|
		var protocol = #[
			initClass, new1, storeOn, printOn, proxyControlClass, checkInputs, numFixedArgs,
			numAudioChannels, writesToBus, writeOutputSpecs
		];
		^"^(pr[A-Z]|doOn)".matchRegexp(name.asString) or: { protocol.includes(name) }
	}

	// Each input of each UGen, as the control that feeds it or as its constant.
	*prUGenLines {
		^OrbitaUGenTable.all.collect { |row|
			var def = SynthDef(\interface, {
				OrbitaRig.nextBus = 100;
				Out.ar(0, row.signals { |value, name| name.kr(value) }.collect(OrbitaRig.held(_)))
			});
			var ugen = def.children.detect { |each| each.class.name == row.name };
			(["UGen", row.name, ugen.rate] ++ ugen.inputs.collect(this.prWordFor(_))).join(" ")
		}
	}

	*prWordFor { |input|
		if(input.isNumber) { ^input.asFloat.asStringPrec(6) };
		^this.prControlOf(input) ? "signal"
	}

	*prControlOf { |input|
		var index;
		if(input.isKindOf(OutputProxy) and: { input.source.isKindOf(Control) }) {
			index = input.source.specialIndex + input.outputIndex;
			^input.synthDef.allControlNames.detect { |control| control.index == index }.name
		};
		if(input.isUGen.not) { ^nil };
		^input.source.inputs.asArray.collect(this.prControlOf(_)).detect(_.notNil)
	}

	// What SynthDefs hold by its place in a list.
	*prNumberLines {
		var lists = [
			[\maps, OrbitaMaps.names],
			[\flows, OrbitaFlows.names],
			[\oscillators, ChaosOsc.systems],
			[\roomLaws, RoomPan.laws],
			[\dopplers, RoomPan.dopplers]
		];
		^lists.collect { |pair| (["Order", pair[0]] ++ pair[1]).join(" ") }
	}
}
