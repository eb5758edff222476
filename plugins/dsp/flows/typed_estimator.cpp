#include "dsp/flows/typed_estimator.hpp"

#include <cmath>
#include <functional>

namespace orbita {
namespace {

// In units of a flow's cost: a lap, and what may be spent in a second.
constexpr int kLapCost = 16384;
constexpr double kPlayedCost = 3e6;
constexpr double kEstimatedCost = 4e5;
constexpr int kEnough = 1 << 16;
constexpr int kMostSteps = 1 << 21;
constexpr double kStepsInCycle = 16;
// As parts of a coordinate's size.
constexpr double kNarrowest = 1e-3;
constexpr double kStandstill = 1e-10;
constexpr double kNudge = 1e-7;
// Every change brings this, as some coordinates may have died out or become the same.
constexpr double kTouch = 1e-13;
// An orbit that is so many sizes out, and whose steps are so many times shorter than at its start,
// is on its way to infinity, or would take too long to come home.
constexpr double kFar = 20;
constexpr double kCrawl = 16;
// Within this ratio of the first one, the steadiest coordinate sets the pace.
constexpr double kSimilarRates = 1.5;
// As a multiple of the start's size: the range of an orbit that runs away at once.
constexpr double kWidestEscape = 30;

double sizeOfStart(double value) { return value != 0 ? std::abs(value) : 1; }

template <typename Sizes>
bool standsStill(const TypedStepper& orbit, Sizes&& sizeOf) {
    for (int i = 0; i < orbit.numCoordinates(); ++i) {
        const Polynomial& terms = orbit.taylor()[i];
        const double length = orbit.pace().usualStep();
        if ((std::abs(terms[1]) + std::abs(terms[2]) * length) * length > kStandstill * sizeOf(i))
            return false;
    }
    return true;
}

// Each coordinate by another part, as an orbit might not leave a line of symmetry.
template <typename Sizes>
TypedState nudged(TypedState state, int numCoordinates, double part, Sizes&& sizeOf) {
    for (int i = 0; i < numCoordinates; ++i)
        state[i] += part * sizeOf(i) / (i + 1);
    return state;
}

using Beats = std::array<Beat, kMaxCoordinates>;

// Returns kNoAxis if none has a beat. The pace would waver if `last` gave way lightly.
int leadingAxis(const Beats& beats, int last) {
    const auto* first =
        std::find_if(beats.begin(), beats.end(), [](Beat each) { return each.rate > 0; });
    if (first == beats.end())
        return kNoAxis;
    const auto isSimilar = [&](int axis) {
        return beats[axis].rate < kSimilarRates * first->rate &&
               first->rate < kSimilarRates * beats[axis].rate;
    };
    int best = last != kNoAxis && isSimilar(last) ? last : static_cast<int>(first - beats.begin());
    for (int axis = 0; axis < kMaxCoordinates; ++axis) {
        if (isSimilar(axis) && 3 * beats[axis].unsteadiness + 0.01 < beats[best].unsteadiness)
            best = axis;
    }
    return best;
}

} // namespace

TypedStepper TypedEstimator::startOrbit(const TypedFlow& flow, const TypedParameters& parameters,
                                        const TypedState& start) {
    const Orbit orbit(flow, parameters, start);
    if (!orbit.isLost() && !standsStill(orbit, [&](int i) { return std::abs(start[i]); }))
        return orbit;
    return {flow, parameters, nudged(start, flow.numCoordinates, kNudge, [&](int i) {
                return sizeOfStart(start[i]);
            })};
}

StepBudget TypedEstimator::budgetOf(const TypedFlow& flow, double sampleRate) {
    const double played = std::min(kMostStepsPerSecond, kPlayedCost / flow.cost());
    // With a power of two, the estimator's clock adds up exactly.
    const int exponent = std::min(std::ilogb(kEstimatedCost / flow.cost()), 14);
    return {played / sampleRate, played / sampleRate + played / 1000 + 2,
            std::ldexp(1.0, exponent)};
}

TypedEstimator::TypedEstimator(const Orbit& player, const TypedState& given)
    : stepper_(player), lap_(std::clamp(kLapCost / player.flow().cost(), 32, 1024)) {
    const TypedState start = player.start();
    const bool wasNudged = start != given;
    setOut(player);
    bool lives = true;
    for (int i = 0; i < lap_ && lives; ++i)
        lives = step(player, start);
    if (!lives) {
        for (int i = 0; i < stepper_.numCoordinates(); ++i)
            surveys_[i].endLap(1);
        publishRate();
    }
    for (int i = 0; i < stepper_.numCoordinates(); ++i) {
        const double size = sizeOfStart(given[i]);
        CoordinateSurvey& survey = surveys_[i];
        const double farthest = kWidestEscape * std::max(size, 1.0);
        if (!lives)
            survey.confine({-farthest, farthest});
        const double width = survey.range().width();
        survey.setSize(width > 0 && !wasNudged ? width : std::max(width, size));
        publishRange(i);
    }
}

void TypedEstimator::setOut(const Orbit& player) {
    stepper_ = player;
    for (int i = 0; i < stepper_.numCoordinates(); ++i)
        surveys_[i].setOut(player.taylor()[i][0]);
    steps_ = 0;
    time_ = 0;
    followsChange_ = false;
    hasEnough_ = false;
}

bool TypedEstimator::isDone(const Orbit& player) const {
    return hasEnough_ && stepper_.has(player.parameters());
}

bool TypedEstimator::step(const Orbit& player, const TypedState& start) {
    if ((hasEnough_ || steps_ % lap_ == 0) && !stepper_.has(player.parameters())) {
        setOut(player);
        followsChange_ = true;
    }
    if (hasEnough_)
        return true;
    const double length = stepper_.length();
    for (int i = 0; i < stepper_.numCoordinates() && !stepper_.isLost(); ++i) {
        surveys_[i].add(evaluate(stepper_.taylor()[i], length / 2), time_ + length / 2);
        surveys_[i].add(evaluate(stepper_.taylor()[i], length), time_ + length);
    }
    time_ += length;
    ++steps_;
    if (!stepper_.isLost())
        stepper_.step();
    hasEnough_ = stepper_.isLost();
    if (hasEnough_)
        return false;
    for (int i = 0; steps_ == lap_ / 2 && i < stepper_.numCoordinates(); ++i)
        surveys_[i].forgetApproach();
    if (steps_ % lap_ == 0 && followsChange_ && isThrownOut(start)) {
        setOut(player);
        return false;
    }
    // The range does not narrow for parameters that are gone.
    if (steps_ % lap_ == 0 && (steps_ == lap_ || stepper_.has(player.parameters())))
        endLap();
    return true;
}

void TypedEstimator::carryOn(Orbit& player, const TypedState& start) {
    player.step();
    if (player.isLost())
        player = startOrbit(player.flow(), player.parameters(), start);
}

void TypedEstimator::divert(Orbit& player, double time, const TypedParameters& parameters,
                            const TypedState& start) const {
    const auto sizeOf = [this](int i) { return surveys_[i].size(); };
    const double part = standsStill(player, sizeOf) ? kNudge : kTouch;
    player.leave(time, nudged(player.at(time), player.numCoordinates(), part, sizeOf), parameters);
    if (player.isLost())
        player = startOrbit(player.flow(), parameters, start);
}

bool TypedEstimator::isThrownOut(const TypedState& start) const {
    double distance = 0;
    double home = 0;
    for (int i = 0; i < stepper_.numCoordinates(); ++i) {
        distance += turnOf(i) == 0 ? std::abs(stepper_.taylor()[i][0]) : 0;
        home += turnOf(i) == 0 ? std::max(surveys_[i].size() / 2, std::abs(start[i])) : 0;
    }
    return distance > kFar * home &&
           kCrawl * stepper_.pace().usualStep() <
               Orbit(stepper_.flow(), stepper_.parameters(), start).pace().reachAtStart();
}

void TypedEstimator::endLap() {
    const int laps = steps_ / lap_;
    const bool endsSpell = (laps & (laps - 1)) == 0;
    for (int i = 0; i < stepper_.numCoordinates(); ++i) {
        surveys_[i].endLap(laps);
        if (endsSpell)
            surveys_[i].checkTurns(angleOf(stepper_.flow(), stepper_.parameters(), i));
    }
    publishRate();
    hasEnough_ = endsSpell && steps_ >= (isOnItsWay() ? kMostSteps : kEnough);
    for (int i = 0; i < stepper_.numCoordinates(); ++i) {
        if (endsSpell)
            surveys_[i].endSpell(laps);
        publishRange(i);
    }
}

// An orbit with no cycles keeps the pace of the last one that had some. A stiff one may still be
// within its first.
void TypedEstimator::publishRate() {
    Beats beats{};
    const auto takeFrom = [&](auto&& beatOf) {
        std::transform(surveys_.begin(), surveys_.end(), beats.begin(), beatOf);
        const int axis = leadingAxis(beats, axis_);
        if (axis != kNoAxis) {
            axis_ = axis;
            bounds_.rate = beats[axis].rate;
        }
        return axis != kNoAxis;
    };
    using Survey = const CoordinateSurvey&;
    if (takeFrom([](Survey each) { return each.turn() > 0 ? Beat{} : each.peaks(); }) ||
        takeFrom([this](Survey each) { return each.turns(time_); }) ||
        takeFrom([](Survey each) { return each.peaks(); }) || axis_ != kNoAxis)
        return;
    if (steps_ <= lap_)
        bounds_.rate = steps_ / (kStepsInCycle * time_);
    else if (std::any_of(surveys_.begin(), surveys_.end(),
                         std::mem_fn(&CoordinateSurvey::keepsMoving)))
        bounds_.rate = 1 / time_;
}

// Whether it is so stiff that few of its cycles have been seen.
bool TypedEstimator::isOnItsWay() const {
    return (axis_ == kNoAxis || (turnOf(axis_) == 0 && !surveys_[axis_].hasManyPeaks())) &&
           std::any_of(surveys_.begin(), surveys_.end(), std::mem_fn(&CoordinateSurvey::moves));
}

void TypedEstimator::publishRange(int index) {
    const CoordinateSurvey::Range range = surveys_[index].range();
    bounds_.centre[index] = range.centre();
    bounds_.halfWidth[index] =
        std::max({kBoundsMargin * range.width() / 2, kNarrowest * surveys_[index].size(),
                  kNudge * std::abs(range.centre())});
}

} // namespace orbita
