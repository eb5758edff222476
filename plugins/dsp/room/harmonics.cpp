#include "dsp/room/harmonics.hpp"

#include <utility>

namespace orbita {
namespace {

// By the recurrences of Schmidt's Legendre functions. Their factor cos(elevation)^m stays with the
// azimuth, as (x + iy)^m, so that the poles need no care. `Value` is a Real, or a vector of them.
template <typename Real, typename Value, typename Gain>
void encode(const std::array<Value, 3>& direction, int order, Real level, Real focus, Gain* gains) {
    const auto [x, y, z] = direction;
    Value cosine = Value{} + 1;
    Value sine{};
    Real diagonal = 1;
    Real step = 1;
    for (int m = 0; m <= order; ++m) {
        Value now = Value{} + diagonal;
        Value before{};
        Real root = 0;
        Real weight = level;
        Real nextStep = step;
        for (int l = m; l <= order; ++l) {
            gains[l * (l + 1) - m] = static_cast<Gain>(weight * now * sine);
            gains[l * (l + 1) + m] = static_cast<Gain>(weight * now * cosine);
            if (l == order)
                break;
            const Real lastRoot = root;
            root = std::sqrt(static_cast<Real>((l + 1) * (l + 1) - m * m));
            const Value next = (static_cast<Real>(2 * l + 1) * z * now - lastRoot * before) / root;
            before = std::exchange(now, next);
            nextStep *= focus;
            weight *= nextStep;
        }
        if (m > 0)
            diagonal *= std::sqrt(static_cast<Real>(2 * m + 1) / static_cast<Real>(2 * m + 2));
        sine = std::exchange(cosine, cosine * x - sine * y) * y + sine * x;
        step *= focus;
        level *= step;
    }
}

} // namespace

void encodeAmbiX(Vector3 direction, int order, double level, double focus, float* gains) {
    encode(std::array{direction.x, direction.y, direction.z}, order, level, focus, gains);
}

void encodeAmbiX(const std::array<Float4, 3>& directions, int order, Float4* gains) {
    encode(directions, order, 1.F, 1.F, gains);
}

} // namespace orbita
