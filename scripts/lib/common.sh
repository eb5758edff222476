# shellcheck shell=bash
# What every script starts with: where things are, how to fail, and how to build.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

use_work_folder() {
    work=$1
    build=$work/cmake
    stage=$work/stage
}

# SuperCollider skips folders named "ignore", so a checkout in Extensions has no class twice.
use_work_folder "$root/build/ignore"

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

# Prints the comment at the head of the script.
show_help() { sed -n '2,/^$/s/^# \{0,1\}//p' "$0"; }

usage_error() {
    echo "$(basename "$0"): $* (see --help)" >&2
    exit 2
}

# Leaves the folder $1/Orbita. A class file of an earlier version would define its classes twice.
install_into() {
    local folder=$1/Orbita file
    quietly cmake --install "$build" --prefix "$1"
    while IFS= read -r -d '' file; do
        [[ -e $root/${file#"$folder/"} ]] || rm "$file"
    done < <(find "$folder/sc-classes" "$folder/HelpSource" -type f -print0)
}

# Builds the plugins and installs Orbita into $stage. Takes options for CMake. The parallel jobs of
# a Makefile take turns here.
build_and_stage() {
    mkdir -p "$work"
    (
        if has_command flock; then flock 9; fi
        [[ -d $stage ]] || echo "Building Orbita..." >&2
        quietly cmake -S "$root" -B "$build" -DSC_PATH="${SC_PATH:-}" "$@"
        quietly cmake --build "$build" --parallel "$(cores)" --target plugins
        install_into "$stage"
    ) 9>"$work/lock"
}

# Makes packages of the kinds $1 from the build, and leaves them in the folder $2.
pack() {
    local file
    rm -rf "$work/packages"
    quietly cpack --config "$build/CPackConfig.cmake" -G "$1" -B "$work/packages"
    mkdir -p -- "$2"
    for file in "$work"/packages/*.*; do
        mv -- "$file" "$2/"
        echo "Wrote $2/$(basename "$file")"
    done
}

# Takes the arguments of scripts/lib/sclang.
sclang_with_orbita() { exec "$root/scripts/lib/sclang" --extension "$stage/Orbita" "$@"; }

user_support_folder() {
    if [[ -z ${XDG_DATA_HOME:-} && $(uname) == Darwin ]]; then
        echo "$HOME/Library/Application Support/SuperCollider"
    else
        echo "${XDG_DATA_HOME:-$HOME/.local/share}/SuperCollider"
    fi
}

# Prints the user's extensions and quarks.
included_folders() {
    local conf=${XDG_CONFIG_HOME:-$HOME/.config}/SuperCollider/sclang_conf.yaml
    [[ -f $conf ]] || conf=$(user_support_folder)/sclang_conf.yaml
    printf '%s\n' "$(user_support_folder)"/Extensions/*
    [[ ! -f $conf ]] || sed -En '/^includePaths:/,/^[a-z]/s/^ *- *"?([^"]*)"?$/\1/p' "$conf"
}

# Prints each copy of Orbita's classes in or under a folder.
copies_of_orbita() {
    find -L "$1" -name ignore -prune -o -name OrbitaPlugin.sc -print 2>/dev/null |
        sed 's|/sc-classes/ugens/OrbitaPlugin.sc$||' || true
}
