#include "dsp/oscillator/any_flow/tuned_orbit.hpp"

namespace orbita {
namespace {

// As multiples of the tuning's gain, period, line and peak.
constexpr double kMostGain = 8;
constexpr double kStrayGain = 4;
constexpr double kStrayPeriod = 1.4;
constexpr double kSamePeriod = 1.2;
constexpr double kWeakLine = 0.7;
constexpr double kLostLevel = 1e6;
// How far a seed moves a start, as a part of each coordinate's range.
constexpr double kScatter = 1e-3;
// A wave's range is within this factor of 5 times its RMS level.
constexpr double kSameRange = 2.5;
// In cycles.
constexpr double kHurry = 48;
constexpr double kShortestSegment = 1e-6;

bool isWithin(double factor, double first, double second) {
    return first < factor * second && second < factor * first;
}

} // namespace

void TunedOrbit::start(const FlowTuning& tuning, const Setting& setting, double choice) {
    tuning_ = tuning;
    hasMoved_ = false;
    setOut(setting, choice);
}

void TunedOrbit::startAgain(const Setting& setting, double choice) {
    hasMoved_ = !isLost_ && (hasMoved_ || setting.parameters != setting_.parameters);
    setOut(setting, choice);
}

void TunedOrbit::setOut(const Setting& setting, double choice) {
    const double place = choice * FlowTuning::kNumStarts;
    FlowPoint point = tuning_.starts[static_cast<int>(place)];
    for (int i = 0; i < steps_.numCoordinates(); ++i)
        point.state[i] += kScatter * tuning_.ranges[i] * (place - std::floor(place));
    setting_ = setting;
    steps_.start(point, setting.parameters, tuning_.tolerance);
    marker_ = CycleMarker(tuning_.mark);
    lock_ = CycleLock(hasMoved_ ? lock_.period() : tuning_.period, tuning_.numCycles);
    hurry_ = hasMoved_ ? kHurry : 0;
    if (!hasMoved_) {
        keeper_ = LevelKeeper(tuning_.level, tuning_.peak);
        tunedGain_ = keeper_.gain();
        mostGain_ = rings() ? tunedGain_ : kMostGain * tunedGain_;
    }
    isLost_ = false;
    firstLevel_ =
        std::clamp((point.state[tuning_.axis] - keeper_.mean()) * gainOf(keeper_), -0.9, 0.9);
    begin();
}

void TunedOrbit::advance() {
    if (isLost_)
        return;
    firstLevel_ = lastLevel_;
    leave(1);
    if (endsOnMark_ && marker_.passMark())
        lock_.endCycle(setting_.isDriven);
    steps_.leave(length_);
    begin();
}

void TunedOrbit::change(float part, const Setting& setting) {
    if (setting.parameters != setting_.parameters) {
        hasMoved_ = true;
        hurry_ = kHurry;
    }
    setting_ = setting;
    if (isLost_)
        return;
    firstLevel_ = segment_.at(part);
    leave(part);
    steps_.leave(segment_.along(part) * length_, setting.parameters);
    begin();
}

bool TunedOrbit::hasStrayed() const {
    return !isWithin(kStrayPeriod, lock_.period(), tuning_.period) ||
           !isWithin(kStrayGain, keeper_.gain(), tunedGain_) || isWeakerThan(tuning_);
}

bool TunedOrbit::isWeakerThan(const FlowTuning& tuning) const {
    return lock_.lineAmplitude().value_or(tuning.line) < kWeakLine * tuning.line;
}

bool TunedOrbit::confirm(const FlowTuning& tuning) {
    if (!isWithin(kSamePeriod, lock_.period(), tuning.period) || isWeakerThan(tuning) ||
        !isWithin(kSameRange, 5 * keeper_.level().rms, tuning.ranges[tuning_.axis]))
        return false;
    tuning_.line = lock_.lineAmplitude().value_or(tuning.line);
    tuning_.period = lock_.period();
    tuning_.level = keeper_.level();
    tuning_.peak = tuning_.level.rms;
    tuning_.starts = tuning.starts;
    tuning_.ranges = tuning.ranges;
    tunedGain_ = keeper_.gain();
    mostGain_ = kMostGain * tunedGain_;
    return true;
}

void TunedOrbit::letRing(const FlowTuning& tuning) {
    const int axis = tuning_.axis;
    tuning_ = tuning;
    tuning_.axis = axis;
    lock_ = CycleLock(tuning.period, 1);
    // The present segment still ends at the old gain, and the next goes over to this.
    mostGain_ = tunedGain_;
}

void TunedOrbit::leave(float part) {
    const double along = part < 1 ? segment_.along(part) : 1;
    marker_.pass(steps_.series(tuning_.mark.axis)[0]);
    lock_.line().hear(segment_.at(part / 2), part * stretch_.cycles);
    lock_.pass(stretch_, part, along * length_);
    keeper_.approach(endKeeper_, along);
    hurry_ = std::max(hurry_ - part * stretch_.cycles, 0.0);
}

void TunedOrbit::begin() {
    const Polynomial& output = steps_.series(tuning_.axis);
    isLost_ = steps_.isLost() || !(std::abs(output[0] - keeper_.mean()) * tunedGain_ < kLostLevel);
    if (isLost_) {
        segment_ = {{static_cast<float>(firstLevel_)}, 0, 1};
        return;
    }
    length_ = std::min(steps_.length(), lock_.period() / 4);

    // A step ends on a mark, so the steps of a periodic orbit repeat with it.
    const Polynomial& marked = steps_.series(tuning_.mark.axis);
    const auto level = tuning_.mark.axis == tuning_.axis ? keeper_.level() : tuning_.markLevel;
    endsOnMark_ = !rings() && marker_.isIn(marked[0], evaluate(marked, length_),
                                           evaluate(derivative(marked), length_), level);
    if (endsOnMark_)
        length_ = marker_.timeIn(marked, length_, level.mean);
    length_ = std::max(kShortestSegment * lock_.period(), length_);

    lock_.setLock(rings() ? 0 : setting_.lock);
    if (hurry_ > 0)
        lock_.forget();
    stretch_ = lock_.stretchOf(length_);
    endKeeper_ = keeper_.after(output, length_, stretch_.cycles, hurry_ > 0 || lock_.isStalled());

    // A straight line makes up for the change of the gain and of the mean.
    const double gain = gainOf(endKeeper_);
    const double end = evaluate(output, length_);
    lastLevel_ = (end - endKeeper_.mean()) * gain;
    double scale = gain * length_;
    segment_.terms[0] = static_cast<float>(firstLevel_);
    segment_.terms[1] = static_cast<float>(output[1] * scale + (lastLevel_ - firstLevel_) -
                                           (end - output[0]) * gain);
    for (int k = 2; k <= kTaylorOrder; ++k)
        segment_.terms[k] = static_cast<float>(output[k] * (scale *= length_));
    segment_.bend = static_cast<float>(stretch_.bend());
    segment_.cycles = static_cast<float>(stretch_.cycles);
}

} // namespace orbita
