#pragma once

#include "dsp/binaural/head.hpp"

#include <cstdint>
#include <string>

namespace orbita {

constexpr std::uintmax_t kMaxSofaMegabytes = 128;
constexpr std::uintmax_t kMaxUnpackedSofaMegabytes = 256;

enum class SofaError {
    none,
    missing,
    folder,
    unreadable,
    tooLarge,
    notSofa,
    broken,
    notAHead,
    // The file or the wanted rate may be good, but is of a kind that cannot be taken.
    unsupported,
    noMemory,
    // Orbita was built without libmysofa.
    noLibrary,
};

struct SofaResult {
    Head head;
    SofaError error = SofaError::none;
    // Whole sentences that name the file. They say what the error is. With no error, they warn of
    // what was left out, and are empty if nothing was.
    std::string message;
};

// Reads the file at a UTF-8 path, and gives its head at `sampleRate` with the file's delays in the
// taps. The gain at each frequency is the file's. This takes time and memory, so it is not for the
// audio thread.
SofaResult readSofa(const std::string& path, double sampleRate) noexcept;

} // namespace orbita
