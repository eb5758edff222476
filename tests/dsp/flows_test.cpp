#include "dsp/flows/flow_player.hpp"
#include "dsp/oscillator/oscillator_model.hpp"
#include "flow_reference.hpp"
#include "random.hpp"
#include "spectrum.hpp"

#include <gtest/gtest.h>

#include <set>

namespace orbita::test {
namespace {

constexpr std::array<FlowState, 7> kStarts{
    {{2, 0, 0}, {1, 0, 2}, {-6, -8, 21}, {0, -6, 0.03}, {2, 1, 0}, {0.7, 0, 0}, {2.4, 0.4, -1}}};

FlowParameters withFirst(int flow, double parameter) {
    FlowParameters parameters = findFlow(flow)->defaults;
    parameters[0] = parameter;
    return parameters;
}

std::array<Samples, 3> play(FlowPlayer& player, float freq, int count) {
    std::array<Samples, 3> outputs;
    for (int sample = 0; sample < count; ++sample) {
        for (int i = 0; i < 3; ++i)
            outputs[i].push_back(player.coordinate(i));
        player.advance(freq);
    }
    return outputs;
}

TEST(Flows, EachFollowsItsPublishedEquation) {
    for (int number = 0; findFlow(number) != nullptr; ++number) {
        const Flow& flow = *findFlow(number);
        TaylorStepper stepper(flow, flow.defaults, kStarts[number]);
        FlowState expected = stepper.start();
        const double duration = 30 * flow.longestStep;
        double left = duration;
        for (; left > stepper.length(); stepper.step())
            left -= stepper.length();
        for (int step = 0; step < 4000; ++step)
            expected = referenceStep(number, flow.defaults[0], expected, duration / 4000);
        for (int i = 0; i < 3; ++i)
            EXPECT_NEAR(stepper.at(left)[i], expected[i], 2e-3 * flow.size) << flow.name;
    }
    EXPECT_EQ(findFlow(kStarts.size()), nullptr);
}

TEST(Flows, CalibratedRatesAreTheReferenceValues) {
    struct Case {
        int flow;
        float parameter;
        double rate;
    };
    for (const Case each : std::vector<Case>{
             {kVanDerPol, 0.5F, 0.15672}, {kVanDerPol, 1, 0.15008},  {kVanDerPol, 2, 0.13106},
             {kVanDerPol, 3, 0.11288},    {kVanDerPol, 5, 0.08612},  {kVanDerPol, 6, 0.07655},
             {kChua, 26.5F, 1.3476},      {kChua, 28, 1.3416},       {kChua, 30.1F, 1.3452},
             {kChua, 31.5F, 1.3436},      {kChua, 34, 1.3083},       {kChua, 37, 1.2937},
             {kLorenz, 25, 1.239},        {kLorenz, 28, 1.330},      {kLorenz, 40, 1.613},
             {kLorenz, 60, 1.988},        {kLorenz, 80, 2.279},      {kRossler, 2.5F, 0.17395},
             {kRossler, 4, 0.17258},      {kRossler, 5.7F, 0.17078}, {kRossler, 8, 0.17370}}) {
        EXPECT_NEAR(centsBetween(modelOf(each.flow).tuningAt(each.parameter).free.rate, each.rate),
                    0, 5)
            << each.flow << " at " << each.parameter;
    }
}

TEST(Flows, LotkaVolterraKeepsItsConservedQuantity) {
    TaylorStepper stepper(*findFlow(kLotkaVolterra), withFirst(kLotkaVolterra, 1), {2, 1, 0});
    for (int step = 0; step < 200000; ++step, stepper.step()) {
        const auto [x, y, z] = stepper.start();
        ASSERT_NEAR(x - std::log(x) + y - std::log(y), std::exp(1.9) - 1.9 + 1, 5e-3) << step;
    }
}

TEST(Flows, TheClassicCircuitVisitsEachOfItsScrolls) {
    for (int scrolls = 3; scrolls <= 8; ++scrolls) {
        const FlowParameters parameters{9,        100.0 / 7, 0,
                                        -9.0 / 7, -5.0 / 7,  static_cast<double>(scrolls)};
        TaylorStepper stepper(*findFlow(kChuaClassic), parameters, kStarts[kChuaClassic]);
        std::set<long> visited;
        // With equal slopes, the scrolls stand 4 apart.
        for (int step = 0; step < 100000; ++step, stepper.step())
            visited.insert(std::lround(stepper.start()[0] / 4 + (scrolls - 1) / 2.0));
        EXPECT_EQ(static_cast<int>(visited.size()), scrolls);
        EXPECT_EQ(*visited.begin(), 0);
    }
}

void expectFullScale(const Samples& output) {
    const auto [lowest, highest] = std::minmax_element(output.begin(), output.end());
    EXPECT_NEAR(*lowest, -0.95, 0.0501);
    EXPECT_NEAR(*highest, 0.95, 0.0501);
    EXPECT_LT(std::count_if(output.begin(), output.end(), [](float x) { return std::abs(x) == 1; }),
              40);
}

TEST(FlowPlayer, FillsMinusOneToOneAndHardlyEverTouchesThem) {
    for (int number = 0; findFlow(number) != nullptr; ++number) {
        const Flow& flow = *findFlow(number);
        FlowPlayer player(flow, flow.defaults, kStarts[number], 750);
        const auto outputs = play(player, 20, 75000);
        for (int i = 0; i < (number == kVanDerPol || number == kLotkaVolterra ? 2 : 3); ++i) {
            SCOPED_TRACE(flow.name + std::to_string(i));
            expectFullScale(outputs[i]);
        }
    }
}

TEST(FlowPlayer, FreqIsCyclesASecondAtAnyParameters) {
    // A Rossler system that no oscillator is calibrated for, and the pitch after a change.
    FlowPlayer player(*findFlow(kRossler), {4, 0.1, 0.1}, kStarts[kRossler], 750);
    EXPECT_NEAR(Spectrum(play(player, 10, 15000)[0], 750).peak(), 10, 0.05);
    FlowPlayer changed(*findFlow(kVanDerPol), {1}, kStarts[kVanDerPol], 750);
    changed.set({8});
    play(changed, 10, 750);
    EXPECT_NEAR(Spectrum(play(changed, 10, 15000)[0], 750).peak(), 10, 0.05);
}

TEST(FlowPlayer, FillsItsRangeAgainWhenTheAttractorShrinks) {
    FlowPlayer player(*findFlow(kLorenz), withFirst(kLorenz, 200), kStarts[kLorenz], 750);
    play(player, 20, 750);
    player.set(withFirst(kLorenz, 28));
    play(player, 20, 750);
    for (const Samples& output : play(player, 20, 7500))
        EXPECT_GT(peakOf(output), 0.85);
}

// Sweeps the parameter for five seconds at 3,000 samples a second, and counts the clipped values of
// the last three.
int clippedUnder(FlowPlayer& player, const OscillatorModel& model, double hertz) {
    const double middle = (model.lowestSustained + model.highest) / 2;
    int clipped = 0;
    for (int sample = 0; sample < 15000; ++sample) {
        const double swing = std::sin(6.2832 * hertz * sample / 3000);
        player.set(withFirst(model.number, middle + (model.highest - middle) * swing));
        player.advance(55);
        for (int i = 0; i < 3 && sample >= 6000; ++i)
            clipped += std::abs(player.coordinate(i)) == 1 ? 1 : 0;
    }
    return clipped;
}

TEST(FlowPlayer, MakesRoomForParametersThatKeepMovingAndFillsItsRangeAfterwards) {
    for (int number = 0; number < kNumModels; ++number) {
        const OscillatorModel& model = modelOf(number);
        const double middle = (model.lowestSustained + model.highest) / 2;
        for (const double hertz : {1.0, 7.0, 130.0}) {
            SCOPED_TRACE(model.flow().name + std::to_string(hertz));
            FlowPlayer player(model.flow(), withFirst(number, middle), kStarts[number], 3000);
            EXPECT_LT(clippedUnder(player, model, hertz), 90) << "of 9,000 samples";
            play(player, 55, 7500);
            EXPECT_GT(peakOf(play(player, 55, 6000)[0]), 0.85);
        }
    }
}

TEST(FlowPlayer, AnOrbitThatComesToRestIsNotMagnified) {
    FlowPlayer player(*findFlow(kLorenz), withFirst(kLorenz, 15), kStarts[kLorenz], 750);
    play(player, 20, 1500);
    const Samples end = play(player, 20, 750)[0];
    EXPECT_LT(*std::max_element(end.begin(), end.end()) - *std::min_element(end.begin(), end.end()),
              1e-3);
}

TEST(FlowPlayer, ComesBackAfterAnyParameters) {
    Random random(1);
    for (int trial = 0; trial < 300; ++trial) {
        const Flow& flow = *findFlow(trial % 6);
        FlowPlayer player(flow, flow.defaults, kStarts[trial % 6], 750);
        for (int change = 0; change < 10; ++change) {
            FlowParameters wild = flow.defaults;
            wild[random.below(flow.numParameters)] =
                random.between(-1, 1) * std::pow(10, random.between(-1, 4));
            player.set(wild);
            for (const Samples& output : play(player, 30, 15))
                ASSERT_TRUE(std::all_of(output.begin(), output.end(),
                                        [](float x) { return std::abs(x) <= 1; }));
        }
        player.set(flow.defaults);
        play(player, 30, 750);
        const Samples end = play(player, 30, 375)[0];
        const auto [lowest, highest] = std::minmax_element(end.begin(), end.end());
        EXPECT_GT(*highest - *lowest, 0.5) << flow.name << ", trial " << trial;
    }
}

TEST(FlowPlayer, LeavesAnUnstableFixedPoint) {
    FlowPlayer player(*findFlow(kLorenz), findFlow(kLorenz)->defaults, {0, 0, 0}, 750);
    play(player, 20, 750);
    EXPECT_GT(rmsOf(play(player, 20, 750)[0]), 0.2);
}

} // namespace
} // namespace orbita::test
