#pragma once

#include <algorithm>

namespace orbita {

// The values of an orbit that are scaled to 0..1.
struct OrbitRange {
    double lowest;
    double highest;

    double width() const { return highest - lowest; }

    // Whether there is more in it than rounding.
    bool isWide() const { return width() > 1e-9; }

    OrbitRange with(double x) const { return with({x, x}); }

    OrbitRange with(OrbitRange other) const {
        return {std::min(lowest, other.lowest), std::max(highest, other.highest)};
    }

    double normalise(double x) const { return std::clamp((x - lowest) / width(), 0.0, 1.0); }
};

} // namespace orbita
