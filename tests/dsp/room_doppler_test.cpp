#include "random.hpp"
#include "room_rig.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

RoomRig rigWith(Doppler doppler) {
    RoomRig rig;
    rig.settings.doppler = doppler;
    return rig;
}

// Towards the front speaker and the listener, or with a negative speed away from them.
RoomRig::Path headOn(double speed) {
    return [=](double time) { return Vector3{50 - speed * (time - 0.7), 0, 0}; };
}

// What is left of a tone whose level falls as 1 / D, in dB, once that is undone and the tone taken
// out.
double residue(const Samples& samples, double hertz, double rate) {
    std::array<std::complex<double>, 2> sums{};
    const auto size = static_cast<int>(samples.size());
    const auto window = [&](int i) { return std::pow(std::sin(kTwoPi / 2 * (i % 512) / 512), 4); };
    double rest = 0;
    double whole = 0;
    // The level is fitted with a line over each 512 samples.
    for (int start = 0; start + 512 <= size; start += 512) {
        std::array<double, 2> norms{};
        sums = {};
        const auto wave = [&](int i) { return std::polar(1.0, kTwoPi * hertz * i / rate); };
        for (int i = 0; i < 512; ++i) {
            for (int k = 0; k < 2; ++k) {
                const double shape = k == 0 ? 1 : i - 256.0;
                sums[k] += window(i) * shape * samples[start + i] * std::conj(wave(i));
                norms[k] += window(i) * shape * shape / 2;
            }
        }
        for (int i = 0; i < 512; ++i) {
            const auto level = sums[0] / norms[0] + sums[1] / norms[1] * (i - 256.0);
            rest += std::pow(samples[start + i] - (level * wave(i)).real(), 2);
            whole += std::pow(samples[start + i], 2);
        }
    }
    return 10 * std::log10(rest / whole);
}

double largestBend(const Samples& samples) {
    double largest = 0;
    for (std::size_t i = 2; i < samples.size(); ++i)
        largest =
            std::max<double>(largest, std::abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]));
    return largest;
}

class DopplerAt : public testing::TestWithParam<std::tuple<double, int, bool>> {};

TEST_P(DopplerAt, ThePitchIsThatOfAMovingSourceAndIsClean) {
    for (const Doppler doppler : {Doppler::Speaker, Doppler::Listener}) {
        for (const double speed : {50.0, 34.4, 3.0, -50.0}) {
            RoomRig rig = rigWith(doppler);
            std::tie(rig.settings.sampleRate, rig.blockSize, rig.settings.isFast) = GetParam();
            const double rate = rig.settings.sampleRate;
            const double heard = 5000 * 344 / (344 - speed);
            const Samples front = slice(rig.run(1, headOn(speed), sine(5000))[0], 0.6, 0.9, rate);
            EXPECT_NEAR(centsBetween(Spectrum(front, rate).peak(), heard), 0, 0.05) << speed;
            EXPECT_LT(residue(front, heard, rate), -70) << speed;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Room, DopplerAt,
                         testing::Values(std::tuple{48000.0, 64, false},
                                         std::tuple{44100.0, 64, true},
                                         std::tuple{48000.0, 512, false},
                                         std::tuple{44100.0, 1, false},
                                         std::tuple{96000.0, 100, false}));

TEST(Doppler, EachSpeakerHasItsOwnPathAndTheListenerOne) {
    for (const Doppler doppler : {Doppler::Speaker, Doppler::Listener}) {
        const Vector3 source{8, 3, 1};
        const auto outputs = rigWith(doppler).run(0.1, standing(source),
                                                  [](double time) { return time == 0 ? 1 : 0; });
        for (const int i : {0, 1, 2, 7}) {
            double moment = 0;
            for (std::size_t at = 0; at < outputs[i].size(); ++at)
                moment += static_cast<double>(at) * outputs[i][at];
            const double way = length(doppler == Doppler::Speaker ? source - ringOf(8)[i] : source);
            EXPECT_NEAR(moment / meanOf(outputs[i]) / 4800, way / 344 * 48000, 0.02) << i;
        }
    }
}

// On a circle about the listener, a speaker hears the sound that left when it had so far to go.
TEST(Doppler, ACurvedPathHasTheDelayOfTheMomentOfEmission) {
    const auto path = [](double time) {
        return Vector3{std::cos(5 * time), std::sin(5 * time), 0} * 10;
    };
    RoomRig rig = rigWith(Doppler::Speaker);
    rig.spread = 1;
    const auto outputs = rig.run(1.5, path, sine(5000));
    // Two blocks and two knots.
    const double lag = 4 * 64 / 48000.0;
    for (int at = 24000; at < 70000; at += 7) {
        const double time = at / 48000.0;
        double delay = 0;
        for (int step = 0; step < 20; ++step)
            delay = std::hypot(length(path(time - delay - lag) - ringOf(8)[2]) / 344, 4 / 48000.0);
        ASSERT_NEAR(outputs[2][at] / 0.1, sine(5000)(time - delay), 0.03) << at;
    }
}

TEST(Doppler, AToneIsCleanOverManyTripsRoundTheLine) {
    for (const double distance : {0.0, 9.99, 10.0}) {
        RoomRig rig = rigWith(Doppler::Listener);
        rig.settings.maxDistance = 10;
        const Samples front =
            slice(rig.run(1, standing({distance, 0, 0}), sine(5000))[0], 0.1, 0.9);
        EXPECT_LT(residue(front, 5000, 48000), -90) << distance;
    }
}

// A sine bends by its angular frequency squared, and Doppler raises that by (344 / 294)².
TEST(Doppler, APassThroughASpeakerAndTheListenerDoesNotClick) {
    for (const Doppler doppler : {Doppler::Speaker, Doppler::Listener, Doppler::None}) {
        const auto path = [](double time) { return Vector3{20 - 50 * time, 0, 0}; };
        for (const Samples& output : rigWith(doppler).run(0.8, path, sine(500))) {
            EXPECT_LE(peakOf(output), 1.0001);
            EXPECT_LT(largestBend(slice(output, 0.1, 0.79)), 2 * std::pow(kTwoPi * 500 / 48000, 2));
        }
    }
}

// Jumps for half a second, flies at up to 2,700 m/s for another, and then stands still.
Vector3 wildPosition(Random& random, double time) {
    if (time > 1)
        return {4, 1, 0};
    const double x = time < 0.5 ? random.between(-500, 500) : 90 * std::sin(time * 30);
    return {x, random.below(50) == 0 ? NAN : x / 3, 0};
}

TEST(Doppler, JumpsAndSupersonicMovesStayBoundedAndAreForgotten) {
    for (const bool isFast : {false, true}) {
        Random random(4);
        RoomRig rig = rigWith(Doppler::Speaker);
        rig.settings.isFast = isFast;
        const auto outputs = rig.run(
            2.2, [&](double time) { return wildPosition(random, time); }, sine(440));
        const auto calm = rig.run(2.2, standing({4, 1, 0}), sine(440));
        for (std::size_t i = 0; i < outputs.size(); ++i) {
            Samples left = slice(outputs[i], 2, 2.19);
            std::transform(left.begin(), left.end(), &calm[i][96000], left.begin(), std::minus<>());
            EXPECT_LE(peakOf(outputs[i]), 1.0001);
            EXPECT_LT(peakOf(left), 1e-5);
        }
    }
}

TEST(Doppler, MemoryIsOneLineHoweverManySpeakersThereAre) {
    RoomRig rig = rigWith(Doppler::Speaker);
    rig.table = tableOf(ringOf(256));
    rig.run(0.01, standing({}), sine(1));
    const double oneLine = 102.0 / 344 * 48000 * sizeof(float);
    EXPECT_LT(static_cast<double>(rig.pannerSize), 1.4 * oneLine);
}

} // namespace
} // namespace orbita::test
