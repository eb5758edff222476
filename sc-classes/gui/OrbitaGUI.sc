// What Orbita's windows share.
OrbitaGUI {
	*checkThread {
		if(this.canCallOS.not) {
			OrbitaError.raise(
				"Orbita cannot open a window or draw from this clock. "
				"Wrap the call in { }.defer, or use a Routine on AppClock."
			)
		}
	}

	// Window.new makes a function that lives as long as the window.
	*window { |title, bounds| ^OrbitaCallback.call(Window, \new, title, bounds) }

	*plotView { |drawFunc|
		^UserView().background_(Color.white).minSize_(320 @ 240).drawFunc_(drawFunc)
	}

	*button { |text, action, color|
		^Button().states_([[text, color !? { Color.white }, color]]).action_(action)
	}
}
