#pragma once

#include "dsp/room/vector3.hpp"

#include <cstddef>
#include <vector>

namespace orbita {

// What reaches each ear from each of a number of directions.
struct Head {
    double sampleRate = 0;
    // The number of taps in one response.
    int length = 0;
    // Of length 1, and each one once. They need not cover the sphere.
    std::vector<Vector3> directions;
    // By direction, then ear (left first), then tap.
    std::vector<float> taps;

    const float* response(std::size_t direction, int ear) const {
        return &taps[(direction * 2 + ear) * length];
    }
};

} // namespace orbita
