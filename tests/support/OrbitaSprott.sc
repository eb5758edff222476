// The 19 flows of Sprott's "Some simple chaotic flows" (1994), with the largest Lyapunov exponents
// of its table.
OrbitaSprott {
	*cases {
		^#[
			["A", "x' = y; y' = -x + yz; z' = 1 - y^2", 0.014],
			["B", "x' = yz; y' = x - y; z' = 1 - xy", 0.210],
			["C", "x' = yz; y' = x - y; z' = 1 - x^2", 0.163],
			["D", "x' = -y; y' = x + z; z' = xz + 3y^2", 0.103],
			["E", "x' = yz; y' = x^2 - y; z' = 1 - 4x", 0.078],
			["F", "x' = y + z; y' = -x + 0.5y; z' = x^2 - z", 0.117],
			["G", "x' = 0.4x + z; y' = xz - y; z' = -x + y", 0.034],
			["H", "x' = -y + z^2; y' = x + 0.5y; z' = x - z", 0.117],
			["I", "x' = -0.2y; y' = x + z; z' = x + y^2 - z", 0.012],
			["J", "x' = 2z; y' = -2y + z; z' = -x + y + y^2", 0.076],
			["K", "x' = xy - z; y' = x - y; z' = x + 0.3z", 0.038],
			["L", "x' = y + 3.9z; y' = 0.9x^2 - y; z' = 1 - x", 0.061],
			["M", "x' = -z; y' = -x^2 - y; z' = 1.7 + 1.7x + y", 0.044],
			["N", "x' = -2y; y' = x + z^2; z' = 1 + y - 2z", 0.076],
			["O", "x' = y; y' = x - z; z' = x + xz + 2.7y", 0.049],
			["P", "x' = 2.7y + z; y' = -x + y^2; z' = x + y", 0.087],
			["Q", "x' = -z; y' = x - y; z' = 3.1x + y^2 + 0.5z", 0.109],
			["R", "x' = 0.9 - y; y' = 0.4 + z; z' = xy - z", 0.062],
			["S", "x' = -x - 4y; y' = x + z^2; z' = 1 + x", 0.188]
		]
	}

	*systemOf { |case|
		^ChaosSystem.typed(\flow, case[1], if(case[0] == "A") { #[0, 5, 0] } { 0.05 ! 3 })
	}

	*systems { ^this.cases.collect(this.systemOf(_)) }
}
