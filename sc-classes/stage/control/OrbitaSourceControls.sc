// The addresses of one member of a cast.
OrbitaSourceControls {
	var member, hands, source, <table;

	*new { |member, hands| ^super.newCopyArgs(member, hands, member.source, IdentityDictionary.new).prInit }

	prInit {
		var stem = OrbitaAddressSpace.sourceAddress(member.name);
		this.prPut(stem, "/play", OrbitaEndpoint.press({ member.play }, { member.isPlaying }));
		this.prPut(stem, "/stop", OrbitaEndpoint.press({ member.stop }, { member.isPlaying.not }));
		[keep: \setKeep, once: \setOnce, loop: \setLoop].pairsDo { |word, setter|
			this.prPut(stem, "/" ++ word, OrbitaEndpoint.press({ source.perform(setter); member.play }, { member.isPlaying and: { source.prManner == word } }))
		};
		this.prPut(stem, "/letGo", OrbitaEndpoint.press { source.letGo(nil, hands.returnTime) });
		this.prPut(stem, "/xyz", OrbitaEndpoint.numbers(3, { |... point| member.holdAt(point) }, { |readings| member.pointOf(member.values(readings)) }));
		member.laneNames.do { |lane| this.prAddLane(OrbitaAddressSpace.laneAddress(member.name, lane), lane) }
	}

	prAddLane { |stem, name|
		var lane = source.prLane(name), isLevel = name == \level or: { source.prRanges[name].notNil and: { name.asString.beginsWith("gain") } }, readings;
		var control = OrbitaEndpoint.number(source.prSpecOf(name), hands.move(member, name, _), { |latest| member.valueOf(name, readings = latest) }, isLevel);
		this.prPutFader(stem, "", control);
		this.prPut(stem, "/letGo", OrbitaEndpoint.press { source.letGo(name, hands.returnTime) });
		this.prPut(stem, "/touch", OrbitaEndpoint.toggle { |isDown|
			if(isDown) { hands.touch(member, name, readings !? member.valueOf(name, _)) } { hands.lift(member, name) }
		});
		if(lane.notNil and: { lane.shape.isKindOf(ChaosSystem) }) { this.prAddSystem(stem, name, lane) }
	}

	// The setters read the lane anew, as several may run before the addresses are built again.
	prAddSystem { |stem, name, lane|
		var equation = lane.shape.equation;
		if(lane.dur.isNumber) {
			this.prPutFader(stem, "/dur", OrbitaEndpoint.number(ControlSpec(0.05, 20, \exp), { |dur| source.prSetLane(name, source.prLane(name).withDur(dur)) }, lane.dur))
		};
		lane.shape.params.keysValuesDo { |parameter, value|
			var ends = if(equation.sweep[0] == parameter) { equation.sweep.drop(1) } {
				equation.defaults[equation.parameterNames.indexOf(parameter)] * #[0, 2]
			};
			if(value.isNumber) {
				this.prPutFader(stem, "/param/" ++ parameter, OrbitaEndpoint.number(ControlSpec(*ends), { |number|
					source.prSetLane(name, source.prLane(name).withSystem(source.prLane(name).shape.with(parameter, number)))
				}, value))
			}
		}
	}

	prPutFader { |stem, end, control| this.prPut(stem, end, control).prPut(stem, end ++ "/fader", control.fader) }
	prPut { |stem, end, control| table[(stem ++ end).asSymbol] = control }
}
