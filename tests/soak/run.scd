// The sclang half of scripts/soak.
{ |manner, server, minutes, seed|
	var soak;
	OrbitaWatchdog.enter("the soak (%, on %)".format(manner, server));
	OrbitaTest.kind = server.asSymbol;
	thisThread.randSeed = seed.asInteger;
	soak = if(manner == "live") { OrbitaSoakLive } { OrbitaSoakRender }.new(minutes.asFloat).run;
	"% minutes, %, on %\n\t%".format(minutes, manner, server, soak.lines.join("\n\t")).postln;
	if(soak.isGood.not) { OrbitaError.raise("The soak failed.") }
}
