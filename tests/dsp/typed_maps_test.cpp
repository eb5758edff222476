#include "dsp/maps/orbit.hpp"
#include "dsp/maps/range_follower.hpp"
#include "dsp/maps/typed_orbit.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <set>
#include <sstream>
#include <string>
#include <vector>

namespace orbita::test {
namespace {

// The floats of a map that is written in postfix, and leaves a result for each coordinate. Its
// coordinates are x, y and z, its parameters a and b, and its constants the digits.
std::vector<float> assemble(int numCoordinates, const std::string& postfix) {
    const std::vector<std::string> codes{"+",   "-",    "*",   "/",    "pow",  "min",  "max",
                                         "neg", "sin",  "cos", "tan",  "tanh", "atan", "exp",
                                         "log", "sqrt", "abs", "sign", "floor"};
    const std::string leaves = std::string("xyz").substr(0, numCoordinates) + "tab0123456789";
    std::vector<float> floats{1, static_cast<float>(numCoordinates), 2, 10, 0};
    for (int digit = 0; digit < 10; ++digit)
        floats.insert(floats.end(), {static_cast<float>(digit), 0, 0});
    std::vector<float> stack;
    std::istringstream words(postfix);
    for (std::string word; words >> word;) {
        const auto code = std::find(codes.begin(), codes.end(), word) - codes.begin();
        if (code == static_cast<long>(codes.size())) {
            stack.push_back(static_cast<float>(leaves.find(word)));
            continue;
        }
        const float second = stack.back();
        if (code < static_cast<int>(OpCode::kNegate))
            stack.pop_back();
        floats.insert(floats.end(), {static_cast<float>(code), stack.back(), second});
        stack.back() = static_cast<float>(leaves.size()) + floats[4]++;
    }
    floats.insert(floats.end(), stack.begin(), stack.end());
    return floats;
}

Program programOf(int numCoordinates, const std::string& postfix) {
    const std::vector<float> floats = assemble(numCoordinates, postfix);
    Program program;
    EXPECT_EQ(program.read(floats.data(), static_cast<int>(floats.size()), Program::kMap), nullptr);
    return program;
}

// An orbit in just the memory that it asks for, so that the sanitizers see any step outside.
class Rig {
public:
    Rig(const Program& program, const MapPoint& start)
        : memory_(sizeFor(program)), arena_(memory_.data()), orbit_(arena_, program, start) {}

    TypedOrbit& orbit() { return orbit_; }

    std::vector<double> run(int steps, double a = 0, double b = 0) {
        orbit_.setParameter(0, a);
        orbit_.setParameter(1, b);
        std::vector<double> values;
        for (int i = 0; i < steps; ++i) {
            orbit_.step();
            values.push_back(orbit_.value());
        }
        return values;
    }

private:
    static std::size_t sizeFor(const Program& program) {
        Arena measure;
        const TypedOrbit unused(measure, program, {});
        return measure.size();
    }

    std::vector<std::byte> memory_;
    Arena arena_;
    TypedOrbit orbit_;
};

Program logistic() { return programOf(1, "a x * 1 x - *"); }

std::size_t numDistinct(const std::vector<double>& values) {
    return std::set<double>(values.begin(), values.end()).size();
}

TEST(TypedMaps, HenonHasTheBitsOfTheBuiltInOne) {
    Rig rig(programOf(2, "1 a x * x * - b y * + x"), {0.3, -0.1});
    Orbit builtIn(*findMap(1), 0.3, -0.1);
    for (const double value : rig.run(10000, 1.38, 0.29)) {
        builtIn.step({1.38, 0.29});
        ASSERT_EQ(value, builtIn.value());
    }
}

TEST(TypedMaps, EachOperationGivesItsKnownValue) {
    const double pi = 3.141592653589793;
    const std::vector<std::pair<const char*, double>> cases{
        {"7 2 -", 5},       {"7 2 /", 3.5},      {"2 5 pow", 32},    {"7 2 min", 2},
        {"2 7 max", 7},     {"3 neg abs", 3},    {"a 6 / sin", 0.5}, {"a 3 / cos", 0.5},
        {"a 4 / tan", 1},   {"2 log tanh", 0.6}, {"1 atan", pi / 4}, {"3 log 2 * exp", 9},
        {"9 sqrt", 3},      {"a neg sign", -1},  {"0 sign 4 +", 4},  {"a sign", 1},
        {"a neg floor", -4}};
    for (const auto& [postfix, expected] : cases)
        EXPECT_NEAR(Rig(programOf(1, postfix), {0.3}).run(1, pi)[0], expected, 1e-14) << postfix;
}

TEST(TypedMaps, AnOrbitThatIsLostStartsAgainNearItsStartAndNeverAtTheSamePoint) {
    for (const char* postfix : {"x 0 /", "x neg sqrt", "9 9 pow", "x neg log"}) {
        const auto values = Rig(programOf(1, postfix), {2}).run(1000);
        EXPECT_EQ(numDistinct(values), 1000) << postfix;
        for (const double value : values)
            ASSERT_NEAR(value, 2, 0.2) << postfix;
    }
}

TEST(TypedMaps, AnyCoordinateCanRunAway) {
    Rig rig(programOf(3, "x 1 + y z 9 *"), {5, 1, 1});
    // 9 to the 7th is the first power beyond a million.
    const auto values = rig.run(7);
    EXPECT_EQ(values[5], 11);
    EXPECT_NEAR(values[6], 5, 0.5);
}

// Each starts on a fixed point at 0. Where `a` is used, it is the largest eigenvalue.
TEST(TypedMaps, OnlyAnUnstableFixedPointIsLeft) {
    struct Case {
        int numCoordinates;
        const char* postfix;
        double a;
        bool stays;
    };
    const char* spiral = "x 3 * y 4 * - 5 / a * x 4 * y 3 * + 5 / a *";
    const char* saddle = "x 2 / y 2 / z a *";
    const char* shear = "x y 9 * 9 * + a * y a *";
    for (const Case& each :
         {Case{1, "x a *", 0.99, true}, Case{1, "x a *", -1, true}, Case{1, "x a *", 1.03, false},
          Case{1, "x a *", -3, false}, Case{1, "x sqrt", 0, false}, Case{2, spiral, 1, true},
          Case{2, spiral, 1.04, false}, Case{3, saddle, 0.9, true}, Case{3, saddle, -1.1, false},
          Case{2, shear, 0.95, true}, Case{2, shear, 1, true}}) {
        const auto values = Rig(programOf(each.numCoordinates, each.postfix), {}).run(1, each.a);
        EXPECT_EQ(values[0] == 0, each.stays) << each.postfix << " with " << each.a;
    }
}

TEST(TypedMaps, TheDoublingMapOutlivesItsBits) {
    const auto values = Rig(programOf(1, "x 2 * x 2 * floor -"), {0.3}).run(5000);
    for (std::size_t i = 1; i < values.size(); ++i)
        ASSERT_NE(values[i], values[i - 1]) << i;
}

TEST(TypedMaps, ItComesBackWhenTheParameterDoes) {
    for (const double away : {0.0, 0.5, 2.0, 4.5, -30.0, 1e9}) {
        Rig rig(logistic(), {0.3});
        rig.run(3000, away);
        rig.run(30, 3.9);
        const auto values = rig.run(200, 3.9);
        EXPECT_GT(numDistinct(values), 190) << away;
        EXPECT_NEAR(*std::max_element(values.begin(), values.end()), 3.9 / 4, 0.01) << away;
    }
}

// At r the attractor reaches from the second image of 1/2 to the first.
TEST(TypedMaps, TheSurveyFindsTheAttractorAndLeavesOutTheWayToInfinity) {
    Rig rig(logistic(), {0.3});
    rig.orbit().setParameter(0, 3.9);
    const OrbitRange range = rig.orbit().survey(1024, {-1, 1});
    EXPECT_NEAR(range.highest, 0.975, 1e-3);
    EXPECT_NEAR(range.lowest, 3.9 * 0.975 * 0.025, 1e-3);
    EXPECT_EQ(rig.orbit().value(), 0.3);
    rig.orbit().setParameter(0, 4.2);
    const OrbitRange escaping = rig.orbit().survey(1024, {-1, 1});
    EXPECT_NEAR(escaping.highest, 1.05, 0.01);
    EXPECT_GT(escaping.lowest, -1.2);
}

// With a = 2 / b, x' = b - a x² fills -b..b.
TEST(TypedMaps, AFollowedRangeIsFilledAgainAfterEachChangeOfSize) {
    Rig rig(programOf(1, "b a x * x * -"), {0.001});
    RangeFollower follower{{-1, 1}, Extremes::of(0.001)};
    for (const double size : {1.0, 300.0, 0.02, 5.0}) {
        rig.run(0, 1.999 / size, size);
        follower.noteChange();
        OrbitRange levels{1, 0};
        int numAtTheEdge = 0;
        for (int i = 0; i < 600; ++i) {
            const bool hasJustRunAway = rig.orbit().step();
            follower.follow(rig.orbit().value(), hasJustRunAway, 0.001);
            const double level = follower.range().normalise(rig.orbit().value());
            if (i >= 300) {
                levels = levels.with(level);
                numAtTheEdge += static_cast<int>(level == 0 || level == 1);
            }
        }
        EXPECT_GT(levels.width(), 0.95) << size;
        EXPECT_LT(numAtTheEdge, 10) << size;
    }
}

TEST(TypedMaps, TheQuietBetweenBurstsKeepsTheRange) {
    RangeFollower follower{{0, 1}, Extremes::of(0)};
    follower.noteChange();
    for (int i = 0; i < 3000; ++i) {
        const bool bursts = i % 1000 < 300;
        follower.follow((i % 2) * (bursts ? 5 : 0.01), false, 0);
        ASSERT_EQ(follower.range().highest, i == 0 ? 1 : 5) << i;
    }
}

float oddity(Random& random) {
    const float inf = std::numeric_limits<float>::infinity();
    const std::array oddities{-1.F, 0.5F, 199.F, 200.F, 201.F, 65536.F, 3e38F, inf, std::nanf("")};
    return oddities[random.below(static_cast<int>(oddities.size()))];
}

std::vector<float> mutated(std::vector<float> floats, Random& random) {
    const auto size = static_cast<int>(floats.size());
    for (int i = random.below(3); i >= 0; --i) {
        const int index = random.below(size);
        floats[index] =
            random.below(3) == 0 ? oddity(random) : static_cast<float>(random.below(24));
    }
    return {floats.begin(), floats.begin() + (random.below(10) == 0 ? random.below(size) : size)};
}

bool staysFinite(const Program& program, Random& random) {
    Rig rig(program, {random.between(-2, 2), oddity(random), 0.5});
    TypedOrbit& orbit = rig.orbit();
    for (int i = 0; i < program.numParameters; ++i)
        orbit.setParameter(i, random.between(-3, 3));
    const OrbitRange range = orbit.survey(30, {-1, 1});
    for (int i = 0; i < 30; ++i) {
        orbit.step();
        if (!(std::abs(orbit.value()) <= 1e6) || std::isnan(range.normalise(orbit.value())))
            return false;
    }
    return true;
}

TEST(TypedMaps, AMutatedProgramIsRefusedOrStaysFinite) {
    const std::vector<float> original =
        assemble(3, "a y * sin z b x * cos * - x abs sqrt y 3 pow min x tan floor z exp / atan");
    Random random(16);
    int numAccepted = 0;
    for (int round = 0; round < 4000; ++round) {
        const std::vector<float> floats = mutated(original, random);
        Program program;
        if (program.read(floats.data(), static_cast<int>(floats.size()), Program::kMap) != nullptr)
            continue;
        ++numAccepted;
        ASSERT_TRUE(staysFinite(program, random)) << round;
    }
    EXPECT_GT(numAccepted, 500);
    EXPECT_LT(numAccepted, 3500);
}

} // namespace
} // namespace orbita::test
