#include "oscillator_rig.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

double anyParameter(Random& random, int system) {
    return random.between(modelOf(system).lowestSustained, modelOf(system).highest);
}

// The moments of the peaks, in samples.
std::vector<double> peakTimes(const Samples& samples) {
    std::vector<double> times;
    for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
        const double before = samples[i] - samples[i - 1];
        const double after = samples[i] - samples[i + 1];
        if (before > 0 && after >= 0)
            times.push_back(static_cast<double>(i) + 0.5 * (before - after) / (before + after));
    }
    return times;
}

// The moments of the upward passes of zero, in samples.
std::vector<double> crossingTimes(const Samples& samples) {
    std::vector<double> times;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        if (samples[i - 1] < 0 && samples[i] >= 0)
            times.push_back(static_cast<double>(i) - samples[i] / (samples[i] - samples[i - 1]));
    }
    return times;
}

double rateOf(const std::vector<double>& times) {
    return static_cast<double>(times.size() - 1) / (times.back() - times.front());
}

Samples everyNth(const Samples& samples, int n) {
    Samples some;
    for (std::size_t i = 0; i < samples.size(); i += n)
        some.push_back(samples[i]);
    return some;
}

TEST(OscillatorPitch, LockedPeakIsWithinHalfACentEverywhere) {
    Random random(1);
    for (int trial = 0; trial < 100; ++trial) {
        const int system = trial % kNumModels;
        const double freq =
            27.5 * std::pow(4186 / 27.5, std::clamp(random.between(-0.1, 1.1), 0.0, 1.0));
        const double rate = std::array{44100.0, 48000.0, 96000.0}.at(random.below(3));
        const double parameter = anyParameter(random, system);
        const Samples note =
            OscillatorRig({system, freq, parameter, 1.0, 1.0 * trial, rate}).play(366 / freq);
        const int n = static_cast<int>(rate / freq / 20) + 1;
        ASSERT_NEAR(centsBetween(Spectrum(everyNth(note, n), rate / n).peak(), freq), 0, 0.5)
            << system << " at " << parameter << ", " << freq << " Hz";
    }
}

// In these periodic windows one long loop carries most of the sound.
TEST(OscillatorPitch, LorenzHasItsPeakOnTheNoteInItsLopsidedWindows) {
    for (const double r : {58.7, 59.24, 69.7, 69.8, 71.4}) {
        const Samples note = OscillatorRig({kLorenz, 440.0, r}).play(0.6);
        EXPECT_NEAR(centsBetween(Spectrum(note, 48000).peak(), 440), 0, 0.5) << r;
    }
}

// In cents, at 440 Hz. Chua's small loops may stay on one side of zero, so its peaks are counted.
double freeError(int system, double parameter) {
    const bool isChaotic = system != kVanDerPol && system != kLotkaVolterra;
    const Samples note =
        OscillatorRig({system, 440.0, parameter, 0.0, 0, 16000}).play(isChaotic ? 60 : 1);
    const double rate = rateOf(system == kChua ? peakTimes(note) : crossingTimes(note));
    return std::abs(centsBetween(rate * 16000, 440));
}

// About one setting in a hundred is further out. The next test has the worst that are known.
TEST(OscillatorPitch, FifteenFreeSettingsAreWithinTwentyCentsAndTheirMedianWithinThree) {
    Random random(2);
    for (int system = 0; system < kNumModels; ++system) {
        std::vector<double> errors(15);
        for (double& error : errors)
            error = freeError(system, anyParameter(random, system));
        std::sort(errors.begin(), errors.end());
        EXPECT_LT(errors[7], 3) << system;
        EXPECT_LT(errors.back(), 20) << system;
    }
}

// The frequency leaps at the edge of a periodic window, more sharply than the table can follow.
TEST(OscillatorPitch, AtNarrowWindowsFreeNotesAreOutByUpToAToneAndLockedOnesInTune) {
    struct Case {
        int system;
        double parameter;
        double cents;
    };
    for (const Case each : {Case{kLorenz, 71.525, 210}, Case{kLorenz, 76.824, 210},
                            Case{kLorenz, 79.672, 210}, Case{kChua, 32.427, 35}}) {
        EXPECT_LT(freeError(each.system, each.parameter), each.cents) << each.parameter;
        const Samples locked = OscillatorRig({each.system, 440.0, each.parameter}).play(0.9);
        EXPECT_NEAR(centsBetween(Spectrum(locked, 48000).peak(), 440), 0, 0.5) << each.parameter;
    }
}

TEST(OscillatorPitch, LockBlendsFromABroadPeakToALine) {
    double last = -1;
    for (const double lock : {0.0, 0.15, 0.3, 0.5, 1.0}) {
        const Samples note = OscillatorRig({kLorenz, 440.0, 28.0, lock, 0, 8800}).play(20);
        std::complex<double> line;
        for (std::size_t i = 0; i < note.size(); ++i)
            line += std::polar<double>(1, 6.283185307179586 * static_cast<double>(i) / 20) *
                    double{note[i]};
        const double share =
            std::abs(line) / static_cast<double>(note.size()) * std::sqrt(2.0) / rmsOf(note);
        EXPECT_GT(share, last) << lock;
        EXPECT_TRUE(lock > 0 || share < 0.1) << "the free sound has no line";
        last = share;
    }
    EXPECT_GT(last, 0.85);
}

TEST(OscillatorPitch, IsInTuneWithinThirtyCycles) {
    Random random(3);
    for (int trial = 0; trial < 100; ++trial) {
        const int system = trial % kNumModels;
        const double parameter = anyParameter(random, system);
        // At 100 samples a cycle. A chaotic cycle is early or late, but none is gained or lost.
        const bool isPeriodic = system == kVanDerPol || system == kLotkaVolterra;
        const Samples note =
            OscillatorRig({system, 480.0, parameter, 1.0, 1.0 * trial}).playAfter(30 / 480.0, 0.5);
        const auto times = isPeriodic ? crossingTimes(note) : peakTimes(note);
        const double tolerance = isPeriodic ? 0.05 : 50;
        for (std::size_t i = 0; i < times.size(); ++i)
            ASSERT_NEAR(times[i] - times[0], 100.0 * static_cast<double>(i), tolerance)
                << system << " at " << parameter;
    }
}

TEST(OscillatorPitch, SweepingTheParameterLeavesThePitch) {
    for (int system = 0; system < kNumModels; ++system) {
        const double lowest = modelOf(system).lowestSustained;
        const double width = modelOf(system).highest - lowest;
        for (const double hertz : {0.17, 3.0}) {
            const auto sweep = [=](double time) {
                return lowest + width * (0.5 - 0.5 * std::cos(6.2832 * hertz * time));
            };
            const Samples note = OscillatorRig({system, 440.0, sweep}).play(3);
            EXPECT_NEAR(centsBetween(Spectrum(note, 48000).peak(), 440), 0, 0.5)
                << system << ", " << hertz;
        }
    }
}

// The phase is the integral of the frequency, so the sound is that of a steady note, read there.
TEST(OscillatorPitch, GlidesAndVibratoOnlyChangeThePace) {
    const auto freq = [](double time) {
        return 100 * std::exp2(7 * time + 0.1 * std::sin(190 * time));
    };
    for (int system = 0; system < kNumModels; ++system) {
        const double parameter = modelOf(system).flow().defaults[0];
        const Samples steady = OscillatorRig({system, 24.0, parameter}).play(10);
        const Samples moving = OscillatorRig({system, freq, parameter}).play(0.5);
        double place = 0;
        for (int i = 0; i < 24000; ++i) {
            const auto at = static_cast<std::size_t>(place);
            const double expected =
                steady[at] + (place - std::floor(place)) * (steady[at + 1] - steady[at]);
            ASSERT_NEAR(moving[i], expected, 1e-3) << system << " at sample " << i;
            place += freq(std::max(i - LowPass::kReach, 0) / 48000.0) / 24;
        }
    }
}

} // namespace
} // namespace orbita::test
