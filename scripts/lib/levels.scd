// A function that draws each channel's level over time into a PNG, and returns the PNG's path.
var columns = 1100, rowHeight = 64, left = 100, top = 56, bottom = 48, right = 30, rangeDb = 48;

// The mean square of each channel, for each column. Of a long file only samples are read.
var measure = { |file|
	var step = file.numFrames / columns;
	var window = step.clip(1, 4096).asInteger, n = file.numChannels;
	Array.fill(columns, { |column|
		var samples = Signal.newClear(window * n);
		file.seek((column * step).asInteger, 0);
		file.readData(samples);
		Array.fill(n, { |channel|
			samples.copySeries(channel, channel + n).squared.integral / window
		})
	}).flop
};

var label = { |text, rect, size = 13, align = \stringCenteredIn|
	Pen.perform(align, text, rect, Font.sansSerif(size), Color.gray(0.15))
};

var drawChannel = { |powers, loudest, channel, count|
	var floor = top + (channel + 1 * rowHeight), height = rowHeight - 6;
	Pen.fillColor = Color.gray(0.95);
	Pen.fillRect(Rect(left, floor - height, columns, height));
	Pen.fillColor = Color.hsv(channel / count, 0.75, 0.72);
	powers.do { |power, column|
		var bar = ((power / loudest).sqrt.ampdb / rangeDb + 1).max(0) * height;
		Pen.fillRect(Rect(left + column, floor - bar, 1, bar))
	};
	label.(
		"channel %".format(channel),
		Rect(0, floor - height, left - 10, height),
		13, \stringRightJustIn
	)
};

var drawTimeAxis = { |duration, y|
	var tick = #[0.5, 1, 2, 5, 10, 30, 60, 300, 600].detect { |each| duration / each <= 14 } ? 3600;
	Pen.strokeColor = Color.gray(0.4);
	(0, tick .. duration).do { |time|
		var x = (left + (time / duration * columns)).floor + 0.5;
		Pen.line(x @ y, x @ (y + 6));
		Pen.stroke;
		label.(time.asString, Rect(x - 40, y + 8, 80, 16))
	};
	label.("seconds", Rect(left, y + 26, columns, 16))
};

{ |soundPath, picturePath|
	SoundFile.use(soundPath, { |file|
		var powers = measure.(file), loudest = powers.collect(_.maxItem).maxItem.max(1e-20);
		var height = top + (powers.size * rowHeight) + bottom;
		var image = Image.color(left + columns + right, height, Color.white);
		image.draw {
			label.(
				"%: the level of each channel (RMS; a row spans the loudest % dB)"
					.format(soundPath.basename, rangeDb),
				Rect(left, 14, columns, 28), 16
			);
			powers.do { |row, channel| drawChannel.(row, loudest, channel, powers.size) };
			drawTimeAxis.(file.duration, height - bottom + 2)
		};
		image.write(picturePath, "png");
		image.free
	});
	picturePath
}
