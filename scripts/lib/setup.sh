# shellcheck shell=bash
# Installs what is missing. Each need is "Debian package|what it is|test that it is there".

has_command() {
    local name
    for name in "$@"; do command -v "$name" >/dev/null 2>&1 || return 1; done
}

has_header() {
    local folder
    for folder in /usr/include /usr/local/include /opt/homebrew/include; do
        [[ -e $folder/$1 ]] && return
    done
    return 1
}

has_sc_headers() { [[ -n ${SC_PATH:-} ]] || has_header SuperCollider/plugin_interface/SC_PlugIn.h; }
has_mysofa() { [[ -n ${MYSOFA_PATH:-} ]] || has_header mysofa.h; }
has_windows_zlib() { [[ -e /usr/x86_64-w64-mingw32/lib/libz.a ]]; }
has_extension() { [[ -n $(find /usr/{,local/}{lib,share}/SuperCollider -name "$1" 2>/dev/null) ]]; }
has_iem() { compgen -G '/usr/lib/*/iem-plugin-suite/vst/libBinauralDecoder.so' >/dev/null; }
has_mido() { /usr/bin/python3 -c 'import mido' 2>/dev/null; }
has_font() { has_command fc-list && [[ -n $(fc-list) ]]; }

needs_of() {
    case $1 in
    build)
        echo "g++|a C++17 compiler|has_command c++"
        echo "make|make|has_command make"
        echo "cmake|CMake 3.16 or later|has_command cmake"
        echo "supercollider-dev|SuperCollider's plugin headers (or set SC_PATH to its source)|has_sc_headers"
        ;;
    heads)
        echo "libmysofa-dev|libmysofa (or set MYSOFA_PATH to its source)|has_mysofa"
        echo "zlib1g-dev|zlib|has_header zlib.h"
        ;;
    run)
        echo "supercollider-language|SuperCollider's sclang, on the PATH|has_command sclang"
        echo "supercollider-server|SuperCollider's scsynth, on the PATH|has_command scsynth"
        ;;
    supernova)
        echo "supercollider-supernova|SuperCollider's supernova, on the PATH|has_command supernova"
        ;;
    draw)
        echo "fontconfig fonts-dejavu-core|a font|has_font"
        ;;
    test)
        echo "libgtest-dev|GoogleTest|has_header gtest/gtest.h"
        echo "midicsv|midicsv|has_command midicsv"
        echo "python3-mido|mido, for /usr/bin/python3|has_mido"
        echo "liblo-tools|liblo's oscsend and oscdump|has_command oscdump"
        echo "socat|socat|has_command socat"
        echo "procps|ps|has_command ps"
        echo "jackd2|JACK|has_command jackd"
        echo "sndfile-programs|libsndfile's programs|has_command sndfile-info"
        echo "netcdf-bin|netCDF's ncgen|has_command ncgen"
        needs_of heads
        ;;
    package)
        echo "dpkg-dev file|dpkg-shlibdeps and file|has_command dpkg-shlibdeps file"
        echo "git|git|has_command git"
        echo "binutils|nm|has_command nm"
        ;;
    arm64)
        echo "g++-aarch64-linux-gnu|a compiler for ARM64 Linux|has_command aarch64-linux-gnu-g++"
        echo "qemu-user|qemu-user|has_command qemu-aarch64"
        echo "libgtest-dev|GoogleTest, and its source|has_header gtest/gtest.h"
        ;;
    windows)
        echo "g++-mingw-w64-x86-64-posix|MinGW|has_command x86_64-w64-mingw32-g++-posix"
        echo "libz-mingw-w64-dev|zlib for MinGW|has_windows_zlib"
        ;;
    bench)
        echo "libbenchmark-dev|Google Benchmark|has_header benchmark/benchmark.h"
        echo "sc3-plugins-server sc3-plugins-language|sc3-plugins|has_extension VBAP.so"
        echo "iem-plugin-suite-vst|the IEM Plug-in Suite, as VST2|has_iem"
        ;;
    lint)
        echo "libbenchmark-dev|Google Benchmark|has_header benchmark/benchmark.h"
        echo "clang-format|clang-format|has_command clang-format"
        echo "clang-tidy|clang-tidy|has_command clang-tidy"
        echo "perl|Perl|has_command perl"
        echo "shellcheck|ShellCheck|has_command shellcheck"
        ;;
    esac
}

# Fills `packages` and `missing` for the groups of needs that are given.
find_missing() {
    local group package name check words
    packages=() missing=()
    for group in "$@"; do
        while IFS='|' read -r package name check; do
            read -ra words <<<"$check"
            "${words[@]}" && continue
            read -ra words <<<"$package"
            packages+=("${words[@]}")
            missing+=("$name")
        done < <(needs_of "$group")
    done
}

# Debian 12 has no Ruff. This puts conda-forge's on the PATH, from the folder $1, if there is
# micromamba to install it with. It fails if there is no Ruff after all.
set_up_ruff() {
    PATH=$PATH:$1/bin
    if ! has_command ruff && has_command micromamba; then
        micromamba create -y -q -p "$1" -c conda-forge ruff >&2
    fi
    has_command ruff
}

install_missing() {
    local packages missing as_root=(env)
    find_missing "$@"
    ((${#missing[@]} == 0)) && return
    if has_command apt-get; then
        echo "Installing with apt: ${packages[*]}" >&2
        if ((EUID != 0)); then
            has_command sudo || fail "that needs root, and there is no sudo. As root, run: apt-get install ${packages[*]}"
            as_root=(sudo env)
        fi
        "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists at hand." >&2
        "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${packages[@]}" >&2 ||
            fail "apt could not install: ${packages[*]}"
        find_missing "$@"
        ((${#missing[@]} == 0)) && return
    fi
    fail "install these, then run it again:$(printf '\n  - %s' "${missing[@]}")"
}

# The build has other ways to libmysofa, and can do without it, so apt is asked for it only once.
set_up_heads() {
    local mark=${work:?}/no-libmysofa-package
    if has_command apt-get && [[ ! -e $mark ]] && ! (install_missing heads); then
        echo "Going on without that." >&2
        mkdir -p "$work" && touch "$mark"
    fi
}

set_up() {
    install_missing "$@"
    if [[ " $* " == *" build "* ]]; then set_up_heads; fi
}

# The scripts do not show CMake's own warning.
warn_if_no_head() {
    grep -q kemar.sofa "${build:?}/cmake_install.cmake" ||
        echo "RoomBinaural and headphones will not work in this build, which could not get" \
            "libmysofa or zlib. docs/building.md says how to give it them." >&2
}
