#pragma once

#include <cmath>
#include <initializer_list>

namespace orbita {

// The duration that a 32-bit signal most likely stands for: a whole number of samples or of
// microseconds, if one rounds to it. Taken literally, 0.1 would be 2.6 samples late after an hour.
inline double intendedSeconds(float seconds, double sampleRate) {
    for (const double ticksPerSecond : {sampleRate, 1e6}) {
        const double whole = std::round(seconds * ticksPerSecond) / ticksPerSecond;
        if (static_cast<float>(whole) == seconds)
            return whole;
    }
    return seconds;
}

} // namespace orbita
