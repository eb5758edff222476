#include "dsp/flows/flow_history.hpp"
#include "equations.hpp"
#include "random.hpp"
#include "spectrum.hpp"

#include <gtest/gtest.h>

#include <limits>

namespace orbita::test {
namespace {

using namespace terms;
const TypedParameters kLorenzParameters{28, 10, 8.0 / 3};
constexpr int kRate = 750;

struct Rig {
    Rig(const std::vector<Term>& derivatives, const TypedState& start,
        const TypedParameters& parameters = {})
        : Rig(flowProgram(derivatives, 3), start, parameters) {}

    Rig(const Program& program, const TypedState& start, const TypedParameters& parameters)
        : flow(playedFlow(program)), player(flow, parameters, start, kRate) {}

    std::vector<Samples> play(float freq, double seconds) {
        std::vector<Samples> outputs(flow.numCoordinates);
        for (int sample = 0; sample < seconds * kRate; ++sample) {
            for (int i = 0; i < flow.numCoordinates; ++i)
                outputs[i].push_back(player.coordinate(i));
            player.advance(freq);
        }
        return outputs;
    }

    TypedFlow flow;
    TypedFlowPlayer player;
};

double widthOf(const Samples& output) {
    const auto [lowest, highest] = std::minmax_element(output.begin(), output.end());
    return *highest - *lowest;
}

void expectFullScale(const Samples& output) {
    EXPECT_GT(widthOf(output), 1.7);
    EXPECT_LT(std::count_if(output.begin(), output.end(), [](float v) { return std::abs(v) == 1; }),
              output.size() / 200);
}

TEST(TypedFlowPlayer, ScalesEachCoordinateAndKeepsThePaceInAnyUnits) {
    for (const double unit : {1e-3, 1e3}) {
        for (const double speed : {0.006, 600.0}) {
            // Van der Pol's oscillator, from far outside its cycle and from its centre.
            for (const double start : {20 * unit, 0.0}) {
                SCOPED_TRACE(testing::Message() << unit << " " << speed << " " << start);
                const Term u = x / unit;
                Rig rig({speed * unit * (y - 500), speed * ((1 - u * u) * (y - 500) - u)},
                        {start, 500});
                rig.play(10, 5);
                const auto outputs = rig.play(10, 10);
                std::for_each(outputs.begin(), outputs.end(), expectFullScale);
                EXPECT_NEAR(Spectrum(outputs[0], kRate).peak(), 10, 0.01);
            }
        }
    }
}

TEST(TypedFlowPlayer, LorenzFillsItsRangeAtTheBuiltInPace) {
    Rig rig(lorenz(), {1, 1, 20}, kLorenzParameters);
    const auto outputs = rig.play(20, 40);
    std::for_each(outputs.begin(), outputs.end(), expectFullScale);
    const Samples& height = outputs[2];
    int peaks = 0;
    for (std::size_t i = 2; i < height.size(); ++i)
        peaks += static_cast<int>(height[i - 1] > height[i - 2] && height[i - 1] >= height[i]);
    EXPECT_NEAR(peaks, 800, 16);
}

TEST(TypedFlowPlayer, AStiffOrbitAndAForcedOneKeepThePace) {
    Rig stiff({y, 30 * (1 - x * x) * y - x}, {2, 0});
    Rig forced({sin(300 * t) - 40 * x}, {0});
    // It sticks twice in each cycle.
    Rig rubbed({y, 1.5 * sin(t / 4) - x - sign(y) - y}, {0, 0});
    for (Rig* rig : {&stiff, &forced, &rubbed}) {
        SCOPED_TRACE(rig->flow.cost());
        rig->play(5, 5);
        const Samples output = rig->play(5, 10)[0];
        expectFullScale(output);
        EXPECT_NEAR(Spectrum(output, kRate).peak(), 5, 0.02);
    }
}

TEST(TypedFlowPlayer, AnOrbitWithNoAttractorLasts) {
    Rig rig({y, -x}, {1, 0});
    rig.player.skip(100, std::int64_t{200} * kRate);
    EXPECT_NEAR(peakOf(rig.play(1, 2)[0]) * kBoundsMargin, 1, 0.01);
}

TEST(TypedFlowPlayer, AnAngleThatGoesRoundIsASawtooth) {
    const Term angle = parameter(0) * y;
    Rig rig({cos(angle) - x, 1}, {0, 0}, {3});
    Rig alone({1 + 0.5 * sin(x)}, {0});
    rig.play(4, 2);
    const auto outputs = rig.play(4, 10);
    for (const Samples& output : {outputs[0], outputs[1], alone.play(4, 10)[0]}) {
        expectFullScale(output);
        EXPECT_NEAR(Spectrum(output, kRate).peak(), 4, 0.02);
    }
    // The steady answer to cos 3y lags it by atan 3.
    for (std::size_t i = 0; i < outputs[0].size(); ++i) {
        ASSERT_NEAR(outputs[0][i] * kBoundsMargin,
                    std::cos(std::acos(-1.0) * outputs[1][i] - std::atan(3)), 0.01);
    }
}

TEST(TypedFlowPlayer, RestIsNotMagnifiedAndEndsWithAChange) {
    for (const double calm : {0.5, 15.0}) {
        Rig rig(lorenz(), {1, 1, 20}, {calm, 10, 8.0 / 3});
        rig.play(20, 10);
        for (const Samples& output : rig.play(20, 5))
            EXPECT_LT(widthOf(output), 1e-3);
        rig.player.set(kLorenzParameters);
        rig.play(20, 10);
        if (calm < 1)
            expectFullScale(rig.play(20, 20)[0]);
    }
}

TEST(TypedFlowPlayer, LeavesAStartAtWhichARootHasNoSeries) {
    Rig rig({y, -sign(x) * sqrt(abs(x))}, {0, 1});
    expectFullScale(rig.play(10, 3)[0]);
    EXPECT_FALSE(rig.player.isStuck());
    Rig hopeless({log(x)}, {-1});
    EXPECT_TRUE(hopeless.player.isStuck());
    EXPECT_LT(peakOf(hopeless.play(10, 1)[0]), 1e-3);
}

TEST(TypedFlowPlayer, ComesBackAfterAnyParameters) {
    Random random(1);
    for (int trial = 0; trial < 40; ++trial) {
        Rig rig(lorenz(), {1, 1, 20}, kLorenzParameters);
        for (int change = 0; change < 4; ++change) {
            TypedParameters wild = kLorenzParameters;
            wild[random.below(3)] = random.between(-1, 1) * std::pow(10, random.between(-1, 4));
            rig.player.set(wild);
            rig.play(30, trial % 4 == 0 ? 0.5 : 0.02);
        }
        rig.player.set(kLorenzParameters);
        rig.play(30, 2);
        for (const Samples& output : rig.play(30, 1))
            EXPECT_GT(widthOf(output), 1) << "trial " << trial;
    }
}

TEST(TypedFlowPlayer, ALargeProgramTakesFewerSteps) {
    Term force = x;
    for (int i = 0; i < 190; ++i)
        force = sin(force);
    Rig rig({y, -force}, {1, 0});
    Rig stiff({y, 1e6 * (1 - x * x) * y - x}, {2, 0});
    for (Rig* each : {&rig, &stiff}) {
        each->play(1e5, 0.2);
        EXPECT_GT(each->player.stepsPlayed(), 0);
        EXPECT_LE(static_cast<double>(each->player.stepsPlayed()) * each->flow.cost(), 0.2 * 3e6);
    }
}

std::vector<float> historyOf(const std::vector<float>& program) {
    std::vector<float> floats{1, 3, -1};
    floats.insert(floats.end(), program.begin(), program.end());
    floats.insert(floats.end(), {1, 1, 20, kRate, 0, 0});
    floats.insert(floats.end(), {70000, 0, 0, 0, 3, 28, 10, 2.5F});
    floats.insert(floats.end(), {3000, 0, 0, 0, 5, 31, 10, 2.5F});
    floats.insert(floats.end(), {7001, 0, 0, 1, 2, 31, 10, 2.5F});
    floats.resize(kTypedFlowStateFloats);
    return floats;
}

void advance(TypedFlowPlayer& player, float freq, int count) {
    for (int i = 0; i < count; ++i)
        player.advance(freq);
}

TEST(TypedFlowPlayer, AHistoryLeavesThePlayerThatHasPlayedEverySample) {
    std::vector<Term> forced = lorenz();
    forced[0] = forced[0] + abs(sin(t));
    const Program program = flowProgram(forced, 3);
    Rig played(program, {1, 1, 20}, {28, 10, 2.5});
    Rig sought(program, {0, 0, 0}, {});
    advance(played.player, 3, 70000);
    played.player.set({31, 10, 2.5});
    advance(played.player, 5, 3000);
    played.player.restart();
    advance(played.player, 2, 7001);

    std::vector<float> floats = historyOf(Assembler(forced, 3).floats);
    const auto load = [&](const Program& as) {
        return loadFlowPlayer(floats.data(), kTypedFlowStateFloats, kRate, as, sought.player);
    };
    EXPECT_FALSE(playFlowHistory(floats.data(), kTypedFlowStateFloats - 1));
    EXPECT_FALSE(load(program));
    ASSERT_TRUE(playFlowHistory(floats.data(), kTypedFlowStateFloats));
    EXPECT_FALSE(load(flowProgram(lorenz(), 3)));
    ASSERT_TRUE(load(program));
    played.player.set(kLorenzParameters);
    sought.player.set(kLorenzParameters);
    EXPECT_EQ(sought.play(10, 10), played.play(10, 10));
}

void mutate(std::vector<float>& floats, Random& random) {
    const float infinity = std::numeric_limits<float>::infinity();
    const std::array odd{-1.F,  0.F,    0.5F,   13.F,     201.F,
                         1e30F, -1e30F, 1e-30F, infinity, infinity * 0};
    const int size = static_cast<int>(floats.size());
    const int place = random.below(size);
    const int kind = random.below(12);
    if (kind == 0)
        floats.resize(place + 1);
    else if (kind == 1)
        floats.erase(floats.begin() + place / 2, floats.begin() + place);
    else if (kind < 5)
        floats[place] = odd[random.below(odd.size())];
    else
        floats[place] = static_cast<float>(random.below(kind < 9 ? 19 : 8));
}

TEST(TypedFlowPlayer, AMutatedProgramIsRefusedOrPlaysWithinBounds) {
    const std::array seeds{
        Assembler(lorenz(), 3).floats,
        Assembler({y, sin(t) - 0.3 * sign(y) - tanh(x) + floor(z), max(x, 0.5) - pow(abs(z), 1.5)},
                  1)
            .floats,
        Assembler({exp(-x) - sqrt(y) / 2, log(2 + cos(x)) * atan(y) - min(tan(y), 3)}, 0).floats};
    Random random(16);
    int numPlayed = 0;
    for (int trial = 0; trial < 1500; ++trial) {
        std::vector<float> floats = seeds[trial % 3];
        for (int count = 1 + random.below(3); count > 0; --count)
            mutate(floats, random);
        floats.shrink_to_fit();
        Program program;
        if (program.read(floats.data(), static_cast<int>(floats.size()), Program::kFlow) != nullptr)
            continue;
        ++numPlayed;
        Rig rig(program, {1, trial % 2 * 0.5, -2}, kLorenzParameters);
        rig.player.set({random.between(-30, 30), 1, 0});
        for (const Samples& output : rig.play(40, 0.04)) {
            ASSERT_TRUE(std::all_of(output.begin(), output.end(), [](float value) {
                return std::abs(value) <= 1;
            })) << trial;
        }
    }
    EXPECT_GT(numPlayed, 200);
    EXPECT_LT(numPlayed, 1000);
}

TEST(TypedFlowPlayer, AMutatedHistoryIsRefusedOrLoads) {
    Random random(2);
    const Program program = flowProgram(lorenz(), 3);
    const std::vector<float> lorenzFloats = Assembler(lorenz(), 3).floats;
    for (int trial = 0; trial < 100; ++trial) {
        std::vector<float> floats = historyOf(lorenzFloats);
        floats.resize(lorenzFloats.size() + 17);
        floats[1] = 1;
        floats[lorenzFloats.size() + 9] = 20;
        mutate(floats, random);
        floats.resize(kTypedFlowStateFloats);
        const bool isPlayed = playFlowHistory(floats.data(), kTypedFlowStateFloats);
        Rig rig(program, {1, 1, 1}, kLorenzParameters);
        EXPECT_LE(loadFlowPlayer(floats.data(), kTypedFlowStateFloats, kRate, program, rig.player),
                  isPlayed);
        EXPECT_LE(peakOf(rig.play(5, 0.02)[0]), 1);
    }
}

} // namespace
} // namespace orbita::test
