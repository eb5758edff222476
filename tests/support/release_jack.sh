#!/usr/bin/env bash
# Usage: release_jack.sh NAME LOCK
#
# Removes what the JACK server NAME has left, once it has been killed. A JACK that has lost a client
# takes a minute to end by itself, and one that is killed keeps its memory and its place in a list
# of eight. Only a JACK of the same name can give those back, so one is started and stopped.

name=$1

remove_files() { rm -f /dev/shm/jack*_"$name"_*; }

is_listed() { grep -qs ":$name:" /dev/shm/jack-shm-registry; }

start_and_stop() {
    local jack socket=/dev/shm/jack_${name}_${UID}_0
    jackd --name "$name" --no-realtime -d dummy 9<&- &
    jack=$!
    for _ in {1..20}; do [[ ! -e $socket ]] && kill -0 "$jack" && sleep 0.1; done
    kill "$jack"
    for _ in {1..20}; do kill -0 "$jack" && sleep 0.1; done
    kill -KILL "$jack"
    wait "$jack"
}

remove_files
# JACK refuses the name until the system has reaped the process that had it.
while is_listed && ((SECONDS < 6)); do
    { flock --wait 2 9; start_and_stop; } 9<"$2" >/dev/null 2>&1
    remove_files
done
