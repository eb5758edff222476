#include "dsp/oscillator/lfo.hpp"
#include "oscillator_rig.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

constexpr int kSamplesInCycle = 300;

// At 1 Hz, so that a second is a cycle.
Samples playLfo(int system, int cycles, const OscillatorRig::Signal& shape, float lock = 1,
                double seed = 0) {
    const auto settingAt = [&](int sample) {
        return Lfo::Setting{static_cast<float>(shape.at(1.0 * sample / kSamplesInCycle)), lock};
    };
    Lfo lfo(modelOf(system), kSamplesInCycle, settingAt(0), seed);
    Samples samples(static_cast<std::size_t>(cycles) * kSamplesInCycle);
    for (int i = 0; i < cycles * kSamplesInCycle; ++i) {
        samples[i] = lfo.value();
        lfo.advance(1, settingAt(i));
    }
    return samples;
}

// How near it comes to the end that it misses most, as a part of the range, in its worst stretch.
double worstMiss(const Samples& samples, int cycles) {
    const int length = cycles * kSamplesInCycle;
    double worst = 0;
    for (auto first = samples.begin(); samples.end() - first >= length; first += length) {
        const auto [lowest, highest] = std::minmax_element(first, first + length);
        worst = std::max({worst, (1.0 + *lowest) / 2, (1.0 - *highest) / 2});
    }
    return worst;
}

// The most samples in a row that are at an end or beyond it.
int longestAtAnEnd(const Samples& samples) {
    int longest = 0;
    int run = 0;
    for (const float sample : samples) {
        run = std::abs(sample) < 1 ? 0 : run + 1;
        longest = std::max(longest, run);
    }
    return longest;
}

void expectFilled(const Samples& samples) {
    EXPECT_LT(worstMiss(samples, 50), 0.03);
    EXPECT_LE(longestAtAnEnd(samples), 2);
}

TEST(Lfo, ReachesBothEndsInItsFirstTwelveCyclesAndGoesOnDoingSo) {
    for (int system = 0; system < kNumModels; ++system) {
        for (int step = 0; step <= 40; ++step) {
            SCOPED_TRACE(testing::Message() << "system " << system << ", shape " << step / 40.0);
            const auto lock = static_cast<float>(step % 2);
            const Samples samples = playLfo(system, 200, step / 40.0, lock, step % 3);
            const Samples first(samples.begin(), samples.begin() + 12L * kSamplesInCycle);
            EXPECT_LT(worstMiss(first, 12), 0.01);
            expectFilled(samples);
        }
    }
}

TEST(Lfo, FillsItsRangeWhileTheShapeMoves) {
    for (int system = 0; system < kNumModels; ++system) {
        for (const double rate : {0.004, 0.03, 0.21, 1.3, 7.7}) {
            const auto sine = [=](double time) {
                return 0.5 + 0.5 * std::sin(6.283 * rate * time);
            };
            const auto square = [=](double time) { return std::round(sine(time)); };
            SCOPED_TRACE(testing::Message() << "system " << system << ", rate " << rate);
            expectFilled(playLfo(system, 300, sine));
            expectFilled(playLfo(system, 300, square));
        }
    }
}

TEST(RangeFiller, MakesRoomForAWiderSwingWithoutFlatteningIt) {
    constexpr int kPoints = RangeFiller::kPointsInCycle;
    RangeFiller filler;
    Samples out;
    for (int i = 0; i < 40 * kPoints; ++i) {
        const double size = i / kPoints == 20 ? 0.8 : 0.2;
        out.push_back(
            filler.pass(static_cast<float>(size * std::sin(6.283185307179586 * i / kPoints))));
    }
    // Each is a time in cycles, and the output then.
    const std::vector<std::pair<double, double>> expected{
        {18.25, 1}, {20.25, 1}, {20.75, -1}, {20.875, -std::sqrt(0.5)}, {25.25, 0.25}, {34.25, 1}};
    for (const auto& [cycle, value] : expected)
        EXPECT_NEAR(out[static_cast<int>(cycle * kPoints) + RangeFiller::kAhead - 1], value, 1e-6)
            << cycle;
    EXPECT_LE(longestAtAnEnd({out.begin() + 2L * kPoints, out.end()}), 1);
}

} // namespace
} // namespace orbita::test
