// The addresses of one member of a cast.
OrbitaSourceControls {
	var member, hands, source, <table;

	*new { |member, hands| ^super.newCopyArgs(member, hands, member.source, IdentityDictionary.new).prInit }

	prInit {
		var stem = OrbitaControls.sourceAddress(member.name);
		this.prPut(stem, "/play", OrbitaControl.press({ member.play }, { member.isPlaying }));
		this.prPut(stem, "/stop", OrbitaControl.press({ member.stop }, { member.isPlaying.not }));
		[keep: \setKeep, once: \setOnce, loop: \setLoop].pairsDo { |word, setter|
			this.prPut(stem, "/" ++ word, OrbitaControl.press({ source.perform(setter); member.play }, { member.isPlaying and: { source.prManner == word } }))
		};
		this.prPut(stem, "/letGo", OrbitaControl.press { source.letGo(nil, hands.returnTime) });
		this.prPut(stem, "/xyz", OrbitaControl.numbers(3, { |... point| member.holdAt(point) }, { |readings| member.pointOf(member.values(readings)) }));
		member.laneNames.do { |lane| this.prAddLane(OrbitaControls.laneAddress(member.name, lane), lane) }
	}

	prAddLane { |stem, name|
		var lane = source.prLane(name), isLevel = name == \level or: { source.prRanges[name].notNil and: { name.asString.beginsWith("gain") } }, readings;
		var control = OrbitaControl.number(source.prSpecOf(name), hands.move(member, name, _), { |latest| member.valueOf(name, readings = latest) }, isLevel);
		this.prPutFader(stem, "", control);
		this.prPut(stem, "/letGo", OrbitaControl.press { source.letGo(name, hands.returnTime) });
		this.prPut(stem, "/touch", OrbitaControl.toggle { |isDown|
			if(isDown) { hands.touch(member, name, readings !? member.valueOf(name, _)) } { hands.lift(member, name) }
		});
		if(lane.notNil and: { lane.shape.isKindOf(ChaosSystem) }) { this.prAddSystem(stem, name, lane) }
	}

	// The setters read the lane anew, as several may run before the addresses are built again.
	prAddSystem { |stem, name, lane|
		var equation = lane.shape.prEquation;
		if(lane.dur.isNumber) {
			this.prPutFader(stem, "/dur", OrbitaControl.number(ControlSpec(0.05, 20, \exp), { |dur| source.prSetLane(name, source.prLane(name).withDur(dur)) }, lane.dur))
		};
		lane.shape.params.keysValuesDo { |parameter, value|
			var ends = if(equation.sweep[0] == parameter) { equation.sweep.drop(1) } {
				equation.defaults[equation.parameterNames.indexOf(parameter)] * #[0, 2]
			};
			if(value.isNumber) {
				this.prPutFader(stem, "/param/" ++ parameter, OrbitaControl.number(ControlSpec(*ends), { |number|
					source.prSetLane(name, source.prLane(name).withSystem(source.prLane(name).shape.with(parameter, number)))
				}, value))
			}
		}
	}

	prPutFader { |stem, end, control| this.prPut(stem, end, control).prPut(stem, end ++ "/fader", control.fader) }
	prPut { |stem, end, control| table[(stem ++ end).asSymbol] = control }
}
