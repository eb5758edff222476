#pragma once

#include "dsp/flows/catalogue.hpp"
#include "dsp/simd.hpp"

#include <algorithm>

namespace orbita {

// What depends on how fast an orbit runs through each of its parts.
struct Pace {
    // Cycles for each unit of time.
    float rate;
    // Of the output.
    float mean;
};

// What it takes to play a flow in tune and at a steady level, at one value of its parameter.
struct Tuning {
    float parameter;
    // The sound is (output - mean) * gain.
    float gain;
    // The shortest step that the orbit needs, in cycles. It tells how far up the spectrum reaches.
    float finestDetail;
    // As the system runs, and as its SpeedWarp makes it run.
    Pace free;
    Pace locked;
};

inline Pace between(Pace from, Pace to, float part) {
    return {from.rate + part * (to.rate - from.rate), from.mean + part * (to.mean - from.mean)};
}

// On the line between two tunings.
inline Tuning between(const Tuning& low, const Tuning& high, float parameter) {
    const float part = (parameter - low.parameter) / (high.parameter - low.parameter);
    return {parameter, low.gain + part * (high.gain - low.gain),
            low.finestDetail + part * (high.finestDetail - low.finestDetail),
            between(low.free, high.free, part), between(low.locked, high.locked, part)};
}

// One measurement by plugins/tools/calibrate.cpp.
struct Calibration {
    static constexpr int kStarts = 3;

    Tuning tuning;
    // Points of the attractor at which a cycle begins.
    std::array<std::array<float, 3>, kStarts> starts;
};

// By how much of its speed a locked orbit runs faster at a value of its output. Lorenz's lingers in
// its deep troughs, which makes some cycles half as long again as others. The lock would learn of
// that a cycle too late.
template <typename Real>
struct SpeedWarp {
    Real amount;
    Real perLevel;

    Real at(Real output) const {
        const Real depth = atLeast(1.F - output * perLevel, Real{});
        return amount * depth * depth;
    }
};

// A flow as an oscillator. Each model has the number of its flow.
struct OscillatorModel {
    FlowNumber number;
    // The range of the parameter.
    float lowest;
    float highest;
    // Below this the system rings down, as only Lorenz's does.
    float lowestSustained;
    // The part of a cycle's lateness that the next makes up, when it is locked.
    double lockGain;
    // How many cycles it takes to remove an offset.
    double offsetCycles;
    // Plain samples alias by less than -85 dB while the finest detail lasts for this many.
    double samplesInDetail;
    // Scales a state from the attractor at one parameter to about that at another.
    FlowState (*carry)(FlowState, double from, double to);

    const Flow& flow() const { return *findFlow(number); }
    FlowParameters parametersAt(double parameter) const;
    Tuning tuningAt(float parameter) const;

    SpeedWarp<float> warpAt(float parameter) const {
        return number == kLorenz ? SpeedWarp<float>{1 + parameter / 14, 1 / (parameter - 1)}
                                 : SpeedWarp<float>{};
    }

    // A point at which a cycle begins. `choice` from 0 to 1 picks one.
    FlowState startAt(float parameter, double choice) const;

    // Moves a state onto the orbit that the parameter picks, if no attractor sees to that.
    FlowState settle(const FlowState& state, float parameter) const;

    // Whether an orbit has to be settled, or perhaps struck, at the end of each cycle.
    bool needsTending(float parameter) const;

    // Whether the orbit has rung down, though at the parameter `to` it would sustain.
    bool needsStrike(const FlowState& state, float from, float to) const;
};

constexpr int kNumModels = 5;

// Takes a number below kNumModels.
const OscillatorModel& modelOf(int number);

} // namespace orbita
