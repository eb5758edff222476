#pragma once

#include "dsp/flows/scout.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {

// Plays every coordinate of a flow, centred and scaled to -1..1, at so many cycles a second.
class FlowPlayer {
public:
    FlowPlayer(const Flow& flow, const FlowParameters& parameters, const FlowState& start,
               double sampleRate)
        : start_(start), trajectory_(flow, parameters, start), scout_(trajectory_),
          frame_(scout_.frame()), sampleTime_(1 / sampleRate),
          mostSteps_(static_cast<int>(kMostStepsPerSecond / sampleRate) + 2) {}

    void restart() {
        trajectory_ = Trajectory(trajectory_.flow(), trajectory_.parameters(), start_);
        time_ = 0;
        wasDiverted_ = false;
    }

    void set(const FlowParameters& parameters) {
        if (parameters != trajectory_.parameters()) {
            stepEndlessly(trajectory_, time_, parameters, start_);
            time_ = 0;
            wasDiverted_ = true;
        }
    }

    float coordinate(int index) const {
        const double value =
            time_ > 0 ? evaluate(trajectory_.taylor()[index], time_) : trajectory_.start()[index];
        const double scaled = (value - frame_.centre[index]) / frame_.halfWidth[index];
        return static_cast<float>(std::clamp(scaled, -1.0, 1.0));
    }

    // Moves on by one sample. Time runs forwards whatever the sign.
    void advance(float freq) {
        const double cycles = std::min(std::abs(freq) * sampleTime_, 0.5);
        time_ += cycles / frame_.rate;
        for (int steps = 0; time_ >= trajectory_.length() || trajectory_.isLost(); ++steps) {
            const double length = trajectory_.length();
            stepEndlessly(trajectory_, length, trajectory_.parameters(), start_);
            time_ -= length;
            if (steps == mostSteps_ || trajectory_.isLost() || time_ < 0) {
                time_ = 0;
                break;
            }
        }

        for (scoutTime_ += sampleTime_; scoutTime_ > 0; scoutTime_ -= 1 / kScoutStepsPerSecond) {
            // Changes have thrown the orbit out of its basin. It could take minutes to run away.
            if (!scout_.step(trajectory_, start_) && wasDiverted_) {
                restart();
                scout_.setOut(trajectory_);
            }
        }
        glideFrame(cycles / kFrameCycles);
    }

private:
    // Time slows down rather than take more.
    static constexpr double kMostStepsPerSecond = 262144;
    static constexpr double kScoutStepsPerSecond = 8192;
    // The frame follows the scout at the pace of the orbit, so it adds no faster movement.
    static constexpr double kFrameCycles = 0.5;

    void glideFrame(double part) {
        const Frame& target = scout_.frame();
        frame_.rate += part * (target.rate - frame_.rate);
        for (int i = 0; i < 3; ++i) {
            frame_.centre[i] += part * (target.centre[i] - frame_.centre[i]);
            frame_.halfWidth[i] += part * (target.halfWidth[i] - frame_.halfWidth[i]);
        }
    }

    FlowState start_;
    Trajectory trajectory_;
    Scout scout_;
    Frame frame_;
    double sampleTime_;
    int mostSteps_;
    // In the system's time, from the start of the step.
    double time_ = 0;
    double scoutTime_ = 0;
    bool wasDiverted_ = false;
};

} // namespace orbita
