#include "dsp/flows/taylor_stepper.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

// As a multiple of the flow's size, or of the start's if that is larger.
constexpr double kFarthest = 500;

double sizeOf(const FlowState& state) {
    return std::abs(state[0]) + std::abs(state[1]) + std::abs(state[2]);
}

} // namespace

TaylorStepper::TaylorStepper(const Flow& flow, const FlowParameters& parameters,
                             const FlowState& start)
    : flow_(&flow), parameters_(parameters) {
    const FlowState first = flow.settle != nullptr ? flow.settle(start, parameters) : start;
    farthest_ = kFarthest * std::max(flow.size, sizeOf(first));
    begin(first);
}

void TaylorStepper::leave(double time, FlowState state, const FlowParameters& parameters) {
    const bool cycleEnds = endsCycle_ && time >= length_;
    if (flow_->settle != nullptr && (cycleEnds || parameters != parameters_))
        state = flow_->settle(state, parameters);
    parameters_ = parameters;
    timeInCycle_ = cycleEnds ? 0 : timeInCycle_ + time;
    hasRisen_ = hasRisen_ && !cycleEnds;
    begin(state);
}

void TaylorStepper::begin(const FlowState& state) {
    for (int i = 0; i < 3; ++i)
        taylor_[i][0] = state[i];
    flow_->expand(taylor_, parameters_);
    length_ = accurateLength();
    isLost_ = !(sizeOf(state) < farthest_ && length_ > kHopelessStep * flow_->longestStep);
    if (flow_->limit != nullptr)
        length_ = flow_->limit(taylor_, parameters_, length_);

    // Just after a peak, rounding may leave the slope above zero, which must not count as a rise.
    const Polynomial& output = taylor_[flow_->outputAxis];
    hasRisen_ = hasRisen_ || (output[1] > 0 && timeInCycle_ > kPeakWidth * flow_->longestStep);
    endsCycle_ = false;
    if (hasRisen_) {
        const Polynomial slope = derivative(output);
        endsCycle_ = evaluate(slope, length_) < 0;
        if (endsCycle_)
            length_ = output[1] > 0 ? crossingTime(slope, 0, length_) : 0;
    }
    length_ = std::max(kShortestStep * flow_->longestStep, length_);
}

double TaylorStepper::accurateLength() const {
    static_assert(kTaylorOrder == 8);
    const double lastTerm =
        std::abs(taylor_[0].back()) + std::abs(taylor_[1].back()) + std::abs(taylor_[2].back());
    const auto power = static_cast<float>(kTolerance * flow_->size / (lastTerm + 1e-30));
    // In this order, a length that is no number stays one.
    return std::min<double>(std::sqrt(std::sqrt(std::sqrt(power))), flow_->longestStep);
}

} // namespace orbita
