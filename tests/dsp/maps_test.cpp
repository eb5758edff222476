#include "dsp/maps/orbit.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <set>
#include <string>
#include <vector>

namespace orbita::test {
namespace {

const Map& mapNamed(const std::string& name) {
    int number = 0;
    while (findMap(number)->name != name)
        ++number;
    return *findMap(number);
}

std::vector<double> run(const std::string& name, MapParameters parameters, double x, double y,
                        int steps) {
    Orbit orbit(mapNamed(name), x, y);
    std::vector<double> values;
    for (int i = 0; i < steps; ++i) {
        orbit.step(parameters);
        values.push_back(orbit.value());
    }
    return values;
}

std::vector<int> henonNotes(MapParameters parameters, double x, double y) {
    std::vector<int> notes;
    for (const double value : run("henon", parameters, x, y, 16))
        notes.push_back(static_cast<int>(std::floor(102.25 * (value + 1) / 2 + 15)));
    return notes;
}

std::size_t distinctAtEnd(const std::vector<double>& values) {
    std::set<long> seen;
    for (auto value = values.end() - 200; value != values.end(); ++value)
        seen.insert(std::lround(*value * 1e7));
    return seen.size();
}

double peak(const std::vector<double>& values) {
    double highest = 0;
    for (const double value : values)
        highest = std::max(highest, std::abs(value));
    return highest;
}

TEST(Maps, HenonGivesTheThreePublishedNoteLists) {
    EXPECT_EQ(henonNotes({1.85039, 0.00393701}, 0.63135448, 0.18940634),
              (std::vector{79, 110, 44, 101, 72, 115, 27, 63, 116, 24, 53, 111, 43, 99, 76, 113}));
    EXPECT_EQ(henonNotes({1.56693, -0.011811}, 0.63135448, 0.18940634),
              (std::vector{85, 105, 68, 116, 39, 94, 92, 95, 90, 98, 84, 106, 67, 116, 38, 93}));
    EXPECT_EQ(henonNotes({1.01, -0.09}, 0, 0), (std::vector{117, 65, 112, 74, 111, 75, 111, 75, 111,
                                                            76, 111, 76, 111, 76, 111, 76}));
}

TEST(Maps, LogisticAtFourIsItsClosedForm) {
    const auto values = run("logistic", {4}, std::pow(std::sin(0.4), 2), 0, 20);
    for (int n = 1; n <= 20; ++n)
        EXPECT_NEAR(values[n - 1], std::pow(std::sin(std::ldexp(0.4, n)), 2), 1e-8);
}

TEST(Maps, CubicAtFourTriplesAnAngle) {
    const auto values = run("cubic", {4}, std::cos(0.4), 0, 12);
    for (int n = 1; n <= 12; ++n)
        EXPECT_NEAR(values[n - 1], std::cos(0.4 * std::pow(3, n)), 1e-8);
}

TEST(Maps, SineIsTheLibrarySine) {
    Random random(1);
    for (int trial = 0; trial < 2000; ++trial) {
        const double x = random.between(-1, 1);
        const double r = random.between(-4, 4);
        EXPECT_NEAR(run("sine", {r}, x, 0, 1)[0], std::sin(3.141592653589793 * r * x), 1e-14);
    }
}

TEST(Maps, LogisticDoublesItsPeriod) {
    EXPECT_EQ(distinctAtEnd(run("logistic", {2.8}, 0.3, 0, 3000)), 1U);
    EXPECT_EQ(distinctAtEnd(run("logistic", {3.2}, 0.3, 0, 3000)), 2U);
    EXPECT_EQ(distinctAtEnd(run("logistic", {3.5}, 0.3, 0, 3000)), 4U);
    EXPECT_EQ(distinctAtEnd(run("logistic", {3.83}, 0.3, 0, 3000)), 3U);
}

TEST(Maps, RangesAreThePublishedOnes) {
    EXPECT_NEAR(peak(run("duffing", {2.75, 0.2}, 1.5, 0.5, 100000)), 1.7095, 1e-3);
    EXPECT_NEAR(peak(run("teagerUnit", {}, -1.25, 1, 100000)), 1.281, 1e-3);
    EXPECT_EQ(run("teagerUnit", {}, -1.25, 1, 1)[0], 0.5625);
}

TEST(Maps, TeagerRecurrenceIsThePrintedEquation) {
    double x = -0.5;
    double y = 1;
    for (const double value : run("teager", {}, x, y, 12)) {
        const double next = x * (x - 1) / y;
        y = x;
        x = next;
        EXPECT_NEAR(value, x, 1e-9);
    }
}

TEST(Revival, OrbitsThatDieOnAnUnstablePointLiveOn) {
    EXPECT_GT(distinctAtEnd(run("tent", {2}, 0.101562, 0, 5000)), 150U);
    EXPECT_GT(distinctAtEnd(run("logistic", {4}, 0.5, 0, 5000)), 150U);
    EXPECT_GT(distinctAtEnd(run("logistic", {4}, 0.75, 0, 5000)), 150U);
    EXPECT_GT(distinctAtEnd(run("cubic", {3.818}, 0, 0, 5000)), 150U);
}

TEST(Revival, StableFixedPointsAreLeftAlone) {
    for (const double value : run("logistic", {2}, 0.5, 0, 1000))
        ASSERT_EQ(value, 0.5);
    EXPECT_NEAR(run("logistic", {2.8}, 0.3, 0, 5000).back(), 1 - 1 / 2.8, 1e-12);
    EXPECT_NEAR(run("logistic", {0.5}, 0.3, 0, 5000).back(), 0, 1e-12);
}

TEST(Revival, RunawayOrbitsComeBack) {
    EXPECT_LT(peak(run("henon", {1.193741, 0.435}, -0.31, 0.01, 5000)), 3);
    EXPECT_LT(peak(run("teager", {}, -1.25, 1, 5000)), 3);
    EXPECT_GT(distinctAtEnd(run("logistic", {4.5}, 0.3, 0, 5000)), 150U);
}

TEST(Revival, EveryMapRecoversFromWildParameters) {
    Random random(2);
    for (int number = 0; findMap(number) != nullptr; ++number) {
        const Map& map = *findMap(number);
        Orbit orbit(map, 0.2, 0.3);
        for (int i = 0; i < 5000; ++i) {
            const double size = std::pow(10, random.between(-1, 9));
            orbit.step({random.between(-size, size), random.between(-size, size)});
            ASSERT_LE(std::abs(orbit.value()), 1e6) << map.name;
        }
        std::vector<double> values;
        for (int i = 0; i < 3000; ++i) {
            orbit.step(map.defaults);
            values.push_back(orbit.value());
        }
        EXPECT_GT(distinctAtEnd(values), 100U) << map.name;
    }
}

} // namespace
} // namespace orbita::test
