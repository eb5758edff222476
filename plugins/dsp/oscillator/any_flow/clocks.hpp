#pragma once

#include "dsp/program/program.hpp"

namespace orbita {

// A flow's program, with what is known of the forces that move it in time.
//
// A forced flow has its strongest line at the frequency of the force, however irregular its own
// swings are. So each sine of the time gets a coordinate that integrates it, while there is room.
// Those coordinates are not heard, but their peaks can mark the cycles.
struct ClockedProgram {
    explicit ClockedProgram(const Program& given);

    Program program;
    // The coordinates from here on have been added.
    int numGiven;
    // Those that only count the time, as z does where z' is a constant, and the added ones.
    std::array<bool, kMaxCoordinates> isClock{};
    // Whether it matters when the flow starts, as the time enters it other than through a sine.
    bool ages = false;
};

} // namespace orbita
