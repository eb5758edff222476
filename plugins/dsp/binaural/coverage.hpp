#pragma once

#include "dsp/room/vector3.hpp"

#include <vector>

namespace orbita {

// A direction in which a fit is to match one of a head's measurements.
struct FitPoint {
    Vector3 direction;
    int measurement;
    double weight;
};

// Points all over the sphere, at most 6000, whose weights add up to 1. A measured direction weighs
// as much as the area that it stands for. Gaps are filled, at a small weight, with the nearest
// measurement that lies as far to the side, as that has the right differences between the ears.
std::vector<FitPoint> coverSphere(const std::vector<Vector3>& measured);

} // namespace orbita
