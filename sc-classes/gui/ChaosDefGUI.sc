// As Ndef.gui does, it shows all of them in one window.
+ ChaosDef {
	*gui { ^ChaosMonitor(this) }
}
