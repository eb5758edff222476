#include "dsp/control/glide.hpp"
#include "dsp/control/limiter.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <array>
#include <vector>

namespace orbita::test {
namespace {

constexpr double kPi = 3.141592653589793;

TEST(Glide, IsHalfACosineAndLandsExactly) {
    Glide glide(100, 2);
    for (int i = 0; i < 50; ++i)
        ASSERT_NEAR(glide.next(4, 0.5F, 0), 3 - std::cos(kPi * i / 50), 1e-6) << i;
    glide.next(4, 0.5F, 0);
    EXPECT_EQ(glide.next(4, 0.5F, 0), 4);
}

TEST(Glide, GoesTheShortWayRoundACircle) {
    Glide glide(100, 170);
    for (int i = 0; i < 50; ++i)
        ASSERT_NEAR(glide.next(-170, 0.5F, 360), -180 - 10 * std::cos(kPi * i / 50), 1e-4) << i;
}

TEST(Blend, KeepsToItsSideOfTheCircle) {
    Blend blend;
    for (int to = 100; to < 300; ++to)
        ASSERT_NEAR(blend.next(0, static_cast<float>(std::remainder(to, 360)), 0.5F, 360), to / 2.0,
                    1e-4);
}

using Pair = std::array<std::vector<float>, 2>;

// In blocks of seeded sizes.
Pair limit(Pair sound, float level, float ceiling) {
    Arena sizing;
    const Limiter sized(sizing, 2, 48000);
    std::vector<std::byte> memory(sizing.size());
    Arena arena(memory.data());
    Limiter limiter(arena, 2, 48000);
    Random random(1);
    const int size = static_cast<int>(sound[0].size());
    for (int done = 0; done < size;) {
        const int count = std::min(1 + random.below(200), size - done);
        limiter.process(Input{&level, false}, ceiling, count,
                        [&](int channel, auto&& change) { change(&sound[channel][done]); });
        done += count;
    }
    return sound;
}

Pair noise(double loudest) {
    Random random(2);
    Pair sound;
    for (int i = 0; i < 48000; ++i) {
        sound[0].push_back(random.single(-1, 1) *
                           (i % 9000 < 700 ? static_cast<float>(loudest) : 0.1F));
        sound[1].push_back(sound[0].back() / 4);
    }
    return sound;
}

TEST(Limiter, OnlyDelaysWhatIsBelowItsCeiling) {
    const Pair in = noise(0.9);
    const Pair out = limit(in, 1, 1);
    for (size_t i = 96; i < in[0].size(); ++i)
        ASSERT_EQ(out[0][i], in[0][i - 96]) << i;
}

// A sample that was clipped, and not turned down in time, would upset the ratio.
TEST(Limiter, KeepsTheCeilingAndTheChannelsRatio) {
    const Pair out = limit(noise(30), 1, 0.5F);
    EXPECT_NEAR(*std::max_element(out[0].begin(), out[0].end()), 0.5, 1e-3);
    for (size_t i = 0; i < out[0].size(); ++i) {
        ASSERT_LE(std::abs(out[0][i]), 0.5F) << i;
        ASSERT_NEAR(out[0][i], 4 * out[1][i], 1e-5) << i;
    }
}

} // namespace
} // namespace orbita::test
