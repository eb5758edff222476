#pragma once

#include "dsp/room/vector3.hpp"

namespace orbita {

// Writes the (order + 1)² real spherical harmonics of a direction, in ACN order and SN3D scale.
// Those of degree l are multiplied by level * focus^(l (l + 1) / 2), which blurs the direction as
// heat would, so a focus of 1 is a point and 0 is everywhere.
void encodeAmbiX(Vector3 direction, int order, double level, double focus, float* gains);

} // namespace orbita
