#include "dsp/parameter.hpp"

#include <gtest/gtest.h>

#include <limits>

namespace orbita::test {
namespace {

using Block = std::array<float, 4>;
constexpr float kNaN = std::numeric_limits<float>::quiet_NaN();
constexpr float kInfinity = std::numeric_limits<float>::infinity();

template <typename Reader>
Block read(Reader& reader, Block input, bool isAudio) {
    Block out{};
    reader.beginBlock({input.data(), isAudio}, 4);
    reader.fill({0, 4}, out.data());
    return out;
}

TEST(Parameter, StartsOnItsValueAndThenRamps) {
    Parameter parameter(0);
    EXPECT_EQ(read(parameter, {4}, false), (Block{4, 4, 4, 4}));
    EXPECT_EQ(read(parameter, {8}, false), (Block{4, 5, 6, 7}));
}

TEST(Parameter, ClampsSaneValuesAndHoldsThroughInsaneOnes) {
    Parameter parameter(0.5F, 0, 1);
    EXPECT_EQ(read(parameter, {kNaN, 7, -kInfinity, -7}, true), (Block{0.5F, 1, 1, 0}));
    EXPECT_EQ(read(parameter, {1e30F}, false), (Block{0, 0, 0, 0}));
}

TEST(Sound, SilencesInsaneSamples) {
    Sound sound;
    EXPECT_EQ(read(sound, {1, kNaN, kInfinity, -1e30F}, true), (Block{1, 0, 0, 0}));
}

} // namespace
} // namespace orbita::test
