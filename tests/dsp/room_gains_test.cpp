#include "random.hpp"
#include "room_rig.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

Vector3 anyDirection(Random& random) {
    return directionOf({random.between(-1, 1), random.between(-1, 1), random.between(-1, 1)});
}

std::vector<Vector3> unevenHall(Random& random) {
    std::vector<Vector3> speakers(11);
    for (Vector3& speaker : speakers)
        speaker = anyDirection(random) * random.between(1.5, 5);
    return speakers;
}

// From the explicit sum for the Legendre functions, with no recurrence.
double harmonic(int l, int m, Vector3 direction) {
    const int order = std::abs(m);
    const auto factorial = [](int n) { return std::tgamma(n + 1); };
    double sum = 0;
    for (int k = 0; 2 * k <= l - order; ++k) {
        sum += std::pow(-1, k) * factorial(2 * l - 2 * k) *
               std::pow(direction.z, l - order - 2 * k) /
               (std::pow(2, l) * factorial(k) * factorial(l - k) * factorial(l - order - 2 * k));
    }
    const double azimuth = std::atan2(direction.y, direction.x);
    return std::sqrt((m == 0 ? 1 : 2) * factorial(l - order) / factorial(l + order)) * sum *
           std::pow(std::hypot(direction.x, direction.y), order) *
           (m < 0 ? std::sin(order * azimuth) : std::cos(order * azimuth));
}

// The share of the power that does not come from the source's direction.
double widthOf(const std::vector<double>& gains, const std::vector<Vector3>& speakers,
               Vector3 source) {
    double sum = 0;
    for (std::size_t i = 0; i < gains.size(); ++i)
        sum += gains[i] * gains[i] * (1 - dot(directionOf(speakers[i]), directionOf(source)));
    return sum / powerOf(gains);
}

TEST(RoomGains, TheWindowLawIsMooresEquationOutsideTheSpeakers) {
    Random random(1);
    const auto speakers = unevenHall(random);
    RoomRig rig;
    rig.table = tableOf(speakers);
    for (int trial = 0; trial < 500; ++trial) {
        const Vector3 direction = anyDirection(random);
        const double distance = random.between(5, 100);
        const auto gains = rig.gainsAt(direction * distance);
        for (std::size_t i = 0; i < speakers.size(); ++i) {
            const double cosine = dot(direction, directionOf(speakers[i]));
            ASSERT_NEAR(gains[i], length(speakers[i]) / distance * std::max(cosine, 0.0), 1e-6);
        }
    }
}

TEST(RoomGains, AmbiXIsTheSphericalHarmonics) {
    Random random(2);
    std::vector<Vector3> directions{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, -1}, {-1, 0, 0}};
    while (directions.size() < 200)
        directions.push_back(anyDirection(random));
    for (int order = 1; order <= 7; ++order) {
        RoomRig rig;
        rig.table = tableOf({}, order);
        for (const Vector3 direction : directions) {
            const auto gains = rig.gainsAt(direction);
            for (int acn = 0; acn < (order + 1) * (order + 1); ++acn) {
                const int l = static_cast<int>(std::sqrt(acn));
                ASSERT_NEAR(gains[acn], harmonic(l, acn - l * (l + 1), direction), 1e-6) << acn;
            }
        }
    }
}

TEST(RoomGains, SpreadWeightsEachDegreeOfAmbiX) {
    RoomRig rig;
    rig.table = tableOf({}, 3);
    rig.spread = 0.25;
    const Vector3 direction = directionOf({1, 2, 3});
    const auto gains = rig.gainsAt(direction * 4);
    for (int acn = 0; acn < 16; ++acn) {
        const int l = static_cast<int>(std::sqrt(acn));
        const double weight = 0.5 * std::pow(0.75, l * (l + 1) / 2);
        EXPECT_NEAR(gains[acn], weight * harmonic(l, acn - l * (l + 1), direction), 1e-6);
    }
}

TEST(RoomGains, DbapKeepsItsPowerAndFallsSixDecibelsWithTwiceTheDistance) {
    const std::vector<Vector3> wall{{4, -4, 0}, {4, -2, 0}, {4, 0, 0}, {4, 4, 0}, {4, 2, 0}};
    RoomRig rig;
    rig.table = tableOf(wall);
    rig.settings.law = RoomLaw::Dbap;
    for (int step = -40; step <= 40; ++step)
        ASSERT_NEAR(powerOf(rig.gainsAt({4, step * 0.1, 0})), 1, 1e-6);
    const auto gains = rig.gainsAt({4, -4, 0});
    EXPECT_GT(gains[0], 0.95);
    EXPECT_NEAR(gains[2] / gains[3], 2, 0.02);
}

TEST(RoomGains, SpreadWidensTheImageUntilAllSpeakersAreAlike) {
    for (const RoomLaw law : {RoomLaw::Window, RoomLaw::Dbap}) {
        RoomRig rig;
        rig.settings.law = law;
        const Vector3 source{2, 0.5, 0};
        double width = -1;
        for (int step = 0; step <= 10; ++step) {
            rig.spread = static_cast<float>(step) / 10;
            const double wider = widthOf(rig.gainsAt(source), ringOf(8), source);
            EXPECT_GT(wider, width);
            width = wider;
        }
        EXPECT_NEAR(width, 1, 1e-6);
    }
}

TEST(RoomGains, NoGainIsAboveOneOrJumpsOnTheWayThroughTheListenerAndASpeaker) {
    Random random(3);
    auto speakers = unevenHall(random);
    speakers.emplace_back();
    for (const auto& table : {tableOf(speakers), tableOf({}, 5), tableOf({}, 7)}) {
        for (const RoomLaw law : {RoomLaw::Window, RoomLaw::Dbap}) {
            RoomRig rig;
            rig.table = table;
            rig.settings.law = law;
            auto last = rig.gainsAt(speakers[0] * -2);
            for (int step = -1999; step <= 2000; ++step) {
                const auto gains = rig.gainsAt(speakers[0] * (step / 1000.0));
                for (std::size_t i = 0; i < gains.size(); ++i)
                    ASSERT_TRUE(std::abs(gains[i]) <= 1 && std::abs(gains[i] - last[i]) < 0.03)
                        << step;
                last = gains;
            }
        }
    }
}

TEST(HallTable, ADamagedOneIsRefused) {
    auto whole = tableOf(ringOf(2));
    whole[4] = whole[5] = whole[6] = 1;
    whole.insert(whole.end(), {1, 1, 1, 0, 0, 0, 1, 0, 0, 0});
    const auto isValid = [](const std::vector<float>& floats) {
        return HallTable(floats.data(), static_cast<int>(floats.size())).isValid();
    };
    ASSERT_TRUE(isValid(whole));
    EXPECT_FALSE(isValid({whole.begin(), whole.end() - 1}));
    for (std::size_t i = 0; i < whole.size(); ++i) {
        for (const float bad : {NAN, INFINITY, 1e30F, -1e5F}) {
            auto damaged = whole;
            damaged[i] = bad;
            EXPECT_FALSE(isValid(damaged)) << i;
        }
    }
}

} // namespace
} // namespace orbita::test
