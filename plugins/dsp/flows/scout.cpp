#include "dsp/flows/scout.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

constexpr int kLap = 512;
constexpr int kEnough = 64 * kLap;
// Room for the rare swings that the scout has not seen.
constexpr double kMargin = 1.02;
// As parts of a flow's size.
constexpr double kNarrowest = 1e-3;
constexpr double kStandstill = 1e-9;
constexpr double kNudge = 1e-6;

} // namespace

void stepEndlessly(Trajectory& trajectory, double time, const FlowParameters& parameters,
                   const FlowState& start) {
    const Flow& flow = trajectory.flow();
    const Taylor& taylor = trajectory.taylor();
    FlowState state = trajectory.at(time);
    if (std::abs(taylor[0][1]) + std::abs(taylor[1][1]) + std::abs(taylor[2][1]) <
        kStandstill * flow.size)
        state[0] += kNudge * flow.size;
    trajectory.leave(time, state, parameters);
    if (trajectory.isLost())
        trajectory = Trajectory(flow, parameters, start);
}

Scout::Scout(const Trajectory& player) : trajectory_(player) {
    setOut(player);
    for (int i = 0; i < kLap; ++i)
        step(player, player.start());
}

void Scout::step(const Trajectory& player, const FlowState& start) {
    if (steps_ % kLap == 0 && player.parameters() != trajectory_.parameters())
        setOut(player);
    if (steps_ == kEnough)
        return;

    if (!trajectory_.isLost()) {
        for (const double part : {0.5, 1.0}) {
            const FlowState state = trajectory_.at(part * trajectory_.length());
            for (int i = 0; i < 3; ++i) {
                lowest_[i] = std::min(lowest_[i], state[i]);
                highest_[i] = std::max(highest_[i], state[i]);
            }
        }
    }
    time_ += peaks_ > 0 ? trajectory_.length() : 0;
    if (trajectory_.endsCycle()) {
        ++peaks_;
        timeOfLastPeak_ = time_;
    }
    stepEndlessly(trajectory_, trajectory_.length(), trajectory_.parameters(), start);
    if (++steps_ % kLap == 0)
        publish();
}

void Scout::setOut(const Trajectory& player) {
    trajectory_ = player;
    lowest_ = highest_ = player.start();
    steps_ = peaks_ = 0;
    time_ = timeOfLastPeak_ = 0;
}

void Scout::publish() {
    const Flow& flow = trajectory_.flow();
    frame_.rate = peaks_ > 1 ? (peaks_ - 1) / timeOfLastPeak_ : 1 / (8 * flow.longestStep);
    for (int i = 0; i < 3; ++i) {
        frame_.centre[i] = (lowest_[i] + highest_[i]) / 2;
        frame_.halfWidth[i] =
            std::max(kMargin * (highest_[i] - lowest_[i]) / 2, kNarrowest * flow.size);
    }
}

} // namespace orbita
