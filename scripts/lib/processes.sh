# shellcheck shell=bash
# Finds, watches and ends the processes that descend from one run of scripts/lib/sclang.
#
# They may have lost their parent, and left its process group and session, as jackd does. But each
# inherits ORBITA_RUN, the run's folder, and a run within a run has its folder within that one.
# Without Linux's /proc, none is found.

# Sets name, state, ticks (the processor time that it has used) and birth for the process $1.
read_process() {
    local line fields
    { IFS= read -r line <"/proc/$1/stat"; } 2>/dev/null || return 1
    name=${line#*(}
    name=${name%)*}
    # shellcheck disable=SC2206 # these are numbers and a letter
    fields=(${line##*) })
    state=${fields[0]} ticks=$((fields[11] + fields[12])) birth=${fields[19]}
}

# Prints the ids of the processes of the run whose folder is $1.
processes_of() {
    local name state ticks birth start folder files=()
    read_process $$ || return 0
    start=$birth
    for folder in /proc/[0-9]*; do
        if read_process "${folder#/proc/}" && ((birth >= start)); then
            files+=("$folder/environ")
        fi
    done
    grep -lsF "ORBITA_RUN=$1" "${files[@]}" | cut -d / -f 3 || true
}

# Prints a text that changes as long as a program of the run works, or waits for the disk or for its
# turn. An endless loop uses the processor too, and so does a live server, so those do not count.
work_of() {
    local id name state ticks birth
    for id in $(processes_of "$1"); do
        read_process "$id" || continue
        if [[ $state == D || $name == flock ]]; then echo "$SECONDS"; fi
        case $name in
        sclang | QtWebEngine* | jackd | oscdump | socat | bash | sleep) continue ;;
        scsynth | supernova) grep -qszx -e -N "/proc/$id/cmdline" || continue ;;
        esac
        if ((ticks > 0)); then echo "$id $ticks"; fi
    done
}

# Asks the processes of the run $1 to end, and kills those that have not after two or three seconds.
# shellcheck disable=SC2086 # each id is a word
end_processes() {
    local ids deadline=$((SECONDS + 3))
    ids=$(processes_of "$1")
    if [[ -n $ids ]]; then kill -TERM $ids 2>/dev/null || true; fi
    while [[ -n $ids ]]; do
        if ((SECONDS >= deadline)); then kill -KILL $ids 2>/dev/null || true; fi
        ((SECONDS < deadline + 3)) || break
        sleep 0.1
        ids=$(processes_of "$1")
    done
}
