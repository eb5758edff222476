// Tests that share one live server, which must have nothing to complain of at their end.
OrbitaLiveTest : OrbitaTest {
	classvar rig;

	*setUpClass { rig = OrbitaLiveRig() }

	*isHarmless { |complaint| ^false }

	*tearDownClass {
		var complaints = rig.quitWithComplaints.reject(this.isHarmless(_));
		if(complaints.notEmpty) {
			this.new.failed(nil, "the server said: %".format(complaints.keep(5)))
		}
	}

	end { |... things|
		things.do { |thing| if(thing.isKindOf(OrbitaController)) { thing.stop } { thing.free } };
		0.3.wait
	}

	assertLeavesNothing { |what, function|
		var before = rig.census;
		function.value;
		OrbitaLiveRig.await({ rig.census == before }, 4);
		this.assertEquals(rig.census, before, what)
	}
}
