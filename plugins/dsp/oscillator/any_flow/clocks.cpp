#include "dsp/oscillator/any_flow/clocks.hpp"

#include <algorithm>

namespace orbita {
namespace {

constexpr int kMostAdded = 2;

// What a register depends on.
enum Source : std::uint8_t { kOrbit = 1, kClock = 2, kBareTime = 4 };
using Sources = std::array<std::uint8_t, kMaxRegisters>;

bool isSine(OpCode code) { return code == OpCode::kSin || code == OpCode::kCos; }

Sources sourcesOf(const Program& program, const std::array<bool, kMaxCoordinates>& isClock) {
    Sources sources{};
    for (int i = 0; i < program.numCoordinates; ++i)
        sources[i] = isClock[i] ? kClock : kOrbit;
    sources[program.timeRegister()] = kClock | kBareTime;
    for (int i = 0; i < program.numOperations; ++i) {
        const Operation operation = program.operations[i];
        const int both = sources[operation.a] | sources[operation.b];
        sources[program.firstOperation() + i] =
            static_cast<std::uint8_t>(isSine(operation.code) ? both & ~kBareTime : both);
    }
    return sources;
}

// All registers but the coordinates move up by one.
void addCoordinate(Program& program, int slope) {
    const int added = program.numCoordinates++;
    const auto move = [added](std::uint16_t& index) {
        if (index >= added)
            ++index;
    };
    program.results[added] = static_cast<std::uint16_t>(slope);
    for (int i = 0; i <= added; ++i)
        move(program.results[i]);
    for (int i = 0; i < program.numOperations; ++i) {
        move(program.operations[i].a);
        move(program.operations[i].b);
    }
}

} // namespace

ClockedProgram::ClockedProgram(const Program& given)
    : program(given), numGiven(given.numCoordinates) {
    Sources sources = sourcesOf(given, isClock);
    for (int i = 0; i < numGiven; ++i) {
        isClock[i] = sources[given.results[i]] == 0;
        ages = ages || (sources[given.results[i]] & kBareTime) != 0;
    }
    sources = sourcesOf(given, isClock);
    const int most = std::min(numGiven + kMostAdded, kMaxCoordinates);
    for (int i = 0; i < given.numOperations && program.numCoordinates < most; ++i) {
        if (isSine(given.operations[i].code) && sources[given.firstOperation() + i] == kClock) {
            isClock[program.numCoordinates] = true;
            addCoordinate(program, program.firstOperation() + i);
        }
    }
}

} // namespace orbita
