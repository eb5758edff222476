#include "bank_rig.hpp"
#include "oscillator_rig.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

// Above this, the output's limiter bends the wave.
constexpr double kKnee = 0.95;

enum Wave { kSine, kSquare, kSteps };
constexpr std::array kWaves{kSine, kSquare, kSteps};

struct Modulator {
    Wave wave;
    double hertz;
    double lowest = 0;
    double highest = 1;

    double operator()(double time) const { return lowest + (highest - lowest) * at(hertz * time); }

    double at(double phase) const {
        if (wave == kSine)
            return 0.5 + 0.5 * std::sin(6.283185307179586 * phase);
        if (wave == kSquare)
            return std::fmod(phase, 1) < 0.5 ? 1 : 0;
        const auto step = static_cast<std::uint64_t>(phase);
        return Random(step * step * 2654435761U).between(0, 1);
    }
};

Modulator wholeRange(int system, Wave wave, double hertz) {
    return {wave, hertz, modelOf(system).lowest, modelOf(system).highest};
}

// From 1 to 500 Hz, with one in each of so many equal intervals.
std::vector<double> anyRates(Random& random, int count) {
    std::vector<double> rates(count);
    for (int i = 0; i < count; ++i)
        rates[i] = std::pow(500, (i + random.between(0, 1)) / count);
    return rates;
}

double peakUnder(int system, double freq, Wave wave, double hertz) {
    const double highest = modelOf(system).highest;
    const double seconds = std::max(100 / freq, 1 / hertz);
    const double rate = freq < 1000 ? 8000 : 48000;
    const auto peak = [&](OscillatorRig::Signal freqs, OscillatorRig::Signal parameters,
                          OscillatorRig::Signal locks) {
        return peakOf(OscillatorRig({system, std::move(freqs), std::move(parameters),
                                     std::move(locks), hertz, rate})
                          .play(seconds));
    };
    return std::max({peak(Modulator{wave, hertz, 0, 2 * freq}, highest, 1.0),
                     peak(freq, wholeRange(system, wave, hertz), 1.0),
                     peak(freq, highest, Modulator{wave, hertz})});
}

TEST(OscillatorModulation, NoInputMakesItClipAtAnyPitch) {
    Random random(1);
    for (int system = 0; system < kNumModels; ++system) {
        for (const double freq : {55.0, 440.0, 3520.0}) {
            for (const Wave wave : kWaves) {
                for (const double hertz : anyRates(random, 5))
                    EXPECT_LT(peakUnder(system, freq, wave, hertz), kKnee)
                        << system << " at " << freq << " Hz, wave " << wave << " at " << hertz;
            }
        }
    }
}

// The orbit is driven hardest by a parameter that moves about as fast as it does.
TEST(OscillatorModulation, AParameterNearThePitchDoesNotMakeItClip) {
    Random random(2);
    for (int system = 0; system < kNumModels; ++system) {
        for (int trial = 0; trial < 90; ++trial) {
            const auto parameter =
                wholeRange(system, kWaves.at(trial % 3), random.between(20, 500));
            const Samples note =
                OscillatorRig({system, 220.0, parameter, 1.0 * (trial % 2), 1.0 * trial, 8000})
                    .play(1.5);
            EXPECT_LT(peakOf(note), kKnee) << system << ", trial " << trial;
            EXPECT_NEAR(20 * std::log10(rmsOf(note) / 0.25), 0, 6) << system << ", trial " << trial;
        }
    }
}

// Just outside Chua's attractor the swings grow, so an orbit that was only held there would stay.
TEST(OscillatorModulation, ChuaIsBackOnItsAttractorWhenAlphaStands) {
    Random random(3);
    for (int trial = 0; trial < 60; ++trial) {
        const auto moving = wholeRange(kChua, kSquare, random.between(40, 110));
        const double standing = random.between(moving.lowest, moving.highest);
        const auto alpha = [=](double time) { return time < 0.5 ? moving(time) : standing; };
        const Samples note = OscillatorRig({kChua, 220.0, alpha, 1.0, 0, 8000}).playAfter(1, 2);
        EXPECT_LT(peakOf(note), 0.62) << standing;
        EXPECT_NEAR(20 * std::log10(rmsOf(note) / 0.25), 0, 1.5) << standing;
    }
}

TEST(OscillatorModulation, ResetsDoNotMakeAHighNoteClip) {
    Random random(4);
    for (int system = 0; system < kNumModels; ++system) {
        for (const double freq : {55.0, 880.0, 3520.0, 7040.0}) {
            for (int seed = 0; seed < 8; ++seed) {
                OscillatorRig rig({system, freq, 1.0 * modelOf(system).highest, 1.0, 1.0 * seed});
                for (int round = 0; round < 20; ++round, rig.reset())
                    ASSERT_LT(peakOf(rig.play(1 / random.between(100, 500))), kKnee)
                        << system << " at " << freq << " Hz, seed " << seed;
            }
        }
    }
}

TEST(OscillatorModulation, NoVoiceOfABankClipsOrDependsOnItsNeighbours) {
    Random random(5);
    for (int system = 0; system < kNumModels; ++system) {
        std::vector<Modulator> shapes(24);
        for (std::size_t i = 0; i < shapes.size(); ++i)
            shapes[i] = {kWaves.at(i % 3), random.between(20, 375)};
        std::vector<BankVoice> voices(shapes.size(), {440, 0.5F});
        BankRig<4> bank(system, voices);
        BankRig<4> alone(system, {voices[1]});
        double peak = 0;
        for (int block = 0; block < 750; ++block) {
            for (std::size_t i = 0; i < shapes.size(); ++i)
                bank.voices[i].shape = static_cast<float>(shapes[i](block / 750.0));
            alone.voices[0] = bank.voices[1];
            const auto& blocks = bank.process();
            ASSERT_EQ(blocks[1], alone.process()[0]) << system;
            for (const Chunk& each : blocks)
                peak = std::max(peak, peakOf({each.begin(), each.end()}));
        }
        EXPECT_LT(peak, kKnee) << system;
    }
}

} // namespace
} // namespace orbita::test
