// An element of XML, with its attributes and the elements in it. Text and entities are passed over.
OrbitaXML {
	var <name, <offset, tag, <children;

	// Returns the root. The file is an OrbitaLayoutFile, for its errors.
	*parse { |text, file|
		var open = [super.newCopyArgs(nil, 0, nil, [])];
		text.findRegexp("<!--.*?(?:-->|\\z)|<!\\[CDATA\\[.*?(?:\\]\\]>|\\z)|<[?!][^<>]*+|<(?:[^<>\"']++|\"[^\"<]*+\"|'[^'<]*+'){0,1000}+>?").do { |match|
			var tag = match[1], refuse = { |cause ... args| file.refuse(file.lineAt(match[0]), "the XML is broken:" + cause, *args) };
			var name = tag.findRegexp("[^\\s</>]++").first !? (_[1]), element;
			case
				{ tag[1] == $! or: { tag[1] == $? } } { }
				{ tag.last != $> or: name.isNil } { refuse.("a tag is not closed, or has a stray quotation mark.") }
				{ tag[1] == $/ } { if(open.last.name != name) { refuse.("</%> closes no element of that name.", name) } { open.pop } }
				{
					element = super.newCopyArgs(name, match[0], tag, []);
					open.last.prAdd(element);
					if(tag[tag.size - 2] != $/) { open = open.add(element) };
					if(open.size > (OrbitaLayoutFile.maxDepth + 1)) {
						file.refuse(file.lineAt(match[0]), "it is nested more than % deep.", OrbitaLayoutFile.maxDepth)
					}
				}
		};
		if(open.size > 1) { file.refuse(file.lineAt(open.last.offset), "the XML is broken: it ends before this <%> does.", open.last.name) };
		^open[0].children.first ?? { file.refuse(nil, "is XML with no element.") }
	}

	// An attribute's text, or nil.
	at { |key| ^tag.findRegexp("\\s%\\s*=\\s*(?|\"([^\"]*)\"|'([^']*)')".format(key))[1] !? (_[1]) }

	prAdd { |element| children = children.add(element) }
}
