#include "dsp/room/harmonics.hpp"

#include <utility>

namespace orbita {

// By the recurrences of Schmidt's Legendre functions. Their factor cos(elevation)^m stays with the
// azimuth, as (x + iy)^m, so that the poles need no care.
void encodeAmbiX(Vector3 direction, int order, double level, double focus, float* gains) {
    const auto [x, y, z] = direction;
    double cosine = 1;
    double sine = 0;
    double diagonal = 1;
    double step = 1;
    for (int m = 0; m <= order; ++m) {
        double now = diagonal;
        double before = 0;
        double root = 0;
        double weight = level;
        double nextStep = step;
        for (int l = m; l <= order; ++l) {
            gains[l * (l + 1) - m] = static_cast<float>(weight * now * sine);
            gains[l * (l + 1) + m] = static_cast<float>(weight * now * cosine);
            if (l == order)
                break;
            const double lastRoot = std::exchange(root, std::sqrt((l + 1) * (l + 1) - m * m));
            const double next = ((2 * l + 1) * z * now - lastRoot * before) / root;
            before = std::exchange(now, next);
            nextStep *= focus;
            weight *= nextStep;
        }
        if (m > 0)
            diagonal *= std::sqrt((2.0 * m + 1) / (2 * m + 2));
        sine = std::exchange(cosine, cosine * x - sine * y) * y + sine * x;
        step *= focus;
        level *= step;
    }
}

} // namespace orbita
