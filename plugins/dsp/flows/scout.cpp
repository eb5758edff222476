#include "dsp/flows/scout.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace orbita {
namespace {

constexpr int kLap = 512;
constexpr int kEnough = 64 * kLap;
// Room for the rare swings that the scout has not seen.
constexpr double kMargin = 1.02;
// A lap that is smaller than this part of the one before is still on its way.
constexpr double kShrinking = 0.9;
// As parts of a flow's size.
constexpr double kNarrowest = 1e-3;
constexpr double kStandstill = 1e-9;
constexpr double kNudge = 1e-6;

} // namespace

bool stepEndlessly(Trajectory& trajectory, double time, const FlowParameters& parameters,
                   const FlowState& start) {
    const Flow& flow = trajectory.flow();
    const Taylor& taylor = trajectory.taylor();
    FlowState state = trajectory.at(time);
    if (std::abs(taylor[0][1]) + std::abs(taylor[1][1]) + std::abs(taylor[2][1]) <
        kStandstill * flow.size)
        state[0] += kNudge * flow.size;
    trajectory.leave(time, state, parameters);
    if (!trajectory.isLost())
        return true;
    trajectory = Trajectory(flow, parameters, start);
    return false;
}

void Scout::Box::add(const FlowState& state) {
    for (int i = 0; i < 3; ++i) {
        lowest[i] = std::min(lowest[i], state[i]);
        highest[i] = std::max(highest[i], state[i]);
    }
}

double Scout::Box::width() const {
    return highest[0] - lowest[0] + highest[1] - lowest[1] + highest[2] - lowest[2];
}

double Scout::Box::distance() const {
    return std::max({highest[0], highest[1], highest[2], -lowest[0], -lowest[1], -lowest[2]});
}

Scout::Scout(const Trajectory& player) : trajectory_(player) {
    setOut(player);
    for (int i = 0; i < kLap; ++i)
        step(player, player.start());
}

bool Scout::step(const Trajectory& player, const FlowState& start) {
    if (steps_ % kLap == 0 && player.parameters() != trajectory_.parameters())
        setOut(player);
    if (steps_ == kEnough)
        return true;

    if (!trajectory_.isLost()) {
        lap_.add(trajectory_.at(trajectory_.length() / 2));
        lap_.add(trajectory_.at(trajectory_.length()));
    }
    time_ += peaks_ > 0 ? trajectory_.length() : 0;
    if (trajectory_.endsCycle()) {
        ++peaks_;
        timeOfLastPeak_ = time_;
    }
    const bool lives =
        stepEndlessly(trajectory_, trajectory_.length(), trajectory_.parameters(), start);
    if (++steps_ % kLap == 0)
        endLap();
    return lives;
}

void Scout::setOut(const Trajectory& player) {
    trajectory_ = player;
    lap_ = {player.start(), player.start()};
    isSettling_ = true;
    steps_ = peaks_ = 0;
    time_ = timeOfLastPeak_ = 0;
}

void Scout::endLap() {
    const Box lap = std::exchange(lap_, {trajectory_.start(), trajectory_.start()});
    if (steps_ == kLap)
        publish(lap);
    if (isSettling_) {
        isSettling_ = steps_ == kLap || lap.width() < kNarrowest * trajectory_.flow().size ||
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

void Scout::publish(const Box& box) {
    const Flow& flow = trajectory_.flow();
    frame_.rate = peaks_ > 1 ? (peaks_ - 1) / timeOfLastPeak_ : 1 / (8 * flow.longestStep);
    for (int i = 0; i < 3; ++i) {
        frame_.centre[i] = (box.lowest[i] + box.highest[i]) / 2;
        frame_.halfWidth[i] =
            std::max(kMargin * (box.highest[i] - box.lowest[i]) / 2, kNarrowest * flow.size);
    }
}

} // namespace orbita
