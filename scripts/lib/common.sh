# shellcheck shell=bash
# What every script starts with: where things are, how to fail, and how to build.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# SuperCollider skips folders named "ignore", so a checkout in Extensions has no class twice.
work=$root/build/ignore
build=$work/cmake
stage=$work/stage

# shellcheck source=scripts/lib/setup.sh
source "$root/scripts/lib/setup.sh"

fail() {
    echo "$(basename "$0"): $*" >&2
    exit 1
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        echo "$output" >&2
        fail "this failed: $*"
    }
}

cores() { getconf _NPROCESSORS_ONLN; }

# Takes options for CMake.
configure() { quietly cmake -S "$root" -B "$build" -DSC_PATH="${SC_PATH:-}" "$@"; }

# Builds the plugins and installs Orbita into $stage. Parallel jobs of a Makefile take turns here.
build_and_stage() {
    mkdir -p "$work"
    (
        if has_command flock; then flock 9; fi
        [[ -d $stage ]] || echo "Building Orbita..." >&2
        configure "$@"
        quietly cmake --build "$build" --parallel "$(cores)" --target plugins
        quietly cmake --install "$build" --prefix "$stage"
    ) 9>"$work/lock"
}
