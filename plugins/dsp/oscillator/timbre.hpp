#pragma once

#include "dsp/flows/catalogue.hpp"

namespace orbita {

// What it takes to play a flow in tune and at a steady level, at one value of its parameter.
struct Tuning {
    float parameter;
    // Cycles for each unit of the system's time.
    float rate;
    // The sound is (voice - mean) * gain.
    float mean;
    float gain;
    // The shortest step that the orbit needs, in cycles. It tells how far up the spectrum reaches.
    float finestDetail;
};

// One measurement by plugins/tools/calibrate.cpp.
struct Calibration {
    static constexpr int kStarts = 3;

    Tuning tuning;
    // Points of the attractor at which a cycle begins.
    std::array<std::array<float, 3>, kStarts> starts;
};

// A flow as an oscillator. Timbres have the numbers of their flows.
struct Timbre {
    FlowNumber number;
    // The range of the parameter.
    float lowest;
    float highest;
    // Below this the system rings down, as only Lorenz's does.
    float lowestSustained;
    // How many cycles it takes to remove an offset.
    double offsetCycles;
    // Scales a state from the attractor at one parameter to about that at another.
    FlowState (*carry)(FlowState, double from, double to);

    const Flow& flow() const { return *findFlow(number); }
    FlowParameters parametersAt(double parameter) const;
    Tuning tuningAt(float parameter) const;

    // A point at which a cycle begins. `choice` from 0 to 1 picks one.
    FlowState startAt(float parameter, double choice) const;

    // Whether the orbit has rung down, though at the parameter `to` it would sustain.
    bool needsStrike(const FlowState& state, float from, float to) const;
};

constexpr int kNumTimbres = 5;

// Takes a number below kNumTimbres.
const Timbre& timbreOf(int number);

} // namespace orbita
