// OSC through liblo's oscsend and oscdump.
OrbitaOSC {
	var <addr, pids, scratch;

	*send { |address, types ... values|
		var command = ["oscsend", "127.0.0.1", NetAddr.langPort, address];
		OrbitaShell.run(*command ++ (types !? [types]) ++ values)
	}

	*new {
		var port = 31000 + (thisProcess.pid + UniqueID.next % 1000);
		^super.newCopyArgs(NetAddr("127.0.0.1", port), nil, OrbitaScratch.new).init
	}

	// The words after the types of the last message to each address, numbers as Floats.
	latest {
		var table = Dictionary.new;
		this.lines.do { |words|
			table[words[0]] = words.drop(2).collect(OrbitaLines.value(_)).unbubble
		};
		^table
	}

	// Each is the address, the types and the values.
	lines {
		var text = File.readAllString(scratch.pathFor("dump"));
		^text.split($\n).drop(-1).collect { |line| line.split($ ).drop(1) }
	}

	free {
		OrbitaShell.run("sh", "-c", "kill \"$0\" \"$1\"", *pids);
		scratch.delete
	}

	// On UDP, oscdump would listen on every interface, so socat listens on 127.0.0.1 for it.
	init {
		var dump = "oscdump -L \"osc.unix://$PWD/socket\" >dump";
		var relay = "socat -u UDP4-RECV:%,bind=127.0.0.1 UNIX-SENDTO:socket".format(addr.port);
		pids = [dump, relay].collect { |command|
			var script = "cd \"$0\" && exec " ++ command;
			["sh", "-c", script, scratch.pathFor("")].unixCmd(postOutput: false)
		};
		0.2.wait
	}
}
