#include "dsp/flows/orbit_estimator.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace orbita {
namespace {

constexpr int kLap = 512;
constexpr int kEnough = 64 * kLap;
// A lap that is smaller than this part of the one before is still on its way.
constexpr double kShrinking = 0.9;
// As parts of a flow's size.
constexpr double kNarrowest = 1e-3;
constexpr double kStandstill = 1e-9;
constexpr double kNudge = 1e-6;

} // namespace

bool OrbitEstimator::divert(Orbit& stepper, double time, const FlowParameters& parameters,
                            const FlowState& start) {
    const Flow& flow = stepper.flow();
    const Taylor& taylor = stepper.taylor();
    FlowState state = stepper.at(time);
    if (std::abs(taylor[0][1]) + std::abs(taylor[1][1]) + std::abs(taylor[2][1]) <
        kStandstill * flow.size)
        state[0] += kNudge * flow.size;
    stepper.leave(time, state, parameters);
    if (!stepper.isLost())
        return true;
    stepper = TaylorStepper(flow, parameters, start);
    return false;
}

void OrbitEstimator::Box::add(const FlowState& state) {
    for (int i = 0; i < 3; ++i) {
        lowest[i] = std::min(lowest[i], state[i]);
        highest[i] = std::max(highest[i], state[i]);
    }
}

double OrbitEstimator::Box::width() const {
    return highest[0] - lowest[0] + highest[1] - lowest[1] + highest[2] - lowest[2];
}

double OrbitEstimator::Box::distance() const {
    return std::max({highest[0], highest[1], highest[2], -lowest[0], -lowest[1], -lowest[2]});
}

OrbitEstimator::OrbitEstimator(const TaylorStepper& player, const FlowState&) : stepper_(player) {
    setOut(player);
    for (int i = 0; i < kLap; ++i)
        step(player, player.start());
}

bool OrbitEstimator::step(const TaylorStepper& player, const FlowState& start) {
    if (steps_ % kLap == 0 && player.parameters() != stepper_.parameters())
        setOut(player);
    if (steps_ == kEnough)
        return true;

    if (!stepper_.isLost()) {
        lap_.add(stepper_.at(stepper_.length() / 2));
        lap_.add(stepper_.at(stepper_.length()));
    }
    time_ += peaks_ > 0 ? stepper_.length() : 0;
    if (stepper_.endsCycle()) {
        ++peaks_;
        timeOfLastPeak_ = time_;
    }
    const bool lives = divert(stepper_, stepper_.length(), stepper_.parameters(), start);
    if (++steps_ % kLap == 0)
        endLap();
    return lives;
}

bool OrbitEstimator::isDone(const TaylorStepper& player) const {
    return steps_ == kEnough && player.parameters() == stepper_.parameters();
}

void OrbitEstimator::setOut(const TaylorStepper& player) {
    stepper_ = player;
    lap_ = {player.start(), player.start()};
    isSettling_ = true;
    steps_ = peaks_ = 0;
    time_ = timeOfLastPeak_ = 0;
}

void OrbitEstimator::endLap() {
    const Box lap = std::exchange(lap_, {stepper_.start(), stepper_.start()});
    if (steps_ == kLap)
        publish(lap);
    if (isSettling_) {
        isSettling_ = steps_ == kLap || lap.width() < kNarrowest * stepper_.flow().size ||
                      lap.width() < kShrinking * known_.width() ||
                      lap.distance() < kShrinking * known_.distance();
        known_ = lap;
    }
    if (isSettling_) {
        peaks_ = 0;
        time_ = 0;
    } else {
        known_.add(lap.lowest);
        known_.add(lap.highest);
        publish(known_);
    }
}

void OrbitEstimator::publish(const Box& box) {
    const Flow& flow = stepper_.flow();
    bounds_.rate = peaks_ > 1 ? (peaks_ - 1) / timeOfLastPeak_ : 1 / (8 * flow.longestStep);
    for (int i = 0; i < 3; ++i) {
        bounds_.centre[i] = (box.lowest[i] + box.highest[i]) / 2;
        bounds_.halfWidth[i] =
            std::max(kBoundsMargin * (box.highest[i] - box.lowest[i]) / 2, kNarrowest * flow.size);
    }
}

} // namespace orbita
