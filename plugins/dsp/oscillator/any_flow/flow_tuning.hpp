#pragma once

#include "dsp/flows/step_size.hpp"
#include "dsp/oscillator/any_flow/cycle_marker.hpp"
#include "dsp/program/program.hpp"

namespace orbita {

using Coordinates = std::array<double, kMaxCoordinates>;
using ParameterValues = std::array<float, kMaxProgramParameters>;

// What a flow is tuned for, beside its program. Those that it does not have are 0.
struct FlowValues {
    std::array<float, kMaxCoordinates> start{};
    ParameterValues parameters{};

    bool operator==(const FlowValues& other) const {
        return start == other.start && parameters == other.parameters;
    }
};

struct FlowPoint {
    Coordinates state{};
    double time = 0;
};

// What it takes to play a flow in tune and at a steady level, at one set of values.
struct FlowTuning {
    // One that rests can still be struck or pushed. The last two are not played.
    enum Verdict { kCycles, kRests, kHasNoCycle, kRunsAway };
    static constexpr int kNumStarts = 4;

    Verdict verdict = kHasNoCycle;
    // The coordinate that is heard, and its level and its peak about that level's mean.
    int axis = 0;
    CycleMarker::Level level{0, 1};
    double peak = 1;
    // The amplitude of the line at the note.
    double line = 0;
    CycleMark mark;
    // Of the coordinate that has the marks.
    CycleMarker::Level markLevel{0, 1};
    // In the flow's time, as the mean of so many cycles.
    double period = 1;
    double numCycles = 1;
    // The shortest step, in cycles. It tells how far up the spectrum reaches.
    double finestDetail = 0;
    double tolerance = kTolerance;
    // Points to start from, and how far each coordinate swings.
    std::array<FlowPoint, kNumStarts> starts{};
    Coordinates ranges{};
};

} // namespace orbita
