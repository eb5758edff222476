// The monitor's list of sources, each with a button to mute it and one to solo it. It is drawn, as
// real buttons for hundreds of sources would take seconds to make.
OrbitaSourceList {
	// The scroll bar lies over the list.
	const rowHeight = 22, buttonWidth = 24, scrollerWidth = 12;
	// `rows` have for each source whether it plays, is let through, is muted and is soloed.
	var monitor, <view, <canvas, handles, rows, selectedIndex, font;

	*new { |monitor| ^super.newCopyArgs(monitor).init }

	init {
		var holder = View();
		font = Font.sansSerif(12);
		canvas = UserView().canFocus_(false).fixedHeight_(0);
		canvas.drawFunc = OrbitaCallback(this, \prDraw);
		canvas.mouseDownAction = OrbitaCallback(this, \prMouseDown);
		holder.layout = VLayout(canvas, nil).margins_([0, 0, scrollerWidth, 0]).spacing_(0);
		view = ScrollView().canFocus_(false).hasHorizontalScroller_(false).canvas_(holder);
		view.palette = QPalette.dark;
		holder.background = Color.gray(0.09);
		view.minHeight = 2 * rowHeight + 4
	}

	show { |someHandles, selected|
		var index = someHandles.indexOf(selected), newRows = someHandles.collect { |handle|
			var isPlaying = handle.voice !? (_.isPlaying) ? false;
			[isPlaying, handle.isLetThrough, handle.isMuted, handle.isSoloed]
		};
		if(someHandles === handles and: { newRows == rows } and: { index == selectedIndex }) {
			^this
		};
		if(newRows.size != rows.size) { canvas.fixedHeight = newRows.size * rowHeight };
		if(index.notNil and: { index != selectedIndex }) { this.prScrollTo(index) };
		handles = someHandles;
		rows = newRows;
		selectedIndex = index;
		canvas.refresh
	}

	// The column is 0 for mute, and 1 for solo.
	buttonOf { |row, column|
		var left = canvas.bounds.width - (2 - column * (buttonWidth + 3));
		^Rect(left, row * rowHeight + 2, buttonWidth, rowHeight - 4)
	}

	prScrollTo { |row|
		var lowest = row + 1 * rowHeight + 4 - view.bounds.height;
		view.visibleOrigin = 0 @ view.visibleOrigin.y.max(lowest).min(row * rowHeight)
	}

	prMouseDown { |clickedView, x, y|
		var row = (y div: rowHeight).asInteger, handle = handles !? (_[row]);
		var isOn = { |column| this.buttonOf(row, column).insetBy(-1, -2).contains(x @ y) };
		case
			{ handle.isNil } { }
			{ isOn.(0) } { this.prSwitch(handle, \isMuted) }
			{ isOn.(1) and: { handle.canSolo } } { this.prSwitch(handle, \isSoloed) }
			{ monitor.request(\select, OrbitaCallback(monitor, \select, handle.name)) };
		^true
	}

	prSwitch { |handle, getter|
		monitor.request(getter, OrbitaCallback(handle, getter.asSetter, handle.perform(getter).not))
	}

	prDraw { rows.do { |row, i| this.prDrawRow(i, handles[i], *row) } }

	prDrawRow { |row, handle, isPlaying, isLetThrough, isMuted, isSoloed|
		var line = Rect(0, row * rowHeight, canvas.bounds.width, rowHeight);
		var text = handle.name.asString ++ if(isPlaying) { "" } { "  (stopped)" };
		var ink = Color.gray(if(isPlaying and: isLetThrough) { 0.95 } { 0.6 });
		if(row == selectedIndex) {
			Pen.fillColor = Color(0.17, 0.27, 0.42);
			Pen.fillRect(line)
		};
		Pen.fillColor = OrbitaHallView.colorOf(handle.name);
		Pen.fillOval(Rect.aboutPoint(11 @ line.center.y, 4, 4));
		Pen.stringLeftJustIn(text, line.insetAll(22, 0, 2 * buttonWidth + 10, 0), font, ink);
		this.prDrawButton(this.buttonOf(row, 0), "M", if(isMuted) { Color(1, 0.42, 0.36) });
		if(handle.canSolo) {
			this.prDrawButton(this.buttonOf(row, 1), "S", if(isSoloed) { Color(1, 0.82, 0.2) })
		}
	}

	// One that is off has no colour.
	prDrawButton { |box, text, color|
		Pen.fillColor = color ?? { Color.gray(0.25) };
		Pen.fillRect(box);
		Pen.stringCenteredIn(text, box, font, Color.gray(if(color.isNil) { 0.8 } { 0 }))
	}
}
