#pragma once

#include "dsp/program/program.hpp"
#include "ugens/host.hpp"

#include <algorithm>

namespace orbita {

// Where a built-in system has its number, a typed one has this, and then its program.
constexpr int kTypedSystem = -1;

inline bool isTypedSystem(const Unit* unit, int index) {
    return wholeInput(unit, index, kTypedSystem, 0, 0) == kTypedSystem;
}

inline void reportRefusal(const char* ugenName, const char* refusal) {
    Print("%s: the SynthDef's equations are refused, so it is silent: %s.\n", ugenName, refusal);
}

// Reads the program whose version is input `first`. If it is refused, that is posted.
inline bool readProgram(const Unit* unit, int first, Program::Kind kind, const char* ugenName,
                        Program& program) {
    std::array<float, kMaxProgramFloats> floats{};
    const int count = std::clamp(static_cast<int>(unit->mNumInputs) - first, 0, kMaxProgramFloats);
    for (int i = 0; i < count; ++i)
        floats[i] = IN0(first + i);
    const char* refusal = program.read(floats.data(), count, kind);
    if (refusal != nullptr)
        reportRefusal(ugenName, refusal);
    return refusal == nullptr;
}

} // namespace orbita
