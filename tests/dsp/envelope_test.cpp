#include "dsp/envelope/duration.hpp"
#include "dsp/envelope/series_table.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace orbita::test {
namespace {

constexpr double kPi = 3.141592653589793;

// The shapes as the help of Env defines them, for positive levels.
double envShape(const Way& way, double t) {
    const double a = way.from;
    const double b = way.to;
    const auto blend = [t](double from, double to) { return from + t * (to - from); };
    switch (way.shape) {
    case Shape::Step:
        return b;
    case Shape::Hold:
        return a;
    case Shape::Exponential:
        return a * std::pow(b / a, t);
    case Shape::Sine:
        return a + (b - a) * (1 - std::cos(kPi * t)) / 2;
    case Shape::Welch:
        return a < b ? a + (b - a) * std::sin(kPi / 2 * t) : b + (a - b) * std::cos(kPi / 2 * t);
    case Shape::Curve:
        return a + (b - a) * (1 - std::exp(way.curvature * t)) / (1 - std::exp(way.curvature));
    case Shape::Squared:
        return std::pow(blend(std::sqrt(a), std::sqrt(b)), 2);
    case Shape::Cubed:
        return std::pow(blend(std::cbrt(a), std::cbrt(b)), 3);
    case Shape::Linear:
        break;
    }
    return blend(a, b);
}

TEST(Shape, EveryShapeIsThatOfEnv) {
    Random random(1);
    for (int trial = 0; trial < 450; ++trial) {
        const Way way{random.between(0.01, 2), random.between(0.01, 2),
                      static_cast<Shape>(trial % 9), random.between(-12, 12)};
        std::array<float, 512> out{};
        way.render(0, 1.0 / 512, out.data(), 512);
        for (int i = 0; i < 512; ++i)
            ASSERT_NEAR(out.at(i), envShape(way, i / 512.0), 1e-6) << "shape " << trial % 9;
    }
}

TEST(Shape, NeverLeavesItsLevelsWhateverTheirSigns) {
    Random random(2);
    for (int trial = 0; trial < 9000; ++trial) {
        const Way way{static_cast<double>(random.below(5) - 2), random.single(-2, 2),
                      static_cast<Shape>(trial % 9), random.between(-1, 1) * 1e4};
        const float value = way.at(random.between(0, 1));
        ASSERT_GE(value, std::min(way.from, way.to));
        ASSERT_LE(value, std::max(way.from, way.to));
    }
}

TEST(Envelope, BreakPointsDoNotDriftOverAnHour) {
    constexpr double kRate = 44100;
    constexpr double kSeconds = 0.0123457;
    Envelope envelope(kRate);
    int blockStart = 0;
    double segments = 0;
    double worst = 0;
    const auto source = [&](int sample) {
        worst = std::max(worst, std::abs(blockStart + sample - segments * kSeconds * kRate));
        segments += 1;
        return std::optional(Segment{{0, 1, Shape::Hold, 0}, kSeconds});
    };
    envelope.start(0, 0, source);
    std::array<float, 512> block{};
    for (; blockStart < 3600 * kRate; blockStart += 512)
        envelope.render({0, 512}, block.data(), source);
    EXPECT_NEAR(segments, 3600 / kSeconds, 2);
    EXPECT_LT(worst, 1);
}

TEST(Envelope, SegmentsOfNoTimeTakeBoundedWork) {
    Envelope envelope(48000);
    int segments = 0;
    const auto source = [&](int) {
        ++segments;
        return std::optional(Segment{{0.25, 0.5, Shape::Linear, 0}, 0});
    };
    envelope.start(0, 0, source);
    std::array<float, 64> block{};
    envelope.render({0, 64}, block.data(), source);
    EXPECT_LE(segments, 64 * 8);
    EXPECT_EQ(block.back(), 0.5F);
}

TEST(Envelope, HoldsTheLastLevelAfterTheEnd) {
    Envelope envelope(4);
    int left = 1;
    const auto source = [&](int) -> std::optional<Segment> {
        if (left-- < 1)
            return std::nullopt;
        return Segment{{0, 1, Shape::Linear, 0}, 1};
    };
    envelope.start(0, 0, source);
    std::array<float, 6> block{};
    envelope.render({0, 6}, block.data(), source);
    EXPECT_EQ(block, (std::array<float, 6>{0, 0.25F, 0.5F, 0.75F, 1, 1}));
    EXPECT_TRUE(envelope.hasEnded());
}

TEST(Envelope, GoesOnFromWhereItIsAtANewPace) {
    Envelope envelope(8);
    const auto source = [](int) { return std::optional(Segment{{0, 1, Shape::Linear, 0}, 1}); };
    envelope.start(0, 0, source);
    std::array<float, 6> block{};
    envelope.render({0, 2}, block.data(), source);
    envelope.setPace(2);
    envelope.render({2, 4}, block.data(), source);
    EXPECT_EQ(block, (std::array<float, 6>{0, 0.125F, 0.25F, 0.5F, 0.75F, 0}));
}

TEST(Duration, SinglePrecisionTimesAreReadAsTheyWereMeant) {
    EXPECT_EQ(intendedSeconds(0.1F, 48000), 0.1);
    EXPECT_EQ(intendedSeconds(1.F / 3, 48000), 1.0 / 3);
    EXPECT_EQ(intendedSeconds(0.012345F, 44100), 0.012345);
}

TEST(SeriesTable, ReadsVersionOneAndNothingElse) {
    std::vector<float> floats{1, 0.25F, 0.75F, 2, 0.5F, 5, -4};
    const Segment segment = SeriesTable(floats.data(), 7).segment(0);
    EXPECT_EQ(segment.way.from, 0.25);
    EXPECT_EQ(segment.way.to, 0.75);
    EXPECT_EQ(segment.seconds, 2.5);
    EXPECT_EQ(segment.way.shape, Shape::Curve);
    EXPECT_EQ(segment.way.curvature, -4);
    EXPECT_FALSE(SeriesTable(floats.data(), 6).isValid());
    EXPECT_FALSE(SeriesTable(nullptr, 7).isValid());
    floats[0] = 2;
    EXPECT_FALSE(SeriesTable(floats.data(), 7).isValid());
}

} // namespace
} // namespace orbita::test
