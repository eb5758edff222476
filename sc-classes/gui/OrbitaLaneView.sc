// The monitor's bars for the lanes of one source. Dragging a bar overrides its lane.
OrbitaLaneView {
	const rowHeight = 19, labelWidth = 84, numberWidth = 56;
	var monitor, overrides, <view, handle, values, specs, firstRow = 0, font;
	// The source, the lane and the spec of the bar that is being dragged.
	var draggedHandle, draggedLane, draggedSpec;

	*new { |monitor, overrides| ^super.newCopyArgs(monitor, overrides).init }

	init {
		font = Font.sansSerif(11);
		view = UserView().background_(Color.gray(0.09)).minHeight_(9 * rowHeight + 2);
		view.drawFunc = OrbitaCallback(this, \prDraw);
		view.mouseDownAction = OrbitaCallback(this, \prMouseDown);
		view.mouseMoveAction = OrbitaCallback(this, \prMouseMove);
		view.mouseUpAction = OrbitaCallback(this, \prMouseUp);
		view.mouseWheelAction = OrbitaCallback(this, \prMouseWheel)
	}

	show { |aHandle, someValues|
		if(aHandle !== handle) {
			specs = aHandle !? { aHandle.laneNames.collect(aHandle.source.state.specOf(_)) }
		};
		handle = aHandle;
		values = someValues;
		firstRow = firstRow.min(specs.size - (view.bounds.height div: rowHeight)).max(0);
		view.refresh
	}

	barOf { |row|
		var width = view.bounds.width - labelWidth - numberWidth;
		^Rect(labelWidth, (row - firstRow) * rowHeight + 4, width, rowHeight - 7)
	}

	prMouseDown { |clickedView, x, y|
		var row = (y div: rowHeight) + firstRow;
		draggedHandle = nil;
		if(row < specs.size and: { this.barOf(row).insetBy(-4, -4).contains(x @ y) }) {
			draggedHandle = handle;
			draggedLane = handle.laneNames[row];
			draggedSpec = specs[row]
		};
		^this.prMouseMove(clickedView, x)
	}

	prMouseMove { |clickedView, x|
		var bar = this.barOf(0), value;
		if(draggedHandle.isNil) { ^true };
		value = draggedSpec.map((x - bar.left) / bar.width);
		monitor.request(\slide,
			OrbitaCallback(overrides, \touch, draggedHandle, draggedLane, value));
		^true
	}

	prMouseUp {
		if(draggedHandle.isNil) { ^true };
		monitor.request(\lift, OrbitaCallback(overrides, \lift, draggedHandle, draggedLane));
		draggedHandle = nil;
		^true
	}

	prMouseWheel { |clickedView, x, y, modifiers, dx, dy|
		firstRow = max(firstRow - dy.sign.asInteger, 0);
		^true
	}

	prDraw { specs.size.do(this.prDrawRow(_)) }

	prDrawRow { |row|
		var name = handle.laneNames[row], value = values[name], bar = this.barOf(row);
		var line = Rect(6, bar.top - 4, view.bounds.width - 12, rowHeight);
		var isOverridden = handle.source.state.held[name].notNil, ink = Color.gray(0.85), number;
		Pen.stringLeftJustIn(name.asString, line.copy.width_(labelWidth - 8), font, ink);
		Pen.fillColor = Color.gray(0.2);
		Pen.fillRect(bar);
		if(value.isNil) { ^this };
		Pen.fillColor = if(isOverridden) { Color.white } { OrbitaHallView.colorOf(handle.name) };
		Pen.fillRect(bar.copy.width_(specs[row].unmap(value) * bar.width));
		number = value.asFloat.round(0.001).asStringPrec(if(value.abs < 1000) { 3 } { 5 });
		Pen.stringRightJustIn(number, line, font, ink)
	}
}
