#include "room_rig.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

// The direct sound of an impulse is its first sample, and is taken out.
std::vector<Samples> tailOf(RoomRig& rig, Vector3 position, double seconds) {
    rig.settings.hasReverb = true;
    auto outputs =
        rig.run(seconds, standing(position), [](double time) { return time == 0 ? 1 : 0; });
    for (Samples& output : outputs)
        output[0] = 0;
    return outputs;
}

double energyOf(const Samples& a, const Samples& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double energyOf(const std::vector<Samples>& outputs) {
    double sum = 0;
    for (const Samples& output : outputs)
        sum += energyOf(output, output);
    return sum;
}

// Through four resonators, which leave about a third of an octave.
Samples bandOf(Samples samples, double hertz, double rate) {
    const double radius = std::exp(-kTwoPi * hertz / 4 / rate);
    for (int pass = 0; pass < 4; ++pass) {
        std::complex<double> state;
        for (float& sample : samples) {
            state = state * std::polar(radius, kTwoPi * hertz / rate) + (1 - radius) * sample;
            sample = static_cast<float>(state.real());
        }
    }
    return samples;
}

// Schroeder's backward integral, from 5 to 35 dB down.
double decayOf(const Samples& samples, double rate) {
    const double whole = energyOf(samples, samples);
    double left = whole;
    double count = 0;
    for (const double sample : samples) {
        left -= sample * sample;
        count += left < whole * std::pow(10, -0.5) && left > whole * std::pow(10, -3.5) ? 1 : 0;
    }
    return 2 * count / rate;
}

TEST(RoomReverb, TheDecayIsAsSet) {
    const std::vector<std::array<float, 3>> settings{{20, 0.5, 48000}, {20, 2, 22050},
                                                     {20, 2, 96000},   {5, 0.3F, 48000},
                                                     {5, 4, 44100},    {100, 6, 48000}};
    for (const auto& [size, decay, rate] : settings) {
        RoomRig rig;
        rig.table = tableOf(ringOf(2));
        rig.size = size;
        rig.decay = decay;
        rig.settings.sampleRate = rate;
        EXPECT_NEAR(decayOf(tailOf(rig, {5, 0, 0}, decay + 0.2)[0], rate) / decay, 1, 0.05)
            << size << " " << decay;
    }
}

TEST(RoomReverb, DampingShortensOnlyTheHighs) {
    for (const float damping : {0.3F, 1.F}) {
        RoomRig rig;
        rig.decay = 2;
        rig.damping = damping;
        const Samples tail = tailOf(rig, {5, 0, 0}, 2.2)[0];
        EXPECT_NEAR(decayOf(bandOf(tail, 700, 48000), 48000), 2, 0.2);
        const double high =
            decayOf(slice(bandOf(bandOf(tail, 14000, 48000), 14000, 48000), 0, 2), 48000);
        EXPECT_NEAR(high / 2, 1 - 0.9 * damping, 0.1);
    }
}

TEST(RoomReverb, TheTailIsOnAllSpeakersAndDecorrelated) {
    RoomRig rig;
    rig.table = tableOf(ringOf(43));
    const auto tails = tailOf(rig, {10, 0, 0}, 0.7);
    for (std::size_t i = 0; i < tails.size(); ++i) {
        EXPECT_GT(energyOf(tails[i], tails[i]) / energyOf(tails), 0.1 / 43);
        for (std::size_t j = 0; j < i; ++j) {
            const double norm =
                std::sqrt(energyOf(tails[i], tails[i]) * energyOf(tails[j], tails[j]));
            ASSERT_LT(std::abs(energyOf(tails[i], tails[j])) / norm, 0.3) << i << " " << j;
        }
    }
}

TEST(RoomReverb, TheTailLeansTowardsTheSourceToItsEnd) {
    RoomRig rig;
    const auto tails = tailOf(rig, {0, 20, 0}, 1);
    EXPECT_GT(rmsOf(slice(tails[2], 0.7, 0.99)) / rmsOf(slice(tails[6], 0.7, 0.99)), 3);
}

// The direct sound's power falls as 1 / D².
TEST(RoomReverb, ItsPowerFallsAsOneOverTheDistanceInAnyRoomAndHall) {
    const std::vector<Vector3> stereo{{1.732, 1, 0}, {1.732, -1, 0}};
    for (const auto& speakers : {ringOf(8), ringOf(64), stereo}) {
        for (const double distance : {2.0, 8.0, -32.0}) {
            RoomRig rig;
            rig.table = tableOf(speakers);
            rig.decay = distance > 5 ? 0.5 : 1.5;
            EXPECT_NEAR(energyOf(tailOf(rig, {distance, 0, 0}, rig.decay)) * std::abs(distance) / 2,
                        1, 0.15);
        }
    }
}

TEST(RoomReverb, InAmbiXItIsADiffuseFieldThatLeans) {
    RoomRig rig;
    rig.table = tableOf({}, 3);
    const auto tails = tailOf(rig, {0, 20, 0}, 1);
    const double omni = energyOf(tails[0], tails[0]);
    EXPECT_NEAR(omni, 0.1, 0.015);
    EXPECT_GT(energyOf(tails[0], tails[1]) / omni, 0.25);
    EXPECT_NEAR(energyOf(tails[0], tails[3]) / omni, 0, 0.08);
    for (int degree = 1; degree <= 3; ++degree) {
        const auto first = tails.begin() + static_cast<std::ptrdiff_t>(degree) * degree;
        EXPECT_NEAR(energyOf({first, first + 2L * degree + 1}) / omni, 1, 0.2) << degree;
    }
}

TEST(RoomReverb, TheBlockSizeChangesNothing) {
    RoomRig rig;
    const Samples usual = slice(tailOf(rig, {3, 1, 0}, 0.3)[1], 0, 0.25);
    for (const int blockSize : {1, 100, 512}) {
        rig.blockSize = blockSize;
        EXPECT_EQ(slice(tailOf(rig, {3, 1, 0}, 0.3)[1], 0, 0.25), usual);
    }
}

} // namespace
} // namespace orbita::test
