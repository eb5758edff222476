#pragma once

#include "dsp/flows/slide.hpp"
#include "dsp/flows/typed_flow.hpp"

#include <algorithm>

namespace orbita {

// Gives a Stepper the steps of a typed flow, of which nothing is known beforehand. The last terms
// of each coordinate are held to a small part of how far that coordinate moves in the step. So the
// units of each, its distance from 0 and the unit of time are of no account.
class TypedPace {
public:
    using System = TypedFlow;
    using State = TypedState;
    using Parameters = TypedParameters;
    using Series = TypedTaylor;

    TypedPace() = default;
    TypedPace(const TypedFlow& flow, const State& start);

    static int numCoordinates(const TypedFlow& flow) { return flow.numCoordinates; }
    static void settle(const TypedFlow&, Series&, const Parameters&) {}

    static bool areSame(const TypedFlow& flow, const Parameters& a, const Parameters& b) {
        return std::equal(a.begin(), a.begin() + flow.numParameters, b.begin());
    }

    // The time t at the start of the step.
    double time() const { return time_; }

    // How far the first series seemed to hold.
    double reachAtStart() const { return reachAtStart_; }

    // What this step has cost, in plain steps.
    int effort() const { return slide_.stage() >= 0 ? Slide::kEffort : 1; }

    // The mean length that accuracy has allowed the last few dozen steps.
    double usualStep() const { return usual_; }

    // Fills in the series from its constant terms. `elapsed` is the time since the last one's.
    StepSize expand(const TypedFlow& flow, Series& taylor, const Parameters& parameters,
                    double elapsed);

private:
    void advanceClock(double elapsed);
    bool findReach(const TypedFlow& flow, const ProgramSeries& series, double elapsed);
    double stopAtSwitch(const TypedFlow& flow, ProgramSeries& series);

    double time_ = 0;
    // What rounding has taken from the time.
    double timeError_ = 0;
    double farthest_ = 0;
    // How far the series holds, if nothing switches. It is 0 before the first step.
    double reach_ = 0;
    double reachAtStart_ = 0;
    double usual_ = 0;
    double longestUsual_ = 0;
    // As a part of the reach. It grows while switches follow closely on each other.
    double shortest_ = kShortestStep;
    // The stage whose switch ended the last step, or -1.
    int lastSwitch_ = -1;
    Slide slide_;
};

} // namespace orbita
