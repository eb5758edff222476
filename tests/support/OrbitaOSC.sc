// OSC through liblo's oscsend and oscdump.
OrbitaOSC {
	var <addr, pids, scratch;

	*send { |address, types ... values| OrbitaShell.run(*["oscsend", "127.0.0.1", NetAddr.langPort, address] ++ (types !? [types]) ++ values) }

	*new { ^super.newCopyArgs(NetAddr("127.0.0.1", 31000 + (thisProcess.pid + UniqueID.next % 1000)), nil, OrbitaScratch.new).prStart }

	// The words after the types of the last message to each address, numbers as Floats.
	latest {
		var table = Dictionary.new;
		this.lines.do { |words| table[words[0]] = words.drop(2).collect(OrbitaLines.value(_)).unbubble };
		^table
	}

	// Each is the address, the types and the values.
	lines { ^File.readAllString(scratch.pathFor("dump")).split($\n).drop(-1).collect { |line| line.split($ ).drop(1) } }

	free {
		OrbitaShell.run("sh", "-c", "kill \"$0\" \"$1\"", *pids);
		scratch.delete
	}

	// On UDP, oscdump would listen on every interface. socat listens on this computer's own for it.
	prStart {
		pids = [
			["sh", "-c", "cd \"$0\" && exec oscdump -L \"osc.unix://$PWD/socket\" >dump", scratch.pathFor("")],
			["sh", "-c", "cd \"$0\" && exec socat -u UDP4-RECV:$1,bind=127.0.0.1 UNIX-SENDTO:socket", scratch.pathFor(""), addr.port.asString]
		].collect(_.unixCmd(postOutput: false));
		0.2.wait
	}
}
