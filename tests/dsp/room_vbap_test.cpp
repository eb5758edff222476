// Against V. Pulkki, "Virtual sound source positioning using vector base amplitude panning",
// J. Audio Eng. Soc. 45 (6), 1997.

#include "random.hpp"
#include "room_rig.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

using Corners = std::array<int, 3>;
constexpr double kDegree = kTwoPi / 360;

Vector3 towards(double azimuth, double elevation = 0) {
    const double flat = std::cos(elevation * kDegree);
    return {flat * std::cos(azimuth * kDegree), flat * std::sin(azimuth * kDegree),
            std::sin(elevation * kDegree)};
}

// Each speaker is a node, at 2 m. Imaginary nodes follow them, and share among all speakers.
RoomRig rigOf(const std::vector<Vector3>& directions, const std::vector<Corners>& triangles,
              const std::vector<Vector3>& imaginary = {}) {
    std::vector<Vector3> speakers(directions.size());
    std::transform(directions.begin(), directions.end(), speakers.begin(),
                   [](Vector3 direction) { return direction * 2; });
    RoomRig rig;
    rig.settings.law = RoomLaw::Vbap;
    rig.table = tableOf(speakers);
    const auto add = [&](std::initializer_list<double> row) {
        for (const double number : row)
            rig.table.push_back(static_cast<float>(number));
    };
    const int count = static_cast<int>(speakers.size());
    rig.table[3 + HallTable::kShares] = static_cast<float>(count);
    rig.table[3 + HallTable::kNodes] = static_cast<float>(speakers.size() + imaginary.size());
    rig.table[3 + HallTable::kTriangles] = static_cast<float>(triangles.size());
    for (int i = 0; i < count; ++i)
        add({1.0 * i, 1});
    for (int i = 0; i < count; ++i)
        add({directions[i].x, directions[i].y, directions[i].z, 1.0 * i, 1});
    for (const Vector3 node : imaginary)
        add({node.x, node.y, node.z, 0, 1.0 * count});
    for (const Corners corners : triangles)
        add({1.0 * corners[0], 1.0 * corners[1], 1.0 * corners[2]});
    EXPECT_TRUE(HallTable(rig.table.data(), static_cast<int>(rig.table.size())).isValid());
    return rig;
}

// Two triangles on each pair of neighbours, to the poles that follow the ring's nodes.
std::vector<Corners> fansOf(int size) {
    std::vector<Corners> triangles;
    for (int i = 0; i < size; ++i)
        triangles.insert(triangles.end(),
                         {{i, (i + 1) % size, size}, {(i + 1) % size, i, size + 1}});
    return triangles;
}

RoomRig ringAt(const std::vector<double>& azimuths) {
    std::vector<Vector3> directions(azimuths.size());
    std::transform(azimuths.begin(), azimuths.end(), directions.begin(),
                   [](double azimuth) { return towards(azimuth); });
    return rigOf(directions, fansOf(static_cast<int>(azimuths.size())), {{0, 0, 1}, {0, 0, -1}});
}

// `expected` is first scaled to a power of 1.
template <typename Number>
void expectGains(const std::vector<Number>& gains, const std::vector<double>& expected) {
    ASSERT_EQ(gains.size(), expected.size());
    for (std::size_t i = 0; i < gains.size(); ++i)
        ASSERT_NEAR(gains[i], expected[i] / std::sqrt(powerOf(expected)), 2e-6) << "speaker " << i;
}

TEST(RoomVbap, AStereoPairFollowsTheTangentLaw) {
    RoomRig rig = ringAt({-30, 30, 180});
    for (int azimuth = -30; azimuth <= 30; ++azimuth) {
        const auto gains = rig.gainsAt(towards(azimuth) * 2);
        EXPECT_NEAR((gains[1] - gains[0]) / (gains[1] + gains[0]),
                    std::tan(azimuth * kDegree) / std::tan(30 * kDegree), 1e-6);
        EXPECT_NEAR(powerOf(gains), 1, 1e-6);
        EXPECT_EQ(gains[2], 0);
    }
}

// In a plane, each gain of a pair is as the sine of the angle from the source to the other speaker.
TEST(RoomVbap, AnUnevenRingPlaysFromThePairAroundTheSource) {
    const std::vector<double> azimuths{0, 30, 110, 135, 250, 330};
    RoomRig rig = ringAt(azimuths);
    for (std::size_t i = 0; i < azimuths.size(); ++i) {
        const std::size_t next = (i + 1) % azimuths.size();
        const double gap = std::fmod(azimuths[next] - azimuths[i] + 360, 360);
        for (int step = 0; step <= 20; ++step) {
            const double angle = gap * step / 20;
            std::vector<double> expected(azimuths.size());
            expected[i] = std::sin((gap - angle) * kDegree);
            expected[next] = std::sin(angle * kDegree);
            SCOPED_TRACE(azimuths[i] + angle);
            expectGains(rig.gainsAt(towards(azimuths[i] + angle) * 2), expected);
        }
    }
}

// The base of each triangle is the axes, so the gains are the direction's coordinates.
TEST(RoomVbap, AnOctahedronPlaysTheCoordinatesAndFallsWithDistance) {
    Random random(1);
    RoomRig rig =
        rigOf({{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}, fansOf(4));
    for (int trial = 0; trial < 300; ++trial) {
        const Vector3 u = towards(random.between(-180, 180), random.between(-90, 90));
        const double distance = random.between(1, 8);
        std::vector<double> expected{u.x, u.y, -u.x, -u.y, u.z, -u.z};
        auto gains = rig.gainsAt(u * distance);
        for (std::size_t i = 0; i < gains.size(); ++i) {
            expected[i] = std::max(expected[i], 0.0);
            gains[i] *= std::max(distance / 2, 1.0);
        }
        expectGains(gains, expected);
    }
}

// The gains g of a triangle L are those with p = g L. So they are drawn first, and give the source.
// One PanGains serves throughout, and has to find its way from each triangle to the next.
TEST(RoomVbap, AnUnevenSphereGivesTheGainsThatSumToTheDirection) {
    Random random(2);
    const std::vector<Vector3> directions{towards(10, -5),  towards(70, 20), towards(150, -15),
                                          towards(200, 10), towards(290, 0), towards(40, 75),
                                          towards(220, -70)};
    const auto triangles = fansOf(5);
    RoomRig rig = rigOf(directions, triangles);
    PanGains panner(rig.makeHall(), RoomLaw::Vbap);
    std::vector<float> gains(directions.size());
    for (int trial = 0; trial < 1000; ++trial) {
        const Corners corners = triangles[random.below(10)];
        std::vector<double> expected(directions.size());
        Vector3 source;
        // In turn at a speaker, on an edge and inside.
        for (int i = 0; i <= trial % 3; ++i) {
            const int speaker = corners.at((i + trial / 3) % 3);
            expected[speaker] = random.between(0.01, 1);
            source = source + directions[speaker] * expected[speaker];
        }
        panner.place(directionOf(source) * 2, 0, {gains.data(), static_cast<int>(gains.size())});
        SCOPED_TRACE(trial);
        expectGains(gains, expected);
    }
}

} // namespace
} // namespace orbita::test
