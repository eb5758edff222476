#include "dsp/vectors.hpp"
#include "pan_rig.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <numeric>

namespace orbita::test {
namespace {

std::vector<int> row(int size) {
    std::vector<int> channels(size);
    std::iota(channels.begin(), channels.end(), 0);
    return channels;
}

// Channels in any order, and often with repeats.
PanSetup randomSetup(Random& random) {
    constexpr std::array kSizes{1, 2, 3, 5, 8, 18, 64, 1024};
    const int size = kSizes.at(random.below(kSizes.size()));
    PanSetup setup{{}, random.below(2) == 1, static_cast<PanLaw>(random.below(3))};
    for (int i = 0; i < size; ++i)
        setup.channels.push_back(random.below(2 * size));
    return setup;
}

double worstError(const PanSetup& setup, const PanRig::Block& block, int sample, double pos,
                  double spread) {
    double worst = 0;
    for (const auto& [channel, gain] : closedFormGains(setup, pos, spread))
        worst = std::max(worst, std::abs(PanRig::gain(block, channel, sample) - gain));
    return worst;
}

TEST(Pan, FixedGainsAreTheClosedForm) {
    Random random(1);
    for (int trial = 0; trial < 3000; ++trial) {
        const PanSetup setup = randomSetup(random);
        const float pos = random.single(-0.2, 1.2);
        const double widest = trial % 2 == 0 ? 6 : 2.0 * static_cast<double>(setup.channels.size());
        const float spread = random.single(1.05, widest + 1);
        const auto block = PanRig(setup).process(pos, spread);
        ASSERT_LT(worstError(setup, block, 0, pos, spread), 1e-4) << "trial " << trial;
        ASSERT_LT(worstError(setup, block, 63, pos, spread), 1e-4) << "trial " << trial;
    }
}

TEST(Pan, AudioRateGainsAreTheClosedFormAtEverySample) {
    Random random(2);
    for (int trial = 0; trial < 200; ++trial) {
        const PanSetup setup = randomSetup(random);
        std::array<float, 100> positions{};
        std::array<float, 100> spreads{};
        for (int i = 0; i < 100; ++i) {
            positions.at(i) = random.single(-1, 2);
            spreads.at(i) = random.single(1.05, 24);
        }
        const auto block =
            PanRig(setup, 100).process({positions.data(), true}, {spreads.data(), true});
        for (int i = 0; i < 100; i += 3)
            ASSERT_LT(worstError(setup, block, i, positions.at(i), spreads.at(i)), 1e-4) << trial;
    }
}

TEST(Pan, ControlRateMovesFollowTheClosedFormAlongTheirRamp) {
    Random random(3);
    for (int trial = 0; trial < 1500; ++trial) {
        const PanSetup setup = randomSetup(random);
        const double entriesInBlock = std::pow(10, random.between(-3, -0.4));
        const double reach = entriesInBlock / static_cast<double>(setup.channels.size() + 8);
        const float from = random.single(0.05, 0.95);
        const float to = from + random.single(-reach, reach);
        const float fromSpread = random.single(1.8, 7);
        const float toSpread = fromSpread + random.single(0, entriesInBlock / 2);
        PanRig rig(setup);
        rig.process(from, fromSpread);
        const auto block = rig.process(to, toSpread);
        for (int i = 0; i < 64; i += 7) {
            const double time = i / 64.0;
            ASSERT_LT(worstError(setup, block, i, from + time * (to - from),
                                 fromSpread + time * (toSpread - fromSpread)),
                      1e-4)
                << "trial " << trial;
        }
    }
}

TEST(Pan, SineLawFollowsPositionAndSpreadThatMoveTogether) {
    const PanSetup setup{row(3), false, PanLaw::Sine};
    PanRig rig(setup);
    rig.process(0.4F, 2.F);
    EXPECT_LT(worstError(setup, rig.process(0.45F, 2.2F), 32, 0.425, 2.1), 1e-4);
}

TEST(Pan, PowerLawHoldsUnitPowerAtAnySpreadAndSpeed) {
    Random random(4);
    for (int trial = 0; trial < 300; ++trial) {
        PanSetup setup = randomSetup(random);
        setup.law = PanLaw::Power;
        PanRig rig(setup);
        const double speed = std::pow(10, random.between(-4, 0));
        const double widest = trial % 2 == 0 ? 3 : 2.0 * static_cast<double>(setup.channels.size());
        float pos = random.single(0, 1);
        float spread = random.single(-2, widest);
        for (int blocks = 0; blocks < 12; ++blocks) {
            const auto block = rig.process(pos, spread);
            for (int i = 0; i < 64; i += 3)
                ASSERT_NEAR(PanRig::powerDb(block, i), 0, 0.01) << "trial " << trial;
            pos += random.single(-speed, speed);
            spread += random.single(-speed, speed);
        }
    }
}

TEST(Pan, SpreadOneLeavesNoHoleBetweenTwoEntries) {
    for (const float spread : {-2.F, 0.F, 0.5F, 1.F}) {
        const auto block = PanRig({row(3), false, PanLaw::Power}).process(0.25F, spread);
        EXPECT_NEAR(PanRig::gain(block, 0, 0), std::sqrt(0.5), 1e-4);
        EXPECT_NEAR(PanRig::gain(block, 1, 0), std::sqrt(0.5), 1e-4);
    }
}

TEST(Pan, CosineLawHasThePublishedRangeOfPower) {
    struct Case {
        float spread;
        double lowest;
        double highest;
    };
    for (const Case each : {Case{4, 1.5, 2}, Case{6, 2, 3}, Case{2.5, 1.10, 1.31}}) {
        double lowest = 9;
        double highest = 0;
        for (int step = 0; step <= 700; ++step) {
            const auto block = PanRig({row(8), false, PanLaw::Cosine})
                                   .process(static_cast<float>(step) / 700, each.spread);
            const double power = std::pow(10, PanRig::powerDb(block, 0) / 10);
            lowest = std::min(lowest, power);
            highest = std::max(highest, power);
        }
        EXPECT_NEAR(lowest, each.lowest, 0.006);
        EXPECT_NEAR(highest, each.highest, 0.006);
    }
}

// A cross-fade over one block of 64 moves a gain by 1/64 a sample; a click moves it all at once.
TEST(Pan, JumpsAcrossManyEntriesDoNotClick) {
    Random random(5);
    for (int trial = 0; trial < 120; ++trial) {
        const PanSetup setup{row(18), trial % 2 == 0, static_cast<PanLaw>(trial % 3)};
        PanRig rig(setup);
        const float spread = random.single(0.5, 5);
        const double speed = std::pow(10, random.between(-3, 0));
        float pos = 0.5F;
        auto before = rig.process(pos, spread);
        for (int blocks = 0; blocks < 30; ++blocks) {
            pos += random.single(-speed, speed);
            const auto block = rig.process(pos, spread);
            for (int channel = 0; channel < 18; ++channel) {
                double last = PanRig::gain(before, channel, 63);
                for (int i = 0; i < 64; ++i) {
                    const double gain = PanRig::gain(block, channel, i);
                    ASSERT_LT(std::abs(gain - last), 0.03) << "trial " << trial;
                    last = gain;
                }
            }
            before = block;
        }
    }
}

TEST(Pan, WideVectorsGiveTheSameBits) {
    if (!hasWideVectors())
        GTEST_SKIP() << "this processor runs the plain code only";
    Random random(6);
    for (int trial = 0; trial < 300; ++trial) {
        const PanSetup setup = randomSetup(random);
        PanRig plain(setup);
        PanRig wide(setup);
        const float spread = random.single(1, 8);
        float pos = random.single(0, 1);
        for (const double speed : {0.0, 1e-4, 1e-3, 1e-2, 0.1, 1.0}) {
            pos += random.single(-speed, speed);
            PanRig::Block block;
            withWideVectors([&] { block = wide.process(pos, spread); });
            ASSERT_EQ(block, plain.process(pos, spread)) << "trial " << trial;
        }
    }
}

TEST(Pan, ClosedPathWrapsTheShortWay) {
    PanRig rig({row(8), true, PanLaw::Power});
    rig.process(0.999F, 2);
    const auto block = rig.process(0.001F, 2);
    for (int i = 0; i < 64; ++i)
        EXPECT_GT(PanRig::gain(block, 0, i), 0.999);
}

TEST(Pan, AsksOnlyForChannelsThatSound) {
    EXPECT_EQ(PanRig({row(1024), false, PanLaw::Power}).process(0.3F, 4).size(), 4U);
    EXPECT_EQ(PanRig({row(1024), false, PanLaw::Power}).process(0.F, 2).size(), 1U);
}

} // namespace
} // namespace orbita::test
