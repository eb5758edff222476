#pragma once

#include "dsp/flows/orbit_estimator.hpp"
#include "dsp/flows/overshoots.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace orbita {

// Plays every coordinate of a flow, centred and scaled to -1..1, at so many cycles a second.
class FlowPlayer {
public:
    FlowPlayer(const Flow& flow, const FlowParameters& parameters, const FlowState& start,
               double sampleRate)
        : start_(start), stepper_(flow, parameters, start), estimator_(stepper_),
          bounds_(estimator_.bounds()) {
        attach(flow, sampleRate);
    }

    const Flow& flow() const { return stepper_.flow(); }

    // For a player that has been kept as bytes, whose pointers cannot be trusted.
    void attach(const Flow& flow, double sampleRate) {
        stepper_.attach(flow);
        estimator_.attach(flow);
        sampleTime_ = 1 / sampleRate;
        mostSteps_ = static_cast<int>(kMostStepsPerSecond / sampleRate) + 2;
    }

    void restart() {
        stepper_ = TaylorStepper(stepper_.flow(), stepper_.parameters(), start_);
        time_ = 0;
        wasDiverted_ = false;
        overshoots_ = {};
    }

    void set(const FlowParameters& parameters) {
        if (parameters != stepper_.parameters()) {
            stepEndlessly(stepper_, time_, parameters, start_);
            time_ = 0;
            wasDiverted_ = true;
            watchLeft_ = kWatch;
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
        const double cycles = cyclesInSample(freq);
        moveOn(cycles / bounds_.rate);
        for (estimatorTime_ += sampleTime_; estimatorTime_ > 0;
             estimatorTime_ -= 1 / kEstimatorStepsPerSecond) {
            // Changes have thrown the orbit out of its basin. It could take minutes to run away.
            if (!estimator_.step(stepper_, start_) && wasDiverted_) {
                restart();
                estimator_.setOut(stepper_);
            }
        }
        if (watchLeft_ > 0 && --untilLook_ <= 0)
            lookForOvershoots(cycles);
        if (widened_)
            glideBounds(*widened_, cycles / kBoundsCycles);
        else
            glideBounds(estimator_.bounds(), cycles / kBoundsCycles);
    }

    // As so many calls of advance, to the last bit, but at less cost once the bounds have settled.
    void skip(float freq, std::int64_t count) {
        for (bool hasSettled = false; count > 0 && !hasSettled; --count) {
            const OrbitBounds last = bounds_;
            hasSettled = watchLeft_ <= 0 && !widened_ && estimator_.isDone(stepper_);
            advance(freq);
            hasSettled = hasSettled && last.rate == bounds_.rate && last.centre == bounds_.centre &&
                         last.halfWidth == bounds_.halfWidth;
        }
        const double time = cyclesInSample(freq) / bounds_.rate;
        const double wholeSteps =
            std::floor(sampleTime_ * kEstimatorStepsPerSecond) / kEstimatorStepsPerSecond;
        for (; count > 0; --count) {
            moveOn(time);
            estimatorTime_ = estimatorTime_ + sampleTime_ - wholeSteps;
            if (estimatorTime_ > 0)
                estimatorTime_ -= 1 / kEstimatorStepsPerSecond;
        }
    }

private:
    // Time slows down rather than take more.
    static constexpr double kMostStepsPerSecond = 262144;
    static constexpr double kEstimatorStepsPerSecond = 8192;
    // The bounds follow the estimate at the pace of the orbit, so they add no faster movement.
    static constexpr double kBoundsCycles = 0.5;
    // An overshoot keeps the bounds wide for the longer of these.
    static constexpr double kHoldSeconds = 2;
    static constexpr double kHoldCycles = 8;
    // When the parameters have stood still for this part of that, the estimate holds alone again.
    static constexpr double kWatch = 0.3;
    static constexpr double kLooksPerSecond = 1000;

    double cyclesInSample(float freq) const { return std::min(std::abs(freq) * sampleTime_, 0.5); }

    void moveOn(double time) {
        time_ += time;
        for (int steps = 0; time_ >= stepper_.length() || stepper_.isLost(); ++steps) {
            const double length = stepper_.length();
            stepEndlessly(stepper_, length, stepper_.parameters(), start_);
            time_ -= length;
            if (steps == mostSteps_ || stepper_.isLost() || time_ < 0) {
                time_ = 0;
                break;
            }
        }
    }

    [[gnu::noinline]] void lookForOvershoots(double cycles) {
        untilLook_ = static_cast<int>(1 / (kLooksPerSecond * sampleTime_)) + 1;
        const double age = untilLook_ * std::min(sampleTime_ / kHoldSeconds, cycles / kHoldCycles);
        watchLeft_ -= age;
        if (watchLeft_ > 0)
            overshoots_.watch(time_ > 0 ? stepper_.at(time_) : stepper_.start(), bounds_, age);
        else
            overshoots_ = {};
        widened_ = overshoots_.widen(estimator_.bounds());
    }

    void glideBounds(OrbitBounds target, double part) {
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
    Overshoots overshoots_;
    std::optional<OrbitBounds> widened_;
    double sampleTime_ = 0;
    int mostSteps_ = 0;
    // In the system's time, from the start of the step.
    double time_ = 0;
    double estimatorTime_ = 0;
    // From kWatch down to 0.
    double watchLeft_ = 0;
    // In samples.
    int untilLook_ = 0;
    bool wasDiverted_ = false;
};

} // namespace orbita
