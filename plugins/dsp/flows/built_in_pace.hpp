#pragma once

#include "dsp/flows/catalogue.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {

// Gives a Stepper the steps of a built-in flow, whose size and longest step are in the catalogue.
class BuiltInPace {
public:
    using System = Flow;
    using State = FlowState;
    using Parameters = FlowParameters;
    using Series = Taylor;

    BuiltInPace() = default;
    BuiltInPace(const Flow& flow, const State& start)
        : farthest_(kFarthest * std::max(flow.size, sizeOf(start))) {}

    static int numCoordinates(const Flow&) { return 3; }
    static int effort() { return 1; }
    static bool areSame(const Flow&, const Parameters& a, const Parameters& b) { return a == b; }

    static void settle(const Flow& flow, Taylor& taylor, const Parameters& parameters) {
        if (flow.settle == nullptr)
            return;
        const State state = flow.settle({taylor[0][0], taylor[1][0], taylor[2][0]}, parameters);
        for (int i = 0; i < 3; ++i)
            taylor[i][0] = state[i];
    }

    StepSize expand(const Flow& flow, Taylor& taylor, const Parameters& parameters, double) const {
        flow.expand(taylor, parameters);
        const double lastTerm = lastTermOf(taylor);
        // In this order, a length that is no number stays one.
        const double length =
            std::min(lastRoot(kTolerance * flow.size / (lastTerm + 1e-30)), flow.longestStep);
        const bool isNear = sizeOf({taylor[0][0], taylor[1][0], taylor[2][0]}) < farthest_;
        return {flow.limit != nullptr ? flow.limit(taylor, parameters, length) : length,
                flow.longestStep, !(isNear && length > kHopelessStep * flow.longestStep)};
    }

private:
    // As a multiple of the flow's size, or of the start's if that is larger.
    static constexpr double kFarthest = 500;

    static double sizeOf(const State& state) {
        return std::abs(state[0]) + std::abs(state[1]) + std::abs(state[2]);
    }

    double farthest_ = 0;
};

} // namespace orbita
