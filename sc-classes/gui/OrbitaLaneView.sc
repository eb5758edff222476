// The monitor's bars for the lanes of one source. The mouse is a hand on them.
OrbitaLaneView {
	const rowHeight = 19, labelWidth = 84, numberWidth = 56;
	var monitor, hands, <view, member, values, specs, firstRow = 0, font;

	*new { |monitor, hands| ^super.newCopyArgs(monitor, hands).prInit }

	show { |aMember, someValues|
		if(aMember !== member) { specs = aMember !? { aMember.laneNames.collect(aMember.source.prSpecOf(_)) } };
		member = aMember;
		values = someValues;
		firstRow = firstRow.min(specs.size - (view.bounds.height div: rowHeight)).max(0);
		view.refresh
	}

	barOf { |row| ^Rect(labelWidth, row - firstRow * rowHeight + 4, view.bounds.width - labelWidth - numberWidth, rowHeight - 7) }

	prInit {
		var held;
		font = Font.sansSerif(11);
		view = UserView().background_(Color.gray(0.09)).minHeight_(9 * rowHeight + 2).drawFunc_ { specs.size.do(this.prDrawRow(_)) }
		.mouseDownAction_ { |view, x, y|
			var row = y div: rowHeight + firstRow;
			held = if(row < specs.size and: { this.barOf(row).insetBy(-4, -4).contains(x @ y) }) { [member, member.laneNames[row], specs[row]] };
			this.prMove(held, x);
			true
		}
		.mouseMoveAction_ { |view, x| this.prMove(held, x); true }
		.mouseUpAction_ { held !? { |grip| monitor.request(\lift, { hands.lift(*grip) }) }; held = nil; true }
		.mouseWheelAction_ { |view, x, y, modifiers, dx, dy| firstRow = max(firstRow - dy.sign.asInteger, 0); true }
	}

	prMove { |grip, x|
		var bar = this.barOf(0);
		grip !? { monitor.request(\slide, { hands.touch(grip[0], grip[1], grip[2].map(x - bar.left / bar.width)) }) }
	}

	prDrawRow { |row|
		var name = member.laneNames[row], value = values[name], bar = this.barOf(row), line = Rect(6, bar.top - 4, view.bounds.width - 12, rowHeight);
		Pen.stringLeftJustIn(name.asString, line.copy.width_(labelWidth - 8), font, Color.gray(0.85));
		Pen.fillColor = Color.gray(0.2);
		Pen.fillRect(bar);
		value ?? { ^this };
		Pen.fillColor = if(member.source.prHands[name].notNil) { Color.white } { OrbitaHallView.colorOf(member.name) };
		Pen.fillRect(bar.copy.width_(specs[row].unmap(value) * bar.width));
		Pen.stringRightJustIn(value.asFloat.round(0.001).asStringPrec(if(value.abs < 1000) { 3 } { 5 }), line, font, Color.gray(0.85))
	}
}
