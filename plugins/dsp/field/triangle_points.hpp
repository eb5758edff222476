#pragma once

#include "dsp/room/vector3.hpp"

#include <algorithm>
#include <array>

namespace orbita {

// Calls function(x, weight) at Gauss's two points in each of so many equal parts of 0..end.
template <typename Function>
void forEachGaussPoint(double end, int numParts, Function&& function) {
    const double part = end / numParts;
    for (int i = 0; i < 2 * numParts; ++i) {
        const int index = i / 2;
        function(part * (index + 0.5 + (i % 2 - 0.5) / std::sqrt(3.0)), part / 2);
    }
}

// Calls function(direction, solidAngle) at points that integrate over a spherical triangle, two to
// each `step` in radians. They fan out from the sharpest corner, so a thin triangle takes few.
// Their number is a multiple of four.
template <typename Function>
void forEachPointOf(std::array<Vector3, 3> corners, double step, Function&& function) {
    const auto opposite = [&](int i) { return dot(corners[(i + 1) % 3], corners[(i + 2) % 3]); };
    const std::array sides{opposite(0), opposite(1), opposite(2)};
    const auto sharpest = std::max_element(sides.begin(), sides.end());
    std::rotate(corners.begin(), corners.begin() + (sharpest - sides.begin()), corners.end());
    const Vector3 apex = corners[0];
    const Vector3 base = cross(corners[1], corners[2]);
    const Vector3 along = cross(directionOf(base), corners[1]);
    const double height = std::abs(dot(apex, directionOf(base)));
    if (!(height > 1e-9))
        return;

    const auto angleOf = [](double cosine) { return std::acos(std::clamp(cosine, -1.0, 1.0)); };
    const auto partsOf = [&](double angle) { return 1 + static_cast<int>(angle / step); };
    const double width = angleOf(*sharpest);
    const int numRings = partsOf(angleOf(*std::min_element(sides.begin(), sides.end())));
    forEachGaussPoint(width, partsOf(width), [&](double across, double breadth) {
        const Vector3 foot = corners[1] * std::cos(across) + along * std::sin(across);
        const Vector3 way = foot - apex * dot(foot, apex);
        const Vector3 heading = directionOf(way);
        const double turn = breadth * height / std::max(dot(way, way), 1e-18);
        const double reach = angleOf(dot(foot, apex));
        forEachGaussPoint(reach, numRings, [&](double angle, double depth) {
            const double sine = std::sin(angle);
            function(apex * std::cos(angle) + heading * sine, turn * depth * sine);
        });
    });
}

} // namespace orbita
