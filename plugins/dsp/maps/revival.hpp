#pragma once

#include <cmath>

namespace orbita {

// An orbit with a coordinate beyond this has run away.
constexpr double kFarthest = 1e6;
// One whose coordinates move no more than this stands on a fixed point.
constexpr double kStandstill = 1e-15;
// How far off a neighbour is put, to tell whether that point is stable.
constexpr double kNudge = 1e-8;

// Steps of the golden ratio never repeat a point, so no two revivals play the same phrase.
inline double nextRevivalPhase(double phase) {
    phase += 0.6180339887498949;
    return phase - std::floor(phase);
}

} // namespace orbita
