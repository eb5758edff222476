// A stream that writes objects as code which makes them again. SuperCollider's own storeOn rounds
// Floats, and says nothing of what it cannot write. Here each loss is warned of, and leaves an
// expression that raises an error, so that the code never plays something else.
OrbitaCode : CollStream {
	// `open` are the objects that are being written, so that one which holds itself is noticed.
	classvar open, isQuiet = false;

	*of { |object| ^(this.on(String.new) <<< object).contents }

	// As `receiver.selector(args)`, or as `receiver(args)` with no selector. Arguments at the end
	// that are nil are left out.
	*call { |receiver, selector ... args|
		var size = (args.selectIndices(_.notNil).last ? -1) + 1;
		var list = args.keep(size).collect(this.of(_)).join(", ");
		if(selector.isNil) { ^"%(%)".format(receiver, list) };
		^"%.%%".format(receiver, selector, if(size > 0) { "(" ++ list ++ ")" } { "" })
	}

	// The calls that take an object from the values that `fresh` has to its own.
	*settings { |object, fresh, names|
		^names.select { |name| object.perform(name) != fresh.perform(name) }.collect { |name|
			".%(%)".format(name.asSetter, this.of(object.perform(name)))
		}
	}

	// For printOn, where the text is only read.
	*quietly { |function|
		var outer = isQuiet;
		isQuiet = true;
		^protect(function) { isQuiet = outer }
	}

	*warn { |text ... args| if(isQuiet.not) { ("asCompileString: " ++ text.format(*args)).warn } }

	// Returns the code that stands in for it.
	*lose { |what, cure|
		if(isQuiet) { ^what };
		this.warn("% cannot be written as code, so the code raises an error in its place. %",
			what, cure);
		^"Error(%).throw".format("Put % here.".format(what).asCompileString)
	}

	<<< { |object|
		open = open ?? { IdentitySet.new };
		case
			{ object.isFloat } { this << this.prFloat(object) }
			{ object.isKindOf(Symbol) } { this << this.prSymbol(object) }
			{ object.isNumber or: object.isString or: object.isNil } { object.storeOn(this) }
			{ open.includes(object) } { this << this.prAgain(object) }
			{
				open.add(object);
				protect { this.prWrite(object) } { open.remove(object) }
			}
	}

	<<<* { |objects|
		objects.do { |object, i| (if(i > 0) { this << ", " } { this }) <<< object }
	}

	prWrite { |object|
		case
			{ object.class === Array } { this << "[" <<<* object << "]" }
			{ object.isKindOf(Dictionary) } { this.prDictionary(object) }
			{ object.isKindOf(List) or: { object.isKindOf(RawArray) } } {
				this << object.class.name << "[" <<<* object << "]"
			}
			{ object.isFunction } { this << OrbitaFunctionCode.of(object) }
			{ object.isKindOf(Ref) } { this << "Ref(" <<< object.value << ")" }
			{ object.isKindOf(PathName) } { this << "PathName(" <<< object.fullPath << ")" }
			{ object.isKindOf(Server) } { this << this.prServer(object) }
			{ object.isKindOf(Buffer) } { this << this.prBuffer(object) }
			{ object.isKindOf(Bus) } { this.prBus(object) }
			{ object.isKindOf(TempoClock) } { this << this.prClock(object) }
			{ object.isKindOf(Quant) } {
				this << "Quant(" <<<* [object.quant, object.phase, object.timingOffset] << ")"
			}
			{ object.isKindOf(NodeProxy) } { this.prProxy(object) }
			{ object.isKindOf(BinaryOpPlug) } { this.prOperation(object, #[a, b]) }
			{ object.isKindOf(UnaryOpPlug) } { this.prOperation(object, #[a]) }
			{ [Pdef, Pdefn].includes(object.class) } {
				this << this.class.call(object.class.name, nil, object.key, object.source)
			}
			{ this.prIsMute(object) } {
				this << this.class.lose("the" + object.class.name, "Give a Pattern, a number or a "
					"function in its place.")
			}
			{ object.class === Prout } { this.prProut(object) }
			{ this.prOwnerOf(object, \storeOn) === Object } { this.prNew(object) }
			{ object.storeOn(this) }
	}

	prOwnerOf { |object, selector| ^object.class.findRespondingMethodFor(selector).ownerClass }

	// Object would leave out an Integer that equals a default, and Pwhite(0, 1) would give Floats.
	prNew { |object|
		if(this.prOwnerOf(object, \storeParamsOn) !== Object) { ^object.storeOn(this) };
		if(this.prOwnerOf(object, \storeArgs).instVarNames.size < object.instVarSize) {
			this.class.warn("% may have settings that it does not write. Check them in the code.",
				object.class.name)
		};
		this << object.class.name << "(" <<<* this.prWithoutDefaults(object) << ")";
		object.storeModifiersOn(this)
	}

	prWithoutDefaults { |object|
		var args = object.storeArgs, maker = object.class.class.findRespondingMethodFor(\new);
		var last = args.selectIndices { |each, i| each !== maker.prototypeFrame[i + 1] }.last;
		^if(maker.varArgs) { args } { args.keep((last ? -1) + 1) }
	}

	// One that an object of Orbita's has made is written by that object.
	prProut { |pattern|
		var callback = OrbitaFunctionCode.callbackOf(pattern.routineFunc);
		var code = callback !? {
			callback.instVarAt(\receiver).tryPerform(\patternCode, *callback.instVarAt(\args))
		};
		if(code.isNil) { this.prNew(pattern) } { this << code }
	}

	prFloat { |number|
		if(number.isNaN) { ^"(0 / 0)" };
		^if(number.abs == inf) { number.asString } { OrbitaDouble.code(number) }
	}

	prSymbol { |symbol|
		var text = symbol.asString;
		if("^[a-zA-Z][a-zA-Z0-9_]*$".matchRegexp(text)) { ^"\\" ++ text };
		^text.asCompileString ++ ".asSymbol"
	}

	prAgain { |object|
		if(object.isKindOf(Ndef) or: { object.isKindOf(Pdef) }) { ^object.asCompileString };
		^this.class.lose("the % that holds itself".format(object.class.name), "")
	}

	// Whether it has something inside, and says nothing of it.
	prIsMute { |object|
		var writer = this.prOwnerOf(object, \storeOn);
		if(object.isKindOf(Routine) or: { object.isUGen }) { ^true };
		^writer === Object and: { object.instVarSize > 0 } and: { object.storeArgs.isEmpty }
	}

	prDictionary { |dictionary|
		var keys = dictionary.keys.asArray.sort { |a, b| a.asString <= b.asString };
		this << dictionary.class.name << ".newFrom("
		<<< keys.collect { |key| [key, dictionary[key]] }.flatten << ")"
	}

	prServer { |server|
		if(server === Server.default) { ^"Server.default" };
		^"Server.named[%]".format(this.prSymbol(server.name))
	}

	prBuffer { |buffer|
		var path = buffer.path, numChannels;
		if(path.notNil and: { File.exists(path) }) {
			numChannels = SoundFile.use(path, _.numChannels)
		};
		if(numChannels.isNil or: { (buffer.numChannels ? numChannels) != numChannels }) {
			^this.class.lose("the Buffer number" + buffer.bufnum, "It has no file with the same "
				"channels. Write it to one, and give the path of that.")
		};
		^this.class.call("Buffer", \read, buffer.server, path, buffer.startFrame ? 0,
			buffer.numFrames ? -1)
	}

	prBus { |bus|
		this.class.warn("the code names the % bus %, but not what writes to it, and in another "
			"session that number may be another Bus's. To keep it all, use a function or an Ndef.",
			bus.rate, bus.index);
		this << "Bus(" <<<* [bus.rate, bus.index, bus.numChannels, bus.server] << ")"
	}

	prClock { |clock|
		if(clock === TempoClock.default) { ^"TempoClock.default" };
		this.class.warn("the code makes a new clock at the tempo of yours. To share yours, put its "
			"variable there.");
		^this.class.call("TempoClock", nil, clock.tempo)
	}

	prProxy { |proxy|
		var values = proxy.nodeMap.copy.proxy_(nil);
		#[out, i_out].do(values.removeAt(_));
		if(values[\fadeTime] == NodeProxy.defaultFadeTime) { values.removeAt(\fadeTime) };
		this << if(proxy.isKindOf(Ndef)) { proxy.asCompileString } {
			this.class.call("NodeProxy", nil, proxy.server)
		};
		if(proxy.isNeutral.not) { this << ".mold(" <<<* [proxy.numChannels, proxy.rate] << ")" };
		if(values.notEmpty) { this << ".set(" <<<* values.asSortedArray.flatten << ")" };
		proxy.objects.keysValuesDo { |index, control|
			this << ".put(" <<<* [index, control.source] << ")"
		}
	}

	prOperation { |plug, operands|
		this << "(" <<< plug.instVarAt(operands[0]) << ").perform("
		<<<* ([\operator] ++ operands.drop(1)).collect(plug.instVarAt(_)) << ")"
	}
}
