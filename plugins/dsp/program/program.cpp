#include "dsp/program/program.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

constexpr float kVersion = 1;
enum { kNumCoordinates = 1, kNumParameters, kNumConstants, kNumOperations, kHeader };

bool isWhole(float value, int lowest, int highest) {
    return value >= static_cast<float>(lowest) && value <= static_cast<float>(highest) &&
           value == std::floor(value);
}

const char* readHeader(Program& program, const float* floats, int count) {
    if (floats == nullptr || count < kHeader)
        return "it is cut short";
    if (floats[0] != kVersion)
        return "it is of a version that this plugin does not know, so update the plugin";
    if (!isWhole(floats[kNumCoordinates], 1, kMaxCoordinates))
        return "it does not have 1 to 12 coordinates";
    if (!isWhole(floats[kNumParameters], 0, kMaxProgramParameters))
        return "it does not have 0 to 32 parameters";
    if (!isWhole(floats[kNumConstants], 0, kMaxConstants))
        return "it does not have 0 to 200 constants";
    if (!isWhole(floats[kNumOperations], 0, kMaxOperations))
        return "it does not have 0 to 200 operations";
    program.numCoordinates = static_cast<int>(floats[kNumCoordinates]);
    program.numParameters = static_cast<int>(floats[kNumParameters]);
    program.numConstants = static_cast<int>(floats[kNumConstants]);
    program.numOperations = static_cast<int>(floats[kNumOperations]);
    return count < program.numFloats() ? "it is cut short" : nullptr;
}

const char* readBody(Program& program, const float* next) {
    for (int i = 0; i < program.numConstants; ++i, next += 3) {
        program.constants[i] = next[0] + (static_cast<double>(next[1]) + next[2]);
        if (!std::isfinite(program.constants[i]))
            return "a constant is not a finite number";
    }
    for (int i = 0; i < program.numOperations; ++i, next += 3) {
        const int last = program.firstOperation() + i - 1;
        if (!isWhole(next[0], 0, static_cast<int>(OpCode::kFloor)))
            return "an operation is unknown";
        if (!isWhole(next[1], 0, last) || !isWhole(next[2], 0, last))
            return "an operation reads a register that does not come before it";
        const auto code = static_cast<OpCode>(static_cast<int>(next[0]));
        if (code >= OpCode::kNegate && next[1] != next[2])
            return "an operation of one operand has two";
        program.operations[i] = {code, static_cast<std::uint16_t>(next[1]),
                                 static_cast<std::uint16_t>(next[2])};
    }
    for (int i = 0; i < program.numCoordinates; ++i) {
        if (!isWhole(next[i], 0, program.numRegisters() - 1))
            return "a result is in a register that does not exist";
        program.results[i] = static_cast<std::uint16_t>(next[i]);
    }
    return nullptr;
}

} // namespace

const char* Program::read(const float* floats, int count, Kind kind) {
    *this = {};
    const char* refusal = readHeader(*this, floats, count);
    if (refusal == nullptr)
        refusal = readBody(*this, floats + kHeader);
    if (refusal == nullptr && kind == kMap && usesTime())
        refusal = "a map has no time t";
    if (refusal != nullptr)
        *this = {};
    return refusal;
}

bool Program::usesTime() const {
    const int time = timeRegister();
    const auto readsTime = [=](const Operation& each) { return each.a == time || each.b == time; };
    return std::any_of(operations.begin(), operations.begin() + numOperations, readsTime) ||
           std::count(results.begin(), results.begin() + numCoordinates, time) > 0;
}

} // namespace orbita
