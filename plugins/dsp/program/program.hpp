#pragma once

#include <array>
#include <cstdint>

namespace orbita {

constexpr int kMaxCoordinates = 12;
constexpr int kMaxProgramParameters = 32;
constexpr int kMaxConstants = 200;
constexpr int kMaxOperations = 200;
constexpr int kMaxRegisters =
    kMaxCoordinates + 1 + kMaxProgramParameters + kMaxConstants + kMaxOperations;
// The most floats that a program takes.
constexpr int kMaxProgramFloats = 5 + 3 * (kMaxConstants + kMaxOperations) + kMaxCoordinates;

// The numbers are stored in SynthDefs. Those from kNegate on take one operand.
enum class OpCode : std::uint8_t {
    kAdd,
    kSubtract,
    kMultiply,
    kDivide,
    kPower,
    kMin,
    kMax,
    kNegate,
    kSin,
    kCos,
    kTan,
    kTanh,
    kAtan,
    kExp,
    kLog,
    kSqrt,
    kAbs,
    kSign,
    kFloor
};

// An operation of one operand has b equal to a.
struct Operation {
    OpCode code;
    std::uint16_t a;
    std::uint16_t b;
};

// The equations of a typed system, as sclang's OrbitaProgram sends them. Its registers are the
// coordinates, the time, the parameters, the constants and the result of each operation, in that
// order. An operation reads only earlier ones.
struct Program {
    enum Kind { kFlow, kMap };

    // Reads and checks the program at the head of `count` floats, which may come from anywhere.
    // Returns null, or else why it is refused, and the program then has no coordinates.
    const char* read(const float* floats, int count, Kind kind);

    // How many floats it was read from.
    int numFloats() const { return 5 + 3 * (numConstants + numOperations) + numCoordinates; }

    int timeRegister() const { return numCoordinates; }
    int firstParameter() const { return numCoordinates + 1; }
    int firstConstant() const { return firstParameter() + numParameters; }
    int firstOperation() const { return firstConstant() + numConstants; }
    int numRegisters() const { return firstOperation() + numOperations; }

    bool usesTime() const;

    int numCoordinates = 0;
    int numParameters = 0;
    int numConstants = 0;
    int numOperations = 0;
    std::array<double, kMaxConstants> constants{};
    std::array<Operation, kMaxOperations> operations{};
    // The registers that hold a flow's derivatives, or a map's next point.
    std::array<std::uint16_t, kMaxCoordinates> results{};
};

} // namespace orbita
