#include "dsp/field/bed.hpp"
#include "dsp/field/triangle_points.hpp"
#include "room_rig.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

// The area of a spherical triangle, by Van Oosterom and Strackee (1983).
TEST(TrianglePoints, TheyAddUpToItsSolidAngle) {
    const std::vector<std::array<Vector3, 3>> triangles{
        {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
        {{{1, 0, 0}, {1, 0.01, 0}, {0, 0, -1}}},
        {{{1, 0.1, 0}, {1, -0.1, 0}, {1, 0, 0.2}}},
        {{{1, 0, 0.3}, {-1, 1.7, 0.3}, {-1, -1.7, 0.3}}},
        {{{1, 1, 0}, {1, -1, 0}, {1, 0, 0.05}}}};
    for (auto corners : triangles) {
        std::transform(corners.begin(), corners.end(), corners.begin(), directionOf);
        const auto [a, b, c] = corners;
        const double area =
            2 * std::atan2(std::abs(dot(a, cross(b, c))), 1 + dot(a, b) + dot(b, c) + dot(c, a));
        double total = 0;
        forEachPointOf(corners, 0.4, [&](Vector3 direction, double part) {
            EXPECT_NEAR(length(direction), 1, 1e-9);
            total += part;
        });
        EXPECT_NEAR(total / area, 1, 0.01);
    }
}

// Plays a steady field from the front, which turns at this speed. Returns the channel Y.
Samples turned(double degreesInASample, int blockSize) {
    RoomRig rig;
    rig.table = tableOf({}, 1);
    const Hall& hall = rig.makeHall();
    auto& bed = rig.make<Bed<FieldBed>>(hall, hall, Bed<FieldBed>::Settings{false, false});
    const std::array<float, 4> field{1, 0, 0, 1};
    std::vector<Samples> outputs(4, Samples(25600));
    for (int start = 0; start < 25600; start += blockSize) {
        const auto azimuth = static_cast<float>(std::remainder(start * degreesInASample, 360));
        bed.process(
            {{&azimuth, false}, {field.data(), false}, {&field[1], false}},
            [&](int channel) {
                return Input{&field[channel], false};
            },
            blockSize, [&](int channel, auto&& write) { write(&outputs[channel][start]); },
            [](Span, const Float4*) {});
    }
    return outputs[1];
}

TEST(Bed, ItTurnsEvenlyAtEveryBlockSize) {
    const double speed = 0.03;
    for (const int blockSize : {1, 64, 512}) {
        const Samples y = turned(speed, blockSize);
        const int lag = std::max(blockSize, kChunk);
        for (int i = lag; i < 25600; ++i)
            ASSERT_NEAR(y[i], std::sin((i - lag) * speed * kTwoPi / 360), 1e-3) << blockSize;
    }
}

} // namespace
} // namespace orbita::test
