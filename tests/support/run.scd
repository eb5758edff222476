// Runs one test class against one kind of server. Set ORBITA_ONLY to run only matching methods.
{ |className, server|
	if(className.asSymbol.asClass.runOn(server.asSymbol, "ORBITA_ONLY".getenv).not) {
		OrbitaError.raise("% failed on %.", className, server)
	}
}
