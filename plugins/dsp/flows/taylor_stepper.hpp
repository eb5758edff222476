#pragma once

#include "dsp/flows/built_in_pace.hpp"
#include "dsp/flows/typed_pace.hpp"

#include <algorithm>

namespace orbita {

// Follows a flow in steps of its Taylor series, each as long as its accuracy allows. A step is a
// polynomial, so any moment within it can be read, and it can be left early. The Pace finds the
// series and how far it holds, for a built-in flow or for a typed one.
//
// A step also ends where a cycle does. The steps of a periodic orbit thus repeat with it, and what
// error they have is harmonic.
template <typename Pace>
class Stepper {
public:
    using System = typename Pace::System;
    using State = typename Pace::State;
    using Parameters = typename Pace::Parameters;
    using Series = typename Pace::Series;

    // The flow has to outlive it.
    Stepper(const System& flow, const Parameters& parameters, const State& start)
        : flow_(&flow), parameters_(parameters), axis_(flow.outputAxis) {
        place(start);
        Pace::settle(flow, taylor_, parameters);
        pace_ = Pace(flow, this->start());
        begin(0);
    }

    const System& flow() const { return *flow_; }
    void attach(const System& flow) { flow_ = &flow; }
    int numCoordinates() const { return Pace::numCoordinates(*flow_); }
    const Parameters& parameters() const { return parameters_; }
    bool has(const Parameters& others) const { return Pace::areSame(*flow_, others, parameters_); }
    const Pace& pace() const { return pace_; }
    const Series& taylor() const { return taylor_; }
    double length() const { return length_; }
    bool endsCycle() const { return endsCycle_; }

    // From the next step on, a cycle ends at each peak of this coordinate. It may be kNoAxis.
    void endCyclesAtPeaksOf(int axis) { axis_ = axis; }

    State start() const {
        State state{};
        for (int i = 0; i < numCoordinates(); ++i)
            state[i] = taylor_[i][0];
        return state;
    }

    State at(double time) const {
        State state{};
        for (int i = 0; i < numCoordinates(); ++i)
            state[i] = evaluate(taylor_[i], time);
        return state;
    }

    // Whether it has run away, or is too fast or too stiff to follow. The step is then of no use.
    bool isLost() const { return isLost_; }

    // The next step, from the end of this one.
    void step() {
        for (int i = 0; i < numCoordinates(); ++i)
            taylor_[i][0] = evaluate(taylor_[i], length_);
        goOn(length_, false);
    }

    // Leaves this step at `time`, and begins the next from `state`.
    void leave(double time, const State& state, const Parameters& parameters) {
        const bool hasChanged = !has(parameters);
        if (hasChanged)
            parameters_ = parameters;
        place(state);
        goOn(time, hasChanged);
    }

private:
    void goOn(double time, bool hasChanged) {
        const bool cycleEnds = endsCycle_ && time >= length_;
        if (cycleEnds || hasChanged)
            Pace::settle(*flow_, taylor_, parameters_);
        timeInCycle_ = cycleEnds ? 0 : timeInCycle_ + time;
        hasRisen_ = hasRisen_ && !cycleEnds;
        begin(time);
    }

    void place(const State& state) {
        for (int i = 0; i < numCoordinates(); ++i)
            taylor_[i][0] = state[i];
    }

    void begin(double timeInLastStep) {
        const StepSize size = pace_.expand(*flow_, taylor_, parameters_, timeInLastStep);
        length_ = size.length;
        isLost_ = size.isLost;
        endsCycle_ = false;
        if (axis_ != kNoAxis)
            stopAtPeak(taylor_[axis_], size.longest);
        length_ = std::max(kShortestStep * size.longest, length_);
    }

    void stopAtPeak(const Polynomial& output, double longest) {
        // Just after a peak, rounding may leave the slope above zero, which is no rise.
        hasRisen_ = hasRisen_ || (output[1] > 0 && timeInCycle_ > kPeakWidth * longest);
        if (!hasRisen_)
            return;
        const Polynomial slope = derivative(output);
        endsCycle_ = evaluate(slope, length_) < 0;
        if (endsCycle_)
            length_ = output[1] > 0 ? crossingTime(slope, 0, length_) : 0;
    }

    const System* flow_;
    Parameters parameters_;
    Series taylor_{};
    Pace pace_;
    double length_ = 0;
    double timeInCycle_ = 0;
    int axis_;
    bool hasRisen_ = false;
    bool endsCycle_ = false;
    bool isLost_ = false;
};

using TaylorStepper = Stepper<BuiltInPace>;
using TypedStepper = Stepper<TypedPace>;

} // namespace orbita
