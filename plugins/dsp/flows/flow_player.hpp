#pragma once

#include "dsp/flows/orbit_estimator.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {

// Plays every coordinate of a flow, centred and scaled to -1..1, at so many cycles a second.
class FlowPlayer {
public:
    FlowPlayer(const Flow& flow, const FlowParameters& parameters, const FlowState& start,
               double sampleRate)
        : start_(start), stepper_(flow, parameters, start), estimator_(stepper_),
          bounds_(estimator_.bounds()), sampleTime_(1 / sampleRate),
          mostSteps_(static_cast<int>(kMostStepsPerSecond / sampleRate) + 2) {}

    void restart() {
        stepper_ = TaylorStepper(stepper_.flow(), stepper_.parameters(), start_);
        time_ = 0;
        wasDiverted_ = false;
    }

    void set(const FlowParameters& parameters) {
        if (parameters != stepper_.parameters()) {
            stepEndlessly(stepper_, time_, parameters, start_);
            time_ = 0;
            wasDiverted_ = true;
        }
    }

    float coordinate(int index) const {
        const double value =
            time_ > 0 ? evaluate(stepper_.taylor()[index], time_) : stepper_.start()[index];
        const double scaled = (value - bounds_.centre[index]) / bounds_.halfWidth[index];
        return static_cast<float>(std::clamp(scaled, -1.0, 1.0));
    }

    // Moves on by one sample. Time runs forwards whatever the sign.
    void advance(float freq) {
        const double cycles = std::min(std::abs(freq) * sampleTime_, 0.5);
        time_ += cycles / bounds_.rate;
        for (int steps = 0; time_ >= stepper_.length() || stepper_.isLost(); ++steps) {
            const double length = stepper_.length();
            stepEndlessly(stepper_, length, stepper_.parameters(), start_);
            time_ -= length;
            if (steps == mostSteps_ || stepper_.isLost() || time_ < 0) {
                time_ = 0;
                break;
            }
        }

        for (estimatorTime_ += sampleTime_; estimatorTime_ > 0;
             estimatorTime_ -= 1 / kEstimatorStepsPerSecond) {
            // Changes have thrown the orbit out of its basin. It could take minutes to run away.
            if (!estimator_.step(stepper_, start_) && wasDiverted_) {
                restart();
                estimator_.setOut(stepper_);
            }
        }
        glideBounds(cycles / kBoundsCycles);
    }

private:
    // Time slows down rather than take more.
    static constexpr double kMostStepsPerSecond = 262144;
    static constexpr double kEstimatorStepsPerSecond = 8192;
    // The bounds follow the estimate at the pace of the orbit, so they add no faster movement.
    static constexpr double kBoundsCycles = 0.5;

    void glideBounds(double part) {
        const OrbitBounds& target = estimator_.bounds();
        bounds_.rate += part * (target.rate - bounds_.rate);
        for (int i = 0; i < 3; ++i) {
            bounds_.centre[i] += part * (target.centre[i] - bounds_.centre[i]);
            bounds_.halfWidth[i] += part * (target.halfWidth[i] - bounds_.halfWidth[i]);
        }
    }

    FlowState start_;
    TaylorStepper stepper_;
    OrbitEstimator estimator_;
    OrbitBounds bounds_;
    double sampleTime_;
    int mostSteps_;
    // In the system's time, from the start of the step.
    double time_ = 0;
    double estimatorTime_ = 0;
    bool wasDiverted_ = false;
};

} // namespace orbita
