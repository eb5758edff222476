#include "binaural_rig.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

using Angles = std::array<float, 3>;

Samples noise(std::size_t count, std::uint64_t seed) {
    Random random(seed);
    Samples samples(count);
    for (float& sample : samples)
        sample = random.single(-1, 1);
    return samples;
}

EarFilters randomFilters(int order) {
    EarFilters filters(numHarmonics(order), EarFilters::kFittedLength);
    filters.taps = noise(filters.taps.size(), 7);
    for (float& tap : filters.taps)
        tap /= 32;
    return filters;
}

double distance(const BinauralRig::Ears& some, const BinauralRig::Ears& others, int from = 0) {
    double most = 0;
    for (int ear = 0; ear < 2; ++ear) {
        for (std::size_t i = from; i < some[ear].size(); ++i) {
            const double gap = std::abs(some[ear][i] - others[ear][i]);
            most = std::isnan(gap) ? HUGE_VAL : std::max(most, gap);
        }
    }
    return most;
}

// Where a head hears a direction: its parts along the nose, the left ear and the crown.
Vector3 heardFrom(Vector3 direction, Angles angles) {
    const auto [yaw, pitch, roll] = angles;
    const Vector3 nose = towards(yaw, pitch);
    const Vector3 level = towards(yaw + 90.0, 0);
    const double turn = roll * kHalfTurn / 180;
    const Vector3 ear = level * std::cos(turn) + cross(nose, level) * std::sin(turn);
    return {dot(direction, nose), dot(direction, ear), dot(direction, cross(nose, ear))};
}

TEST(BinauralDecoder, IsTheConvolutionWithNoLatency) {
    const Samples sound = noise(900, 1);
    const Vector3 direction = towards(25, 35);
    for (int order = 1; order <= 7; ++order) {
        const double rate = std::array<double, 4>{44100, 48000, 96000, 4000}[order % 4];
        const BinauralRig rig{randomFilters(order), rate};
        BinauralRig::Ears wanted{Samples(sound.size()), Samples(sound.size())};
        for (int ear = 0; ear < 2; ++ear) {
            const Samples taps = decoded(rig.filters.convertedTo(rate), direction, ear);
            for (std::size_t i = 0; i < sound.size(); ++i) {
                for (std::size_t tap = 0; tap <= i && tap < taps.size(); ++tap)
                    wanted[ear][i] += taps[tap] * sound[i - tap];
            }
        }
        EXPECT_LT(distance(rig.play(sound, direction), wanted), 1e-5) << order;
    }
}

TEST(BinauralDecoder, GivesTheSameSamplesInBlocksOfAnySize) {
    const Samples sound = noise(1500, 2);
    const auto movement = [](int i) {
        const auto time = static_cast<float>(std::max(i - 300, 0));
        return Angles{time / 9, time / 20, -time / 30};
    };
    BinauralRig rig{randomFilters(4)};
    const BinauralRig::Ears wanted = rig.play(sound, towards(70, 5), movement);
    for (const int blockSize : {1, 2, 7, 16, 31, 33, 100, 512, 1499}) {
        rig.blockSize = blockSize;
        EXPECT_LT(distance(rig.play(sound, towards(70, 5), movement), wanted), 1e-6) << blockSize;
    }
}

TEST(BinauralDecoder, ATurnedHeadHearsTheSourceTurnedBack) {
    const Samples sound = noise(300, 3);
    Random random(4);
    std::vector<Angles> cases{{90, 0, 0},  {0, 90, 0},    {0, 0, 90},    {180, 0, 0},
                              {0, 180, 0}, {0, 0, -180},  {30, -90, 40}, {360, 0, 0},
                              {1e6, 0, 0}, {0, 1e-20F, 0}};
    for (int i = 0; i < 11; ++i)
        cases.push_back({random.single(-400, 400), random.single(-99, 99), random.single(-99, 99)});
    int order = 0;
    for (const Angles angles : cases) {
        const BinauralRig rig{randomFilters(7 - order++ % 7)};
        const Vector3 direction = towards(random.between(0, 360), random.between(-80, 80));
        EXPECT_LT(distance(rig.play(sound, direction, angles),
                           rig.play(sound, heardFrom(direction, angles))),
                  2e-5)
            << angles[0] << ", " << angles[1] << ", " << angles[2];
    }
}

TEST(BinauralDecoder, AnglesThatNameOneOrientationAreNoMovement) {
    const BinauralRig rig{randomFilters(3)};
    const Samples sound = noise(2000, 5);
    for (const auto& pair : {std::array<Angles, 2>{{{180, 0, 0}, {-180, 0, 0}}},
                             std::array<Angles, 2>{{{20, 100, 0}, {200, 80, 180}}}}) {
        EXPECT_LT(distance(rig.play(sound, {1, 0, 0}, [&](int i) { return pair[i / 500 % 2]; }),
                           rig.play(sound, {1, 0, 0}, pair[0])),
                  2e-5);
    }
}

TEST(BinauralDecoder, ArrivesAfterAJumpAndHoldsThroughNaN) {
    const BinauralRig rig{randomFilters(2)};
    const Samples sound = noise(6000, 6);
    const auto movement = [](int i) {
        return i < 100 ? Angles{170, 20, 0} : Angles{i < 200 ? 0 : NAN, 0, 0};
    };
    const BinauralRig::Ears still = rig.play(sound, {0, 1, 0});
    EXPECT_LT(distance(rig.play(sound, {0, 1, 0}, movement), still, 2000), 0.02);
    EXPECT_EQ(distance(rig.play(sound, {0, 1, 0}, movement), still, 4800), 0);
}

// The fourth difference, divided by 16, leaves what lies above a few kilohertz: here -80 dB.
TEST(BinauralDecoder, NoJumpOrSpeedOfTheHeadClicks) {
    const BinauralRig rig{fitted(sphereHead(randomDirections(300, 8)), 7)};
    Samples tone(12000);
    for (std::size_t i = 0; i < tone.size(); ++i)
        tone[i] = static_cast<float>(std::sin(2 * kHalfTurn * static_cast<double>(i) / 96));
    const Samples wild = noise(tone.size() + 2, 9);
    const std::vector<BinauralRig::Movement> movements{
        [](int i) {
            return Angles{i < 3000 ? 0.F : 180.F, 0, 0};
        },
        [](int i) {
            return i / 2000 % 2 == 0 ? Angles{} : Angles{-120, 90, 170};
        },
        [](int i) {
            return Angles{static_cast<float>(i) * 0.075F, 0, 0};
        },
        [](int i) {
            return Angles{0, 0, static_cast<float>(i) * 7.5F};
        },
        [&](int i) {
            return Angles{wild[i] * 1e4F, wild[i + 1] * 1e4F, wild[i + 2] * 1e4F};
        }};
    for (const BinauralRig::Movement& movement : movements) {
        Samples ear = rig.play(tone, towards(90, 0), movement)[0];
        EXPECT_LT(peakOf(ear), 1.2);
        for (int i = 0; i < 4; ++i)
            std::adjacent_difference(ear.begin(), ear.end(), ear.begin());
        EXPECT_LT(peakOf(Samples(ear.begin() + 400, ear.end())) / 16, 1e-4);
    }
}

TEST(BinauralDecoder, TakesLittleRealTimeMemory) {
    Arena arena;
    [[maybe_unused]] const BinauralDecoder decoder(arena, 7, 48000);
    EXPECT_LT(arena.size(), 150 * 1024);
}

} // namespace
} // namespace orbita::test
