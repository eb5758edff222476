#include "dsp/flows/typed_pace.hpp"

#include "dsp/flows/switches.hpp"

#include <cmath>

namespace orbita {
namespace {

// As a multiple of the start's size, or of 1 if that is larger. A phase that grows for hours stays
// below it.
constexpr double kFarthest = 1e12;
// Less counts as 0, before it gets so small that arithmetic is slow.
constexpr double kNothing = 1e-100;
// A movement of less than this part of a coordinate's value is not worth following.
constexpr double kStill = 1e-9;
// The first step is this part of what seems accurate, as a start is often a special point at which
// terms vanish. Switches may come far sooner than the series shows.
constexpr double kFirstStep = 0x1p-4;
constexpr double kFirstStepWithSwitches = 0x1p-14;
constexpr double kLongestReach = 1e30;
// As a part of the usual step.
constexpr double kPoleStep = 1e-12;
// As a part of the longest usual step. Beyond kFar times the farthest, kHopelessStep holds instead.
constexpr double kStiffestStep = 1e-6;
constexpr double kFar = 1e-6;

// The largest ratio of a row's last terms to its movement, over a trial length.
class Strain {
public:
    explicit Strain(double length)
        : length_(length), square_(length * length), sixth_(square_ * square_ * square_),
          still_(kStill / length) {}

    // The last term alone can vanish by chance. Both sides are divided by the length.
    void add(const double* c) {
        static_assert(kTaylorOrder == 8);
        const double last = (std::abs(c[8]) * length_ + 0.1 * std::abs(c[7])) * sixth_;
        const double movement =
            std::abs(c[1]) + std::abs(c[2]) * length_ + std::abs(c[3]) * square_;
        total_ += last + movement;
        if (movement > 0)
            worst_ = std::max(worst_, last / (movement + still_ * std::abs(c[0])));
    }

    bool isFinite() const { return std::isfinite(total_); }
    bool moves() const { return total_ > 0; }
    bool isExact() const { return worst_ == 0; }

    // The factor by which the length should change.
    double advice(double tolerance) const {
        return lastRoot(std::clamp(tolerance / (worst_ + 1e-300), 1e-32, 1e32));
    }

private:
    double length_;
    double square_;
    double sixth_;
    double still_;
    double worst_ = 0;
    double total_ = 0;
};

[[gnu::always_inline]] inline Strain strainOf(const TypedFlow& flow, const ProgramSeries& series,
                                              double length) {
    Strain strain(length);
    for (int i = 0; i < flow.numCoordinates; ++i)
        strain.add(series.coordinate(i));
    for (int i = 0; flow.hasSwitches && i < flow.numStages; ++i) {
        if (switches(flow.stages[i].code))
            strain.add(series.row(flow.stages[i].sum.a));
    }
    return strain;
}

struct Switch {
    int stage;
    double time;
};

bool jumps(OpCode code) { return code == OpCode::kSign || code == OpCode::kFloor; }

// The stage is -1 if none comes within `length`. Of those that switch together, as the sign and the
// size of one speed do, it is the one that jumps, and all are passed over while that is held.
Switch firstSwitch(const TypedFlow& flow, const ProgramSeries& series, double length, int held) {
    const auto shareArgument = [&](int one, int other) {
        return other >= 0 && flow.stages[one].sum.a == flow.stages[other].sum.a;
    };
    Switch first{-1, length};
    for (int i = 0; i < flow.numStages; ++i) {
        const double time =
            shareArgument(i, held) ? length : timeOfSwitch(flow.stages[i], series, first.time);
        if (time < first.time)
            first = {i, time};
    }
    for (int i = 0; first.stage >= 0 && i < flow.numStages; ++i) {
        if (jumps(flow.stages[i].code) && switches(flow.stages[first.stage].code) &&
            shareArgument(i, first.stage))
            return {i, first.time};
    }
    return first;
}

double firstReach(const TypedFlow& flow, const ProgramSeries& series) {
    double length = 1;
    for (int round = 0; round < 16; ++round) {
        const Strain strain = strainOf(flow, series, length);
        const double advice = strain.advice(flow.tolerance);
        if (strain.isExact() || std::abs(advice - 1) < 0.3)
            break;
        length *= advice;
    }
    return std::min(length, kLongestReach);
}

} // namespace

TypedPace::TypedPace(const TypedFlow& flow, const State& start) {
    for (int i = 0; i < flow.numCoordinates; ++i)
        farthest_ += std::abs(start[i]);
    farthest_ = kFarthest * std::max(farthest_, 1.0);
}

StepSize TypedPace::expand(const TypedFlow& flow, Series& taylor, const Parameters& parameters,
                           double elapsed) {
    advanceClock(elapsed);
    ProgramSeries series(flow, parameters.data());
    double size = 0;
    for (int i = 0; i < flow.numCoordinates; ++i) {
        const double distance = std::abs(taylor[i][0]);
        series.place(i, distance < kNothing ? 0 : taylor[i][0]);
        size += distance;
    }
    series.expand(time_);
    if (flow.hasSwitches)
        series.completeStages();

    const double anyLength = usual_ > 0 ? usual_ : 1;
    StepSize step{anyLength, anyLength, true};
    if (size < farthest_ && findReach(flow, series, elapsed)) {
        usual_ = usual_ > 0 ? usual_ + (reach_ - usual_) / 32 : reach_;
        longestUsual_ = std::max(longestUsual_, usual_);
        const double least = size > kFar * farthest_ ? kHopelessStep : kStiffestStep;
        const double length = flow.numStages > 0 ? stopAtSwitch(flow, series) : reach_;
        if (length > 0)
            step = {length, reach_, reach_ < kPoleStep * usual_ || usual_ < least * longestUsual_};
    }
    for (int i = 0; i < flow.numCoordinates; ++i)
        std::memcpy(taylor[i].data(), series.coordinate(i), sizeof(Polynomial));
    return step;
}

// Kahan's sum.
void TypedPace::advanceClock(double elapsed) {
    const double wanted = elapsed + timeError_;
    const double sum = time_ + wanted;
    timeError_ = wanted - (sum - time_);
    time_ = sum;
}

// The series does not show all that lies ahead, so the reach grows only as steps make use of it.
bool TypedPace::findReach(const TypedFlow& flow, const ProgramSeries& series, double elapsed) {
    if (reach_ == 0) {
        reachAtStart_ = firstReach(flow, series);
        reach_ = reachAtStart_ * (flow.hasSwitches ? kFirstStepWithSwitches : kFirstStep);
    }
    double length = reach_;
    for (int round = 0; round < 16; ++round) {
        const Strain strain = strainOf(flow, series, length);
        if (!strain.isFinite())
            return false;
        const double advice = strain.advice(flow.tolerance);
        if (advice > 0.7) {
            const bool chatters = shortest_ >= Slide::kShortest && !strain.isExact();
            const double most =
                std::max(chatters ? 1.1 * length : length, strain.moves() ? 2 * elapsed : 0);
            reach_ = std::min({length * advice, most, kLongestReach});
            for (int i = 0; i < flow.numStages; ++i)
                reach_ = limitTurn(flow.stages[i], series, reach_);
            return reach_ > 0;
        }
        length *= advice;
    }
    return false;
}

// A step ends just beyond a switch. An orbit that crosses one again at once, and cannot slide along
// it, goes further beyond it each time, so that time moves on. Returns 0 if a root has come to its
// end.
double TypedPace::stopAtSwitch(const TypedFlow& flow, ProgramSeries& series) {
    Switch first = firstSwitch(flow, series, reach_, -1);
    const bool turnsBack =
        first.stage >= 0 && first.stage == lastSwitch_ && first.time < Slide::kShortest * reach_;
    const OpCode code = turnsBack ? flow.stages[first.stage].code : OpCode::kAdd;
    if (code == OpCode::kSqrt || code == OpCode::kPower)
        return 0;
    if (slide_.stage() >= 0 || jumps(code)) {
        const int stage = slide_.stage() >= 0 ? slide_.stage() : first.stage;
        if (const double length = slide_.follow(flow, stage, reach_, series); length > 0)
            first = firstSwitch(flow, series, length, stage);
    }
    lastSwitch_ = first.stage;
    const double shortest = shortest_ * reach_;
    shortest_ = first.stage >= 0 && first.time < 4 * shortest
                    ? std::min(4 * shortest_, Slide::kShortest)
                    : std::max(shortest_ / 2, kShortestStep);
    if (first.stage < 0)
        return first.time;
    return std::max(first.time + std::min(kShortestStep * usual_, reach_ / 16), shortest);
}

} // namespace orbita
