#include "bank_rig.hpp"
#include "oscillator_rig.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

using Rig = BankRig<4>;

float shapeOf(int system, double parameter) {
    const OscillatorModel& model = modelOf(system);
    return static_cast<float>((parameter - model.lowest) / (model.highest - model.lowest));
}

// Eleven, so that the last group is not full.
std::vector<BankVoice> anyVoices(Random& random, int system, double lowest, double highest) {
    std::vector<BankVoice> voices(11);
    const OscillatorModel& model = modelOf(system);
    for (BankVoice& voice : voices) {
        voice = {static_cast<float>(lowest * std::pow(highest / lowest, random.between(0, 1))),
                 shapeOf(system, random.between(model.lowestSustained, model.highest)), 1,
                 static_cast<float>(random.below(1000))};
    }
    return voices;
}

TEST(OscillatorBank, EachVoiceIsWithinHalfACentAtAnEvenLevel) {
    Random random(1);
    std::vector<double> levels;
    for (int system = 0; system < kNumModels; ++system) {
        Rig rig(system, anyVoices(random, system, 200, 4186));
        const auto channels = rig.play(1.9);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            EXPECT_NEAR(centsBetween(Spectrum(channels[i], 48000).peak(), rig.voices[i].freq), 0,
                        0.5)
                << system << ", voice " << i;
            EXPECT_LT(peakOf(channels[i]), 0.95);
            levels.push_back(20 * std::log10(rmsOf(channels[i])));
        }
    }
    const auto [softest, loudest] = std::minmax_element(levels.begin(), levels.end());
    EXPECT_LT(*loudest - *softest, 3);
}

TEST(OscillatorBank, PeriodicSettingsHaveNothingButHarmonics) {
    struct Case {
        int system;
        double parameter;
        int period;
    };
    for (const Case each :
         {Case{kVanDerPol, 6, 1}, Case{kLotkaVolterra, 0, 1}, Case{kLotkaVolterra, 1, 1},
          Case{kRossler, 3.5, 2}, Case{kChua, 26.2, 2}, Case{kLorenz, 71.48, 4}}) {
        std::vector<BankVoice> voices;
        for (const float freq : {311.F, 1277.F, 3519.F, 9973.F})
            voices.push_back({freq, shapeOf(each.system, each.parameter)});
        Rig rig(each.system, voices);
        rig.play(1.3);
        const auto channels = rig.play(0.6);
        for (std::size_t i = 0; i < voices.size(); ++i) {
            const double fundamental = static_cast<double>(voices[i].freq) / each.period;
            EXPECT_LT(Spectrum(channels[i], 48000).worstStranger(fundamental), -80)
                << each.system << ", voice " << i;
        }
    }
}

// Just below this r the period doubles from 4 cycles to 8. So close to that, the orbit amplifies
// the rounding of single precision, and the bank misses the -80 dB of other settings.
TEST(OscillatorBank, RoundingIsSeventySixDecibelsDownNextToAPeriodDoubling) {
    std::vector<BankVoice> voices;
    for (const float freq : {311.F, 1277.F, 3519.F, 9973.F})
        voices.push_back({freq, shapeOf(kLorenz, 71.45)});
    // The noise is highest in low notes, and differs from seed to seed.
    for (int seed = 1; seed <= 8; ++seed)
        voices.push_back({311, shapeOf(kLorenz, 71.45), 1, static_cast<float>(seed)});
    Rig rig(kLorenz, voices);
    rig.play(1.3);
    for (int round = 0; round < 4; ++round) {
        const auto channels = rig.play(0.6);
        for (std::size_t i = 0; i < voices.size(); ++i)
            EXPECT_LT(Spectrum(channels[i], 48000).worstStranger(voices[i].freq / 4), -76) << i;
    }
}

TEST(OscillatorBank, AVoiceStartsAsTheSingleOscillatorDoes) {
    Random random(2);
    for (int system = 0; system < kNumModels; ++system) {
        Rig rig(system, anyVoices(random, system, 200, 400));
        const auto channels = rig.play(0.005);
        const OscillatorModel& model = modelOf(system);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            const BankVoice& voice = rig.voices[i];
            const float parameter = model.lowest + (model.highest - model.lowest) * voice.shape;
            const Samples single =
                OscillatorRig({system, 1.0 * voice.freq, 1.0 * parameter, 1.0, voice.seed})
                    .play(0.005);
            for (std::size_t at = 0; at < single.size(); ++at)
                ASSERT_NEAR(channels[i][at], single[at], 2e-3) << system << ", voice " << i;
        }
    }
}

// In plain single precision this orbit would come round again after some 1,000 cycles.
TEST(OscillatorBank, ChaosDoesNotRepeatItself) {
    Rig rig(kLorenz, {{4800, shapeOf(kLorenz, 28)}});
    const Samples note = rig.play(4)[0];
    const std::size_t last = note.size() - 2000;
    for (std::size_t start = last % 10; start < last; start += 10) {
        const auto isSame = [](float a, float b) { return std::abs(a - b) < 0.01F; };
        ASSERT_FALSE(std::equal(&note[last], &note.back(), &note[start], isSame)) << start;
    }
}

TEST(OscillatorBank, ABadVoiceLeavesItsNeighboursAndComesBack) {
    Random random(3);
    for (int system = 0; system < kNumModels; ++system) {
        const auto voices = anyVoices(random, system, 200, 2000);
        Rig calm(system, voices);
        Rig troubled(system, voices);
        for (const float bad : {NAN, INFINITY, -1e30F, 1e8F, 0.F, -1.F}) {
            troubled.voices[2] = {bad, bad, bad};
            auto channels = troubled.play(0.01);
            EXPECT_LE(peakOf(channels[2]), 1);
            const auto expected = calm.play(0.01);
            channels[2] = expected[2];
            ASSERT_EQ(channels, expected) << system << " with " << bad;
        }
        troubled.voices[2] = voices[2];
        troubled.play(0.1);
        EXPECT_NEAR(centsBetween(Spectrum(troubled.play(1.9)[2], 48000).peak(), voices[2].freq), 0,
                    0.5)
            << system;
    }
}

TEST(OscillatorBank, LorenzRingsDownAndIsStruckAgain) {
    Rig rig(kLorenz, {{440, 0}});
    EXPECT_GT(peakOf(rig.play(0.05)[0]), 0.04);
    rig.play(2);
    EXPECT_LT(peakOf(rig.play(0.05)[0]), 1e-3);
    rig.voices[0].shape = shapeOf(kLorenz, 24.3);
    rig.play(0.1);
    EXPECT_GT(rmsOf(rig.play(0.1)[0]), 0.15);
}

TEST(OscillatorBank, WideVectorsGiveTheSameBits) {
    if (!hasWideVectors())
        GTEST_SKIP() << "this processor runs the plain code only";
    Random random(4);
    for (int system = 0; system < kNumModels; ++system) {
        Rig plain(system, anyVoices(random, system, 20, 12000));
        BankRig<kMaxSimdWidth> wide(system, plain.voices);
        for (int round = 0; round < 20; ++round) {
            ASSERT_EQ(wide.play(0.01), plain.play(0.01)) << system << ", round " << round;
            const int voice = random.below(11);
            wide.voices[voice] = plain.voices[voice] = anyVoices(random, system, 20, 12000)[0];
        }
    }
}

} // namespace
} // namespace orbita::test
