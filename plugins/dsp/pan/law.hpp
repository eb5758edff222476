#pragma once

#include "dsp/simd.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {

// The numbers are the `law` input of the UGens.
enum class PanLaw { Power = 0, Cosine = 1, Sine = 2 };

// cos(pi/2 * x) for |x| < 1, within 4e-7, and exactly 0 elsewhere.
template <typename Real>
Real cosineLobe(Real x) {
    const Real w = atMost(x * x, splat<Real>(1));
    return (1.F - w) * (1.F + w * (-0.23370055F + w * (0.01996896F + w * -0.000875F)));
}

// At spread 1 both neighbours are silent at their midpoint, where no power could be normalised.
inline float lowestSpread(PanLaw law) { return law == PanLaw::Power ? 1.0002F : 1.F; }

// Rounding without the library calls that plain x86-64 makes for it. For |x| < 2^31.
template <typename Real>
int floorToInt(Real x) {
    const int truncated = static_cast<int>(x);
    return truncated - static_cast<int>(x < static_cast<Real>(truncated));
}

// The shortest signed way round a circle of length 1.
inline double shortestWay(double distance) {
    const double fraction = distance - static_cast<int>(distance);
    return fraction - static_cast<int>(fraction + fraction);
}

// The place of a position on an open path, counted in entries. The sine law starts and ends half
// a spread outside the path, and is the cosine law in all else.
inline double openPlace(double pos, double spread, int size, PanLaw law) {
    return law == PanLaw::Sine ? pos * (size + spread) - 0.5 * spread : pos * (size - 1);
}

} // namespace orbita
