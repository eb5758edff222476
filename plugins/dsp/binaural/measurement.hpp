#pragma once

#include "dsp/room/vector3.hpp"

#include <array>
#include <memory>
#include <vector>

namespace orbita {

// One position of the loudspeaker, as a SOFA file has it.
struct Measurement {
    // In metres, as the head sees it.
    Vector3 position;
    std::array<const float*, 2> taps{};
    // In samples.
    std::array<double, 2> delays{};
};

struct Measurements {
    double sampleRate = 0;
    int length = 0;
    std::vector<Measurement> list;
    // Whether the file puts its first receiver on the right.
    bool claimsRightFirst = false;
    // Owns the taps.
    std::shared_ptr<const void> storage;
};

} // namespace orbita
