#pragma once

#include "dsp/room/vector3.hpp"
#include "dsp/vectors.hpp"

#include <array>

namespace orbita {

constexpr int numHarmonics(int order) { return (order + 1) * (order + 1); }

// Writes the (order + 1)² real spherical harmonics of a direction, in ACN order and SN3D scale.
// Those of degree l are multiplied by level * focus^(l (l + 1) / 2), which blurs the direction as
// heat would, so a focus of 1 is a point and 0 is everywhere.
void encodeAmbiX(Vector3 direction, int order, double level, double focus, float* gains);

// The same for four points at once, in single precision. `directions` has their x, y and z.
void encodeAmbiX(const std::array<Float4, 3>& directions, int order, Float4* gains);

} // namespace orbita
