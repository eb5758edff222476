// Gerzon's energy vector, from the amplitudes that were recorded on a layout's channels.
OrbitaEnergyVector {
	// For AmbiX it is the direction of X, Y and Z over W, which are channels 3, 1, 2 and 0.
	*of { |layout, amplitudes|
		var powers = amplitudes[layout.channels].squared;
		if(layout.isAmbisonic) { ^amplitudes[#[3, 1, 2]] / amplitudes[0] };
		^layout.positions.sum { |point, i| point / point.squared.sum.sqrt * powers[i] } / powers.sum
	}

	// In degrees.
	*angleBetween { |a, b|
		^((a * b).sum / (a.squared.sum * b.squared.sum).sqrt).clip(-1, 1).acos.raddeg
	}
}
