// The row of meters under the monitor's hall, one for each channel.
OrbitaMeterStrip {
	const <height = 54;

	// `lights` are OrbitaSpeakerLights.
	*draw { |bounds, lights, font|
		var channels = lights.outlets.channels, width = min(bounds.width - 16 / channels.size, 40);
		var left = bounds.center.x - (width * channels.size / 2), labelEvery = (24 / width).ceil;
		Pen.fillColor = Color.gray(0.05);
		Pen.fillRect(bounds);
		channels.do { |channel, i|
			var bar = Rect(i * width + left, bounds.top + 4, width * 0.8, height - 22);
			var isConnected = lights.outlets.isConnected(channel);
			this.prDrawBar(bar, lights.loudnessOf(channel), isConnected, channel == lights.tested);
			if(i % labelEvery == 0) {
				Pen.stringCenteredIn(lights.outletLabelOf(channel),
					Rect(bar.center.x - 15, bar.bottom, 30, 16), font,
					if(isConnected) { Color.gray(0.7) } { OrbitaSpeakerLights.missingColor })
			}
		}
	}

	*prDrawBar { |bar, loudness, isConnected, isTested|
		Pen.fillColor = if(isConnected) { Color.gray(0.17) } { Color(0.2, 0.08, 0.08) };
		Pen.fillRect(bar);
		if(loudness <= 0) { ^this };
		Pen.fillColor = case
			{ loudness >= 1 } { Color.red }
			{ isTested } { OrbitaSpeakerLights.testColor }
			{ Color(0.3, 0.75, 0.42) };
		Pen.fillRect(bar.insetAll(0, 1 - loudness * bar.height, 0, 0))
	}
}
