#include "equations.hpp"

#include <gtest/gtest.h>

#include <limits>
#include <string>

namespace orbita::test {
namespace {

using namespace terms;

std::string refusalOf(const std::vector<float>& floats, Program::Kind kind = Program::kFlow) {
    Program program;
    const char* refusal = program.read(floats.data(), static_cast<int>(floats.size()), kind);
    EXPECT_EQ(program.numCoordinates == 0, refusal != nullptr);
    return refusal != nullptr ? refusal : "";
}

TEST(Program, AConstantKeepsAllItsBits) { EXPECT_EQ(flowProgram({x * 0.1}).constants[0], 0.1); }

TEST(Program, SaysWhyItRefuses) {
    // The sine of 2 x. Its registers are x, t, 2, the product and the sine.
    const std::vector<float> good{1, 1, 0, 1, 2, 2, 0, 0, 2, 2, 0, 8, 3, 3, 4};
    struct Case {
        int place;
        float value;
        const char* word;
    };
    EXPECT_EQ(refusalOf(good), "");
    for (const Case each : std::vector<Case>{{0, 2, "version"},
                                             {1, 0, "coordinates"},
                                             {1, 13, "coordinates"},
                                             {2, 33, "parameters"},
                                             {3, 201, "constants"},
                                             {4, -1, "operations"},
                                             {4, 3, "short"},
                                             {6, std::numeric_limits<float>::infinity(), "finite"},
                                             {8, 19, "unknown"},
                                             {8, 1.5F, "unknown"},
                                             {9, 3, "before"},
                                             {10, 0.5F, "before"},
                                             {13, 2, "one operand"},
                                             {14, 5, "result"}}) {
        std::vector<float> floats = good;
        floats[each.place] = each.value;
        EXPECT_NE(refusalOf(floats).find(each.word), std::string::npos) << each.word;
    }
    for (auto end = good.begin(); end != good.end(); ++end)
        EXPECT_EQ(refusalOf({good.begin(), end}), "it is cut short");
}

TEST(Program, OnlyAFlowHasTime) {
    for (const Term& forced : {t, x + t}) {
        EXPECT_EQ(refusalOf(Assembler({forced}, 0).floats), "");
        EXPECT_EQ(refusalOf(Assembler({forced}, 0).floats, Program::kMap), "a map has no time t");
    }
}

} // namespace
} // namespace orbita::test
