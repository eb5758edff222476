#pragma once

#include "dsp/flows/taylor.hpp"
#include "dsp/program/program.hpp"

namespace orbita {

// Whether an operation has a corner or a jump.
inline bool switches(OpCode code) {
    return code == OpCode::kMin || code == OpCode::kMax || code >= OpCode::kAbs;
}

// A flow's program, rearranged so that its Taylor series takes few operations. What stays the same
// within a step is a scalar, which is worked out once. What moves is a row of terms, and stages
// fill in the rows one order at a time. Sums and factors are gathered into as few stages as can be.
struct SeriesPlan {
    // A row is named by the place of its first term.
    using Row = std::uint16_t;
    using Scalar = std::uint16_t;

    static constexpr int kRowSize = kTaylorOrder + 1;
    // An operation of the program leads to at most three stages, three rows and five operations on
    // scalars, if the stage that its result may need is counted with it.
    static constexpr int kMaxStages = 3 * kMaxOperations;
    static constexpr int kMaxScalarOperations = 5 * kMaxOperations;
    // The coordinates come first, and then the time.
    static constexpr int kMaxRows = kMaxCoordinates + 1 + 3 * kMaxOperations;
    // These are followed by the parameters, the constants and the results of scalarOperations.
    enum : Scalar { kZero, kOne, kMinusOne, kFirstParameter };
    static constexpr int kMaxScalars =
        kFirstParameter + kMaxProgramParameters + kMaxConstants + kMaxScalarOperations;

    // factor * a * b + scales[0] * rows[0] + scales[1] * rows[1] + offset. A part that is missing
    // has the scalar kZero.
    struct Sum {
        Scalar factor = kZero;
        Row a = 0;
        Row b = 0;
        std::array<Scalar, 2> scales{};
        std::array<Row, 2> rows{};
        Scalar offset = kZero;
    };

    // kAdd gives the sum. The others work on its rows a and b, and some have a second row for their
    // own use. kSin leaves the cosine there. kPower has its exponent in the offset. kMin and kMax
    // give rows[0] if a is above 0, and else rows[1].
    struct Stage {
        OpCode code;
        Row out;
        Sum sum;
    };

    explicit SeriesPlan(const Program& program);

    static Row rowOf(int index) { return static_cast<Row>(index * kRowSize); }

    int numCoordinates;
    int numParameters;
    int numConstants;
    bool usesTime;
    bool hasSwitches = false;
    int numScalarOperations = 0;
    int numStages = 0;
    std::array<Sum, kMaxCoordinates> derivatives{};
    std::array<double, kMaxConstants> constants;
    std::array<Operation, kMaxScalarOperations> scalarOperations{};
    std::array<Stage, kMaxStages> stages{};
};

} // namespace orbita
