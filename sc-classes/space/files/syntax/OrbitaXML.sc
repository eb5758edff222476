// An element of XML, with its attributes and the elements in it. Text and entities are passed over.
OrbitaXML {
	var <name, <offset, tag, <children;

	// Returns the root. The file is an OrbitaLayoutFile, for its errors.
	*parse { |text, file|
		var open = List[super.newCopyArgs(nil, 0, nil, [])];
		var comment = "<!--.*?(?:-->|\\z)", data = "<!\\[CDATA\\[.*?(?:\\]\\]>|\\z)";
		var declaration = "<[?!][^<>]*+";
		var tag = "<(?:[^<>\"']++|\"[^\"<]*+\"|'[^'<]*+'){0,1000}+>?";
		text.findRegexp([comment, data, declaration, tag].join("|")).do { |match|
			this.prReadTag(match[1], match[0], open, file)
		};
		if(open.size > 1) {
			this.prRefuse(file, open.last.offset, "this <%> is never closed.", open.last.name)
		};
		^open[0].children.first ?? { file.refuse(nil, "is XML with no element.") }
	}

	// An attribute's text, or nil.
	at { |key| ^tag.findRegexp("\\s%\\s*=\\s*(?|\"([^\"]*)\"|'([^']*)')".format(key))[1] !? (_[1]) }

	// The first element in it that has this name, or nil.
	child { |wanted| ^children.detect { |element| element.name == wanted } }

	// The elements of this name at any depth, this one included.
	descendants { |wanted|
		^if(name == wanted) { [this] } { children.collect(_.descendants(wanted)).flatten }
	}

	add { |element| children = children.add(element) }

	// `open` is the List of the elements that have not been closed yet.
	*prReadTag { |tag, offset, open, file|
		var name = tag.findRegexp("[^\\s</>]++").first !? (_[1]), element;
		if(tag[1] == $! or: { tag[1] == $? }) { ^this };
		if(tag.last != $> or: name.isNil) {
			this.prRefuse(file, offset, "a tag is not closed, or has a stray quotation mark.")
		};
		if(tag[1] == $/) {
			if(open.last.name != name) {
				this.prRefuse(file, offset, "</%> closes no element of that name.", name)
			};
			open.pop;
			^this
		};
		element = super.newCopyArgs(name, offset, tag, []);
		open.last.add(element);
		if(tag[tag.size - 2] != $/) { open.add(element) };
		if(open.size > (OrbitaLayoutFile.maxDepth + 1)) { file.refuseDepth(offset) }
	}

	*prRefuse { |file, offset, cause ... args|
		^file.refuse(file.lineAt(offset), "the XML is broken:" + cause, *args)
	}
}
