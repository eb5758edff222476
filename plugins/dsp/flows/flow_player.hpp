#pragma once

#include "dsp/flows/orbit_estimator.hpp"
#include "dsp/flows/overshoots.hpp"
#include "dsp/flows/typed_estimator.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <type_traits>

namespace orbita {

// Plays every coordinate of a flow, centred and scaled to -1..1, at so many cycles a second.
// The Estimator knows where the orbit lies, and keeps it going.
template <typename Estimator>
class FlowPlayerOf {
public:
    using Orbit = typename Estimator::Orbit;
    using System = typename Orbit::System;
    using State = typename Orbit::State;
    using Parameters = typename Orbit::Parameters;
    using Bounds = typename Estimator::Bounds;
    static constexpr bool kIsTyped = std::is_same_v<System, TypedFlow>;

    FlowPlayerOf(const System& flow, const Parameters& parameters, const State& start,
                 double sampleRate)
        : start_(start), stepper_(Estimator::startOrbit(flow, parameters, start)),
          estimator_(stepper_, start), bounds_(estimator_.bounds()) {
        attach(flow, sampleRate);
    }

    const System& flow() const { return stepper_.flow(); }

    // Whether it is lost at its very start, and so stands there.
    bool isStuck() const { return stepper_.isLost(); }

    std::int64_t stepsPlayed() const { return stepsPlayed_; }

    // For a player that has been kept as bytes, whose pointers cannot be trusted.
    void attach(const System& flow, double sampleRate) {
        stepper_.attach(flow);
        estimator_.attach(flow);
        sampleTime_ = 1 / sampleRate;
        budget_ = Estimator::budgetOf(flow, sampleRate);
        estimatorStep_ = 1 / budget_.estimatedInSecond;
    }

    void restart() {
        stepper_ = Estimator::startOrbit(stepper_.flow(), stepper_.parameters(), start_);
        time_ = 0;
        wasDiverted_ = false;
        overshoots_ = {};
    }

    void set(const Parameters& parameters) {
        if (!stepper_.has(parameters)) {
            estimator_.divert(stepper_, time_, parameters, start_);
            time_ = 0;
            wasDiverted_ = true;
            watchLeft_ = kWatch;
        }
    }

    // An angle that goes round rises from -1 to 1 in each turn.
    float coordinate(int index) const {
        const Polynomial& terms = stepper_.taylor()[index];
        const double value = time_ > 0 ? evaluate(terms, time_) : terms[0];
        double scaled = (value - bounds_.centre[index]) / bounds_.halfWidth[index];
        if constexpr (kIsTyped) {
            if (const double turn = estimator_.turnOf(index); turn > 0)
                scaled = 2 * (value / turn - rounded(value / turn));
        }
        return static_cast<float>(atMost(atLeast(scaled, -1.0), 1.0));
    }

    // Moves on by one sample. Time runs forwards whatever the sign.
    void advance(float freq) {
        const double cycles = cyclesInSample(freq);
        moveOn(cycles / bounds_.rate);
        for (estimatorTime_ += sampleTime_; estimatorTime_ > 0; estimatorTime_ -= estimatorStep_) {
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
            const Bounds last = bounds_;
            hasSettled = watchLeft_ <= 0 && !widened_ && estimator_.isDone(stepper_);
            advance(freq);
            hasSettled = hasSettled && last.rate == bounds_.rate && last.centre == bounds_.centre &&
                         last.halfWidth == bounds_.halfWidth;
        }
        const double time = cyclesInSample(freq) / bounds_.rate;
        const double wholeSteps =
            std::floor(sampleTime_ * budget_.estimatedInSecond) * estimatorStep_;
        for (; count > 0; --count) {
            moveOn(time);
            estimatorTime_ = estimatorTime_ + sampleTime_ - wholeSteps;
            if (estimatorTime_ > 0)
                estimatorTime_ -= estimatorStep_;
        }
    }

private:
    // The bounds follow the estimate at the pace of the orbit, so they add no faster movement.
    static constexpr double kBoundsCycles = 0.5;
    // A typed orbit can run so far away that its bounds would take too long to come back.
    static constexpr double kMostWidening = 64;
    static constexpr double kMostSlowing = 8;
    // An overshoot keeps the bounds wide for the longer of these.
    static constexpr double kHoldSeconds = 2;
    static constexpr double kHoldCycles = 8;
    // When the parameters have stood still for this part of that, the estimate holds alone again.
    static constexpr double kWatch = 0.3;
    static constexpr double kLooksPerSecond = 1000;

    double cyclesInSample(float freq) const { return std::min(std::abs(freq) * sampleTime_, 0.5); }

    void moveOn(double time) {
        time_ += time;
        if constexpr (kIsTyped)
            credit_ = std::min(credit_ + budget_.playedInSample, budget_.playedAtOnce);
        if (time_ >= stepper_.length() || stepper_.isLost())
            catchUp();
    }

    void catchUp() {
        credit_ = kIsTyped ? credit_ : budget_.playedInSample;
        // Only a change can help a typed orbit that is lost at its start.
        if (credit_ < 1 || (kIsTyped && isStuck())) {
            time_ = stepper_.isLost() ? 0 : stepper_.length();
            return;
        }
        while (time_ >= stepper_.length() || stepper_.isLost()) {
            time_ -= stepper_.length();
            Estimator::carryOn(stepper_, start_);
            stepsPlayed_ += stepper_.pace().effort();
            credit_ -= stepper_.pace().effort();
            if (credit_ < 1 || stepper_.isLost() || time_ < 0) {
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
            overshoots_.watch(time_ > 0 ? stepper_.at(time_) : stepper_.start(), bounds_,
                              stepper_.numCoordinates(), age);
        else
            overshoots_ = {};
        widened_ = overshoots_.widen(estimator_.bounds(), stepper_.numCoordinates());
    }

    void glideBounds(const Bounds& target, double part) {
        const auto hurried = [part](double now, double most) {
            return kIsTyped && now > most ? std::max(part, 1 - most / now) : part;
        };
        bounds_.rate +=
            hurried(bounds_.rate, kMostSlowing * target.rate) * (target.rate - bounds_.rate);
        for (int i = 0; i < stepper_.numCoordinates(); ++i) {
            const double way = hurried(bounds_.halfWidth[i], kMostWidening * target.halfWidth[i]);
            bounds_.centre[i] += way * (target.centre[i] - bounds_.centre[i]);
            bounds_.halfWidth[i] += way * (target.halfWidth[i] - bounds_.halfWidth[i]);
        }
    }

    State start_;
    Orbit stepper_;
    Estimator estimator_;
    Bounds bounds_;
    Overshoots<State> overshoots_;
    std::optional<Bounds> widened_;
    double sampleTime_ = 0;
    StepBudget budget_{};
    // In seconds.
    double estimatorStep_ = 0;
    // The steps that it may still take.
    double credit_ = 0;
    std::int64_t stepsPlayed_ = 0;
    // In the system's time, from the start of the step.
    double time_ = 0;
    double estimatorTime_ = 0;
    // From kWatch down to 0.
    double watchLeft_ = 0;
    // In samples.
    int untilLook_ = 0;
    bool wasDiverted_ = false;
};

using FlowPlayer = FlowPlayerOf<OrbitEstimator>;
using TypedFlowPlayer = FlowPlayerOf<TypedEstimator>;

// A flow for a TypedFlowPlayer. Its steps are fine enough for an orbit that no attractor holds.
inline TypedFlow playedFlow(const Program& program) {
    TypedFlow flow(program);
    flow.tolerance = 1e-6;
    return flow;
}

} // namespace orbita
