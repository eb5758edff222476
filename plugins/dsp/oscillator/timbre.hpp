#pragma once

#include "dsp/flows/catalogue.hpp"
#include "dsp/lanes.hpp"

#include <algorithm>

namespace orbita {

// What depends on how fast an orbit runs through each of its parts.
struct Pace {
    // Cycles for each unit of time.
    float rate;
    // Of the voice.
    float mean;
};

// What it takes to play a flow in tune and at a steady level, at one value of its parameter.
struct Tuning {
    float parameter;
    // The sound is (voice - mean) * gain.
    float gain;
    // The shortest step that the orbit needs, in cycles. It tells how far up the spectrum reaches.
    float finestDetail;
    // As the system runs, and as its Hurry makes it run.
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

// By how much of its speed a locked orbit runs faster at a value of its voice. Lorenz's lingers in
// its deep troughs, which makes some cycles half as long again as others. The lock would learn of
// that a cycle too late.
template <typename Real>
struct Hurry {
    Real amount;
    Real perLevel;

    Real at(Real voice) const {
        const Real depth = atLeast(1.F - voice * perLevel, Real{});
        return amount * depth * depth;
    }
};

// A flow as an oscillator. Timbres have the numbers of their flows.
struct Timbre {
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

    Hurry<float> hurryAt(float parameter) const {
        return number == kLorenz ? Hurry<float>{1 + parameter / 14, 1 / (parameter - 1)}
                                 : Hurry<float>{};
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

constexpr int kNumTimbres = 5;

// Takes a number below kNumTimbres.
const Timbre& timbreOf(int number);

} // namespace orbita
