// The help pages as they are installed, and the code in them.
OrbitaManual {
	*folder { ^OrbitaPlugin.root +/+ "HelpSource" }

	*pages { ^(this.folder +/+ "*/*.schelp").pathMatch }

	// Orbita's own helpers all bear its name.
	*publicClasses {
		^Class.allClasses.select { |class|
			class.isMetaClass.not
			and: { class.filenameSymbol.asString.beginsWith(OrbitaPlugin.root +/+ "sc-classes") }
			and: { class === Orbita or: { class.name.asString.beginsWith("Orbita").not } }
		}
	}

	*nodes { |node, id|
		if(node.id == id) { ^[node] };
		^node.children.asArray.collect(this.nodes(_, id)).flatten
	}

	// The methods that its page, or that of a superclass, lists as private.
	*privateNames { |class, areClassMethods|
		var pages = ([class] ++ class.superclasses).collect { |each|
			this.folder +/+ "Classes/%.schelp".format(each.name)
		};
		var id = if(areClassMethods) { \CPRIVATE } { \IPRIVATE };
		^pages.select { |page| File.exists(page) }.collect { |page|
			this.nodes(SCDoc.parseFileFull(page), id).collect(_.children).flatten
		}.flatten.collect { |node| [node.text.asSymbol, node.text.asSymbol.asSetter] }.flatten
	}

	*codeBlocks { |page| ^this.nodes(SCDoc.parseFileFull(page), \CODEBLOCK).collect(_.text) }

	*readmeCode {
		var text = File.readAllString(OrbitaPlugin.root +/+ "README.md");
		^text.findRegexp("```supercollider\n(.*?)```").clump(2).collect { |match| match[1][1] }
	}

	// What a reader evaluates in turn: each region in brackets, and each other line.
	*steps { |code|
		var steps = [], region;
		code.split($\n).do { |line|
			case
				{ line == "(" } { region = "" }
				{ line == ")" } {
					steps = steps.add(region);
					region = nil
				}
				{ region.notNil } { region = region ++ line ++ "\n" }
				{ line.notEmpty and: { line.beginsWith("//").not } } { steps = steps.add(line) }
		};
		^steps
	}
}
