#pragma once

#include "dsp/flows/catalogue.hpp"

namespace orbita {

// Follows a flow in steps of its Taylor series, each as long as its accuracy allows. A step is a
// polynomial, so any moment within it can be read, and it can be left early.
//
// A step also ends where a cycle does. The steps of a periodic orbit thus repeat with it, and what
// error they have is harmonic.
class TaylorStepper {
public:
    TaylorStepper(const Flow& flow, const FlowParameters& parameters, const FlowState& start);

    const Flow& flow() const { return *flow_; }
    void attach(const Flow& flow) { flow_ = &flow; }
    const FlowParameters& parameters() const { return parameters_; }
    const Taylor& taylor() const { return taylor_; }
    double length() const { return length_; }
    bool endsCycle() const { return endsCycle_; }

    FlowState start() const { return {taylor_[0][0], taylor_[1][0], taylor_[2][0]}; }

    FlowState at(double time) const {
        return {evaluate(taylor_[0], time), evaluate(taylor_[1], time), evaluate(taylor_[2], time)};
    }

    // Whether it has run away, or is too fast or too stiff to follow. The step is then of no use.
    bool isLost() const { return isLost_; }

    // The next step, from the end of this one.
    void step() { leave(length_, at(length_), parameters_); }

    // Leaves this step at `time`, and begins the next from `state`.
    void leave(double time, FlowState state, const FlowParameters& parameters);

private:
    void begin(const FlowState& state);
    double accurateLength() const;

    const Flow* flow_;
    FlowParameters parameters_;
    Taylor taylor_{};
    double farthest_;
    double length_ = 0;
    double timeInCycle_ = 0;
    bool hasRisen_ = false;
    bool endsCycle_ = false;
    bool isLost_ = false;
};

} // namespace orbita
