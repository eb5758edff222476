#pragma once

#include "dsp/flows/taylor_stepper.hpp"
#include "dsp/oscillator/any_flow/flow_tuning.hpp"
#include "dsp/program/series.hpp"

#include <optional>

namespace orbita {

// A flow together with a stepper on it, which can start at any point and time.
class FlowSteps {
public:
    // About how many operations a step is worth.
    static int costOf(const Program& program) { return 16 + program.numOperations; }

    explicit FlowSteps(const Program& program) : flow_(program) {}
    FlowSteps(const FlowSteps&) = delete;
    FlowSteps& operator=(const FlowSteps&) = delete;

    void start(const FlowPoint& point, const ParameterValues& parameters,
               double tolerance = kTolerance) {
        flow_.tolerance = tolerance;
        stepper_.emplace(flow_, widen(parameters), point.state);
        stepper_->endCyclesAtPeaksOf(kNoAxis);
        stepper_->leave(flow_.usesTime ? point.time : 0, point.state, stepper_->parameters());
    }

    int numCoordinates() const { return flow_.numCoordinates; }

    // The rest take it to have started.
    bool isLost() const { return stepper_->isLost(); }
    double length() const { return stepper_->length(); }
    const Polynomial& series(int axis) const { return stepper_->taylor()[axis]; }
    FlowPoint point() const { return {stepper_->start(), stepper_->pace().time()}; }

    // How fast volumes grow about a point. The coordinates swing by about `sizes`.
    double divergenceAt(const FlowPoint& point, const Coordinates& sizes) const {
        ProgramSeries terms(flow_, stepper_->parameters().data());
        double sum = 0;
        for (int i = 0; i < numCoordinates(); ++i) {
            const double nudge = 1e-7 * sizes[i];
            for (const double side : {-1.0, 1.0}) {
                Coordinates state = point.state;
                state[i] += side * nudge;
                terms.expand(state.data(), point.time);
                sum += nudge > 0 ? side * terms.coordinate(i)[1] / (2 * nudge) : 0;
            }
        }
        return sum;
    }

    void leave(double time) { stepper_->leave(time, stepper_->at(time), stepper_->parameters()); }

    void leave(double time, const ParameterValues& parameters) {
        stepper_->leave(time, stepper_->at(time), widen(parameters));
    }

private:
    static TypedParameters widen(const ParameterValues& values) {
        TypedParameters parameters;
        std::copy(values.begin(), values.end(), parameters.begin());
        return parameters;
    }

    TypedFlow flow_;
    std::optional<TypedStepper> stepper_;
};

} // namespace orbita
