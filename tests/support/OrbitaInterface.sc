// The public interface as lines of words. A later version may add lines, and words at the end of one.
OrbitaInterface {
	classvar promised;

	*folder { ^OrbitaTest.checkout +/+ "tests/released" }
	*path { ^this.folder +/+ "interface.txt" }

	*stored { ^File.readAllString(this.path).split($\n).reject(_.isEmpty) }
	*lines { ^(OrbitaManual.publicClasses.collect(this.prLinesOf(_)).flatten ++ this.prUGenLines ++ this.prNumberLines).as(Set).asArray.sort }

	// The lines that none of `others` begins with.
	*broken { |lines, others|
		var beginnings = Set.new;
		others.do { |line| (line + "").findAll(" ").do { |end| beginnings.add(line.keep(end)) } };
		^lines.reject(beginnings.includes(_))
	}

	// With the methods that it has from Orbita's own classes.
	*prLinesOf { |class|
		^[class.name.asString] ++ [class.class, class].collect { |owner|
			var ours = ([owner] ++ owner.superclasses).select { |each| each.filenameSymbol.asString.beginsWith(OrbitaPlugin.root) };
			var names = ours.collect { |each| each.methods.asArray.collect(_.name) }.flatten;
			var hidden = OrbitaManual.privateNames(class, owner.isMetaClass);
			names.reject { |name| this.prIsPrivate(name) or: { hidden.includes(name) and: { this.prWasPromised(class, owner, name).not } } }.collect { |name|
				var method = owner.findRespondingMethodFor(name);
				["%%%".format(class.name, if(owner.isMetaClass) { ":*" } { ":-" }, name)]
				.addAll(method.argNames.asArray.collect { |argument, i| "%=%".format(argument, method.prototypeFrame[i].cs.replace(" ", "")) }.drop(1)).join(" ")
			}
		}.flatten
	}

	// Marking a method as private in the help does not take a promise back.
	*prWasPromised { |class, owner, name|
		promised = promised ?? { this.stored.collectAs({ |line| line.split($ ).first }, Set) };
		^promised.includes("%%%".format(class.name, if(owner.isMetaClass) { ":*" } { ":-" }, name))
	}

	// With those that only SuperCollider itself calls.
	*prIsPrivate { |name|
		^"^(pr[A-Z]|doOn)".matchRegexp(name.asString)
		or: { #[initClass, new1, storeOn, printOn, proxyControlClass, checkInputs, numFixedArgs, numAudioChannels, writesToBus, writeOutputSpecs].includes(name) }
	}

	// Each input of each UGen, as the control that feeds it or as its constant.
	*prUGenLines {
		^OrbitaUGenTable.all.collect { |row|
			var def = SynthDef(\interface, { OrbitaRig.nextBus = 100; Out.ar(0, row.signals { |value, name| name.kr(value) }.collect(OrbitaRig.held(_))) });
			var ugen = def.children.detect { |each| each.class.name == row.name };
			(["UGen", row.name, ugen.rate] ++ ugen.inputs.collect { |input| if(input.isNumber) { input.asFloat.asStringPrec(6) } { this.prControlOf(input) ? "signal" } }).join(" ")
		}
	}

	*prControlOf { |input|
		if(input.isKindOf(OutputProxy) and: { input.source.isKindOf(Control) }) {
			^input.synthDef.allControlNames.detect { |control| control.index == (input.source.specialIndex + input.outputIndex) }.name
		};
		^if(input.isUGen) { input.source.inputs.asArray.collect(this.prControlOf(_)).detect(_.notNil) }
	}

	// What SynthDefs hold by its place in a list.
	*prNumberLines {
		^[[\maps, ChaosSystem.mapNames], [\flows, ChaosSystem.flowNames], [\oscillators, ChaosOsc.systems], [\roomLaws, RoomPan.laws], [\dopplers, RoomPan.dopplers]]
		.collect { |pair| (["Order", pair[0]] ++ pair[1]).join(" ") }
	}
}
