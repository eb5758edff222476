#include "flow_reference.hpp"
#include "oscillator_rig.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

double largestStep(const Samples& samples) {
    double largest = 0;
    for (std::size_t i = 1; i < samples.size(); ++i)
        largest = std::max<double>(largest, std::abs(samples[i] - samples[i - 1]));
    return largest;
}

std::vector<double> peakHeights(const Samples& samples) {
    std::vector<double> heights;
    for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
        if (samples[i] > samples[i - 1] && samples[i] >= samples[i + 1])
            heights.push_back(samples[i]);
    }
    return heights;
}

TEST(OscillatorSound, PeriodicSettingsHaveNothingButHarmonics) {
    struct Case {
        int system;
        double parameter;
        // In cycles.
        int period;
    };
    Random random(1);
    for (int trial = 0; trial < 90; ++trial) {
        const Case each = std::array{
            Case{kVanDerPol, random.between(0.1, 6), 1},
            Case{kVanDerPol, 6, 1},
            Case{kLotkaVolterra, random.between(0, 1), 1},
            Case{kRossler, 3.5, 2},
            Case{kChua, 26.2, 2},
            Case{kLorenz, 71.45,
                 4}}.at(trial % 6);
        const double freq = trial < 6 ? 9973 : 150 * std::pow(40, random.between(0, 1));
        const double rate = trial % 4 == 0 ? 48000 : 44100;
        const Samples note = OscillatorRig({each.system, freq, each.parameter, 1.0, 0, rate})
                                 .playAfter(400 / freq, 40 * each.period / freq + 0.05);
        ASSERT_LT(Spectrum(note, rate).worstStranger(freq / each.period), -80)
            << each.system << " at " << each.parameter << ", " << freq << " Hz";
    }
}

TEST(OscillatorSound, LevelIsEvenAndHasNoOffsetOrClipping) {
    Random random(2);
    double softest = 1;
    double loudest = 0;
    for (int trial = 0; trial < 150; ++trial) {
        const OscillatorModel& model = modelOf(trial % kNumModels);
        const double parameter =
            std::clamp<double>(random.between(model.lowest - 1, model.highest + 1),
                               model.lowestSustained, model.highest);
        const double freq = 220 * std::pow(19, random.between(0, 1));
        const Samples note =
            OscillatorRig({model.number, freq, parameter, 1.0 * (trial % 2), 1.0 * trial})
                .play(600 / freq);
        ASSERT_LT(peakOf(note), 0.95) << model.number << " at " << parameter;
        ASSERT_LT(std::abs(meanOf(note)), 0.01) << model.number << " at " << parameter;
        softest = std::min(softest, rmsOf(note));
        loudest = std::max(loudest, rmsOf(note));
    }
    EXPECT_LT(20 * std::log10(loudest / softest), 3) << softest << " to " << loudest;
}

TEST(OscillatorSound, AnHourLongNoteKeepsItsLevelAndItsPhase) {
    for (int system = 0; system < kNumModels; ++system) {
        OscillatorRig rig({system, 55.0,
                           system == kLotkaVolterra ? 1 : modelOf(system).flow().defaults[0], 1.0,
                           0, 2200});
        const Samples first = rig.play(10);
        const Samples last = rig.playAfter(3580, 10);
        EXPECT_NEAR(20 * std::log10(rmsOf(last) / rmsOf(first)), 0, 0.5) << system;
        EXPECT_GT(std::inner_product(first.begin(), first.end(), last.begin(), 0.0) / 22000, 0.04)
            << system;
    }
}

// Lorenz's map of one peak of z to the next is a thin tent with its cusp at 38.55.
TEST(OscillatorSound, LockedLorenzKeepsItsReturnMap) {
    std::vector<double> reference;
    FlowState state{-6, -8, 21};
    for (double slope = 0; reference.size() < 3000;) {
        state = referenceStep(kLorenz, 28, state, 0.002);
        if (std::exchange(slope, publishedField(kLorenz, 28, state)[2]) > 0 && slope <= 0)
            reference.push_back(state[2]);
    }
    const Tuning tuning = modelOf(kLorenz).tuningAt(28);
    auto heights = peakHeights(OscillatorRig({kLorenz, 110.0, 28.0}).play(4));
    for (double& height : heights)
        height = height / tuning.gain + tuning.locked.mean;
    for (std::size_t i = 1; i < heights.size(); ++i) {
        double nearest = 1e9;
        for (std::size_t j = 1; j < reference.size(); ++j)
            nearest = std::min(
                nearest, std::hypot(heights[i - 1] - reference[j - 1], heights[i] - reference[j]));
        ASSERT_LT(nearest, 0.25) << heights[i - 1] << " to " << heights[i];
    }
    EXPECT_GT(*std::max_element(heights.begin(), heights.end()) -
                  *std::min_element(heights.begin(), heights.end()),
              12);
}

TEST(OscillatorSound, ASeedRepeatsAndTwoSeedsDriftApart) {
    const auto play = [](double seed) {
        return OscillatorRig({kLorenz, 440.0, 28.0, 1.0, seed}).playAfter(0.1, 1);
    };
    EXPECT_EQ(play(7), play(7));
    for (int seed = 0; seed < 20; ++seed) {
        const auto first = peakHeights(play(seed));
        const auto second = peakHeights(play(seed + 1));
        Samples differences;
        for (int i = 0; i < 400; ++i)
            differences.push_back(static_cast<float>(first[i] - second[i]));
        EXPECT_GT(rmsOf(differences), 0.07) << seed;
    }
}

TEST(OscillatorSound, IsOnItsAttractorFromTheFirstSample) {
    Random random(3);
    for (int trial = 0; trial < 40; ++trial) {
        const int system = trial % 2 == 0 ? kVanDerPol : kLotkaVolterra;
        const double parameter = random.between(modelOf(system).lowest, modelOf(system).highest);
        OscillatorRig rig({system, 120.0, parameter, 1.0, 1.0 * trial});
        const Samples first = rig.play(1 / 120.0);
        const Samples later = rig.playAfter(1, 1 / 120.0);
        ASSERT_NEAR(rmsOf(first), rmsOf(later), 2e-3) << system << " at " << parameter;
        ASSERT_NEAR(peakOf(first), peakOf(later), 0.01) << system << " at " << parameter;
    }
    for (int system = 0; system < kNumModels; ++system)
        EXPECT_NEAR(OscillatorRig({system, 120.0, modelOf(system).highest}).play(0.001)[0], 0, 0.01)
            << "seed 0";
}

void expectRingsDown(OscillatorRig& rig) {
    const Samples struck = rig.play(0.05);
    EXPECT_GT(peakOf(struck), 0.04);
    EXPECT_NEAR(centsBetween(Spectrum(rig.play(0.2), 48000).peak(), 440), 0, 3);
    EXPECT_LT(peakOf(rig.playAfter(1.7, 0.05)), 1e-3);
    rig.reset();
    EXPECT_NEAR(rmsOf(rig.play(0.05)), rmsOf(struck), 1e-3);
}

TEST(OscillatorSound, LorenzRingsDownAndIsStruckAgain) {
    for (const double r : {20.0, 21.0, 22.0, 23.0, 23.5, 24.0}) {
        SCOPED_TRACE(r);
        OscillatorRig rig({kLorenz, 440.0, [=](double time) { return time < 4 ? r : 24.3; }});
        expectRingsDown(rig);
        const Samples rising = rig.playAfter(1.9, 0.1);
        EXPECT_LT(largestStep(rising), 0.08);
        EXPECT_GT(rmsOf(rig.play(0.1)), 0.15);
    }
}

TEST(OscillatorSound, LeapsOfTheParameterAndResetsDoNotClick) {
    for (int system = 0; system < kNumModels; ++system) {
        const OscillatorModel& model = modelOf(system);
        const double steady = largestStep(OscillatorRig({system, 110.0, model.highest}).play(5));
        const auto leaps = [&](double time) {
            return model.lowest +
                   (model.highest - model.lowest) * std::fmod(std::floor(time * 37) * 0.618, 1.0);
        };
        OscillatorRig rig({system, 110.0, leaps});
        Samples note;
        for (int round = 0; round < 40; ++round, rig.reset()) {
            const Samples part = rig.play(0.1003);
            note.insert(note.end(), part.begin(), part.end());
        }
        EXPECT_LT(largestStep(note), 2 * steady + 0.03) << system;
        EXPECT_GT(rmsOf(note), 0.15) << system;
    }
}

TEST(OscillatorSound, AParameterAtAudioRateKeepsItBoundedAndLocked) {
    for (int system = 0; system < kNumModels; ++system) {
        const OscillatorModel& model = modelOf(system);
        const double middle = (model.lowestSustained + model.highest) / 2;
        for (const double hertz : {31.0, 173.0, 1234.0}) {
            const auto wobble = [&](double time) {
                return middle + 0.4 * (model.highest - middle) * std::sin(6.2832 * hertz * time);
            };
            const Samples note = OscillatorRig({system, 440.0, wobble}).play(1.4);
            EXPECT_LE(peakOf(note), 1);
            EXPECT_NEAR(centsBetween(Spectrum(note, 48000).peak(), 440), 0, 0.5)
                << system << ", " << hertz;
        }
    }
}

} // namespace
} // namespace orbita::test
