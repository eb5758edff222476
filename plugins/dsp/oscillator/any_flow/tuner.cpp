#include "dsp/oscillator/any_flow/tuner.hpp"

#include "dsp/oscillator/any_flow/clocks.hpp"
#include "dsp/oscillator/any_flow/mark_choice.hpp"

namespace orbita {
namespace {

// The peaks in each round of settling, in the passage that is rehearsed, and in a ring.
constexpr int kSettlingPeaks = 24;
constexpr int kRehearsedPeaks = 192;
constexpr int kMostRehearsedPeaks = 640;
constexpr int kRingingPeaks = 12;
constexpr int kMostRounds = 32;
constexpr std::size_t kWeighedSteps = 256;
// The steps for the rehearsed passage, times the cost of one.
constexpr int kMostWork = 600000;
// For a flow whose errors add up.
constexpr double kFineTolerance = 1e-6;

class Tuner {
public:
    Tuner(const Program& program, const FlowValues& values)
        : clocked_(program), mostSteps_(kMostWork / FlowSteps::costOf(clocked_.program)),
          steps_(clocked_.program), parameters_(values.parameters) {
        std::copy(values.start.begin(), values.start.end(), start_.state.begin());
    }

    FlowTuning tune() {
        const FlowTuning tuning = tuneFrom(start_);
        if (tuning.verdict != FlowTuning::kRests)
            return tuning;
        // The start may be a point of balance, which the least push would upset.
        const FlowPoint rest = steps_.point();
        const Coordinates swings = widest_;
        FlowPoint pushed = rest;
        for (int i = 0; i < clocked_.numGiven; ++i) {
            const double size = std::max(swings[i], std::abs(rest.state[i]));
            pushed.state[i] += 1e-3 * (size > 0 ? size : 1) / (1 + 0.618 * i);
        }
        const FlowTuning second = clocked_.ages ? tuning : tuneFrom(pushed);
        return second.verdict == FlowTuning::kCycles ? second : tuneRinging(rest, pushed);
    }

private:
    static FlowTuning only(FlowTuning::Verdict verdict) {
        FlowTuning tuning;
        tuning.verdict = verdict;
        return tuning;
    }

    Passage record(int numPeaks, int mostSteps) {
        Passage passage(steps_, numPeaks, mostSteps);
        for (int i = 0; i < clocked_.program.numCoordinates; ++i)
            widest_[i] = std::max(widest_[i], passage.range(i));
        return passage;
    }

    bool isStill(const Passage& passage, int axis) const {
        return passage.range(axis) <= 1e-8 * widest_[axis] + 1e-11 * std::abs(passage.lowest[axis]);
    }

    bool swings(const Passage& passage, int axis) const {
        return passage.numPeaks[axis] > 1 && !isStill(passage, axis);
    }

    FlowTuning::Verdict verdictOn(const Passage& passage) const {
        if (passage.isLost)
            return FlowTuning::kRunsAway;
        FlowTuning::Verdict verdict = FlowTuning::kRests;
        for (int i = 0; i < clocked_.numGiven; ++i) {
            if (swings(passage, i))
                return FlowTuning::kCycles;
            if (!clocked_.isClock[i] && !isStill(passage, i))
                verdict = FlowTuning::kHasNoCycle;
        }
        return verdict;
    }

    bool hasSettled(const Passage& before, const Passage& after) const {
        for (int i = 0; i < clocked_.numGiven; ++i) {
            if (swings(after, i) && std::abs(std::log(after.range(i) / before.range(i))) > 0.15)
                return false;
        }
        return true;
    }

    FlowTuning tuneFrom(const FlowPoint& start) {
        steps_.start(start, parameters_);
        widest_ = {};
        Passage last = record(kSettlingPeaks, mostSteps_ / 4);
        tolerance_ = isConservative(last) ? kFineTolerance : kTolerance;
        if (tolerance_ < kTolerance)
            steps_.start(start, parameters_, tolerance_);
        int numSteps = 0;
        for (int round = 0; round < kMostRounds && numSteps < 2 * mostSteps_; ++round) {
            Passage next = record(kSettlingPeaks, mostSteps_ / 4);
            const FlowTuning::Verdict verdict = verdictOn(next);
            if (verdict == FlowTuning::kRests || verdict == FlowTuning::kRunsAway)
                return only(verdict);
            if (verdict == FlowTuning::kCycles && hasSettled(last, next))
                break;
            numSteps += static_cast<int>(next.moments.size());
            last = std::move(next);
        }
        return rehearse();
    }

    // A doubtful choice is made again from a longer passage.
    FlowTuning rehearse() {
        for (int numPeaks = kRehearsedPeaks;; numPeaks = kMostRehearsedPeaks) {
            const Passage passage = record(numPeaks, mostSteps_);
            const FlowTuning::Verdict verdict = verdictOn(passage);
            if (verdict != FlowTuning::kCycles)
                return only(verdict);
            std::array<bool, kMaxCoordinates> axes{};
            for (int i = 0; i < clocked_.program.numCoordinates; ++i)
                axes[i] = swings(passage, i);
            const MarkChoice choice(passage, axes, clocked_.numGiven);
            const bool hasRoom = 2 * static_cast<int>(passage.moments.size()) < mostSteps_;
            if (!choice.isDoubtful() || !hasRoom || numPeaks == kMostRehearsedPeaks)
                return withStarts(choice.tuning(), passage);
        }
    }

    FlowTuning withStarts(FlowTuning tuning, const Passage& passage) const {
        const std::size_t spacing = passage.moments.size() / (2 * tuning.starts.size());
        for (std::size_t i = 0; i < tuning.starts.size(); ++i) {
            const FlowPoint& point =
                passage.moments[passage.moments.size() - 1 - i * spacing].point;
            tuning.starts[i] = clocked_.ages ? start_ : point;
        }
        for (int i = 0; i < clocked_.numGiven; ++i)
            tuning.ranges[i] = swings(passage, i) ? passage.range(i) : 0;
        tuning.tolerance = tolerance_;
        tuning.finestDetail = 1;
        for (std::size_t i = 0; i + 1 < passage.moments.size(); ++i)
            tuning.finestDetail = std::min(tuning.finestDetail, passage.length(i) / tuning.period);
        return tuning;
    }

    // Whether volumes neither shrink nor grow along a passage. No attractor then undoes the errors
    // of the steps, and they add up.
    bool isConservative(const Passage& passage) const {
        double growth = 0;
        double changes = 0;
        for (std::size_t i = 1; i + 1 < std::min(passage.moments.size(), kWeighedSteps); ++i) {
            const double change = steps_.divergenceAt(passage.moments[i].point, widest_) *
                                  (passage.length(i - 1) + passage.length(i)) / 2;
            growth += change;
            changes += std::abs(change);
        }
        return std::abs(growth) < 0.01 + 0.08 * changes;
    }

    // The period is that of a small ring about the point of rest, and the level that of the first
    // swing from the start. A flow that starts at rest is taken to swing by 1 when it is pushed.
    FlowTuning tuneRinging(const FlowPoint& rest, const FlowPoint& pushed) {
        FlowTuning tuning = only(FlowTuning::kRests);
        steps_.start(pushed, parameters_);
        const Passage ring = record(kRingingPeaks, mostSteps_ / 4);
        // With no ring, a cycle is some steps long.
        tuning.period = 8 * steps_.length();
        for (int axis = 0; axis < clocked_.numGiven && ring.moments.size() > 1; ++axis) {
            const Rehearsal peaks(ring, {axis, CycleMark::kPeak, 1, 1e-6}, {0, ring.range(axis)});
            if (peaks.numEnds() > 1) {
                tuning.axis = axis;
                tuning.period = peaks.period();
                break;
            }
        }
        steps_.start(start_, parameters_);
        const Passage first = record(2, mostSteps_ / 4);
        const double mean = rest.state[tuning.axis];
        const double swing =
            std::max(first.highest[tuning.axis] - mean, mean - first.lowest[tuning.axis]);
        tuning.peak = swing > 1e-6 * std::abs(mean) + 1e-20 ? swing : 1;
        tuning.level = {mean, tuning.peak / 2};
        tuning.starts.fill(start_);
        return tuning;
    }

    ClockedProgram clocked_;
    int mostSteps_;
    FlowSteps steps_;
    FlowPoint start_;
    ParameterValues parameters_;
    double tolerance_ = kTolerance;
    // The greatest range that each coordinate has had in a passage.
    Coordinates widest_{};
};

} // namespace

FlowTuning tuneFlow(const Program& program, const FlowValues& values) {
    return Tuner(program, values).tune();
}

} // namespace orbita
