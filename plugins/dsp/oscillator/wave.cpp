#include "dsp/oscillator/wave.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

// How many cycles the speed takes to follow the lock, and a patch to fade.
constexpr double kSpeedCycles = 0.2;
constexpr double kPatchCycles = 0.3;
constexpr double kRingingOffsetCycles = 4;
// A level at which the orbit has left its attractor for good.
constexpr double kLost = 2;
constexpr double kGoldenStep = 0.6180339887498949;

// A weak grip already holds the pitch, so `lock` spends more of its range on the weak ones.
float gripOf(float lock) { return lock * lock; }

} // namespace

Wave::Wave(const Timbre& timbre, Setting setting, double choice)
    : timbre_(&timbre), choice_(choice), tuning_(timbre.tuningAt(setting.parameter)),
      pace_(between(tuning_.free, tuning_.locked, gripOf(setting.lock))),
      trajectory_(timbre.flow(), timbre.parametersAt(setting.parameter),
                  timbre.startAt(setting.parameter, choice)) {
    shape(setting.lock, 1, 0, 0);
}

void Wave::advance(double part, Setting setting) {
    const double along = part + piece_.bend * part * (part - 1);
    const double time = along * trajectory_.length();
    FlowState state = trajectory_.at(time);
    const double before = level(state);
    lead_ += part * piece_.cycles;
    if (part >= 1 && trajectory_.endsCycle())
        endCycle(setting.lock);

    const float from = tuning_.parameter;
    if (setting.parameter != from) {
        state = timbre_->carry(state, from, setting.parameter);
        tuning_ = timbre_->tuningAt(setting.parameter);
    }
    pace_ = between(tuning_.free, tuning_.locked, gripOf(setting.lock));
    FlowParameters parameters = trajectory_.parameters();
    parameters[0] = setting.parameter;
    trajectory_.leave(time, state, parameters);
    if (!(std::abs(level(trajectory_.start())) < kLost) ||
        timbre_->needsStrike(state, from, setting.parameter))
        strike();
    shape(setting.lock, speed_.at(part), offset_.at(along),
          patch_.at(along) + (level(trajectory_.start()) - before));
}

double Wave::level(const FlowState& state) const {
    return (state[trajectory_.flow().voice] - pace_.mean) * tuning_.gain;
}

// A weak lock lets whole cycles slip, so that it has no debt to pay when it is raised.
void Wave::endCycle(float lock) {
    lead_ -= 1;
    if (std::abs(lead_) > 0.5 + lock)
        lead_ -= std::round(lead_);
    lateness_ = lead_;
}

void Wave::strike() {
    choice_ += kGoldenStep;
    choice_ -= std::floor(choice_);
    trajectory_ = Trajectory(timbre_->flow(), timbre_->parametersAt(tuning_.parameter),
                             timbre_->startAt(tuning_.parameter, choice_));
    lead_ = lateness_ = 0;
}

void Wave::shape(float lock, double speed, double offset, double patch) {
    const double length = trajectory_.length();
    const double plainCycles = length * pace_.rate;
    const double grip = gripOf(lock);
    const double wanted = std::clamp(1 + timbre_->lockGain * grip * lateness_, 0.5, 2.0);
    speed_ = {speed, speed + (wanted - speed) * std::min(plainCycles * (1 / kSpeedCycles), 1.0)};

    Polynomial terms = trajectory_.taylor()[trajectory_.flow().voice];
    const auto hurry = [&](double voice) {
        return 1 + grip * timbre_->hurry(voice, tuning_.parameter);
    };
    const Line hurried{speed_.start * hurry(terms[0]), speed_.end * hurry(evaluate(terms, length))};
    const double slowness = 1 / (hurried.start + hurried.end);
    piece_.cycles = 2 * plainCycles * slowness;
    piece_.bend = static_cast<float>((hurried.end - hurried.start) * slowness);

    terms[0] -= pace_.mean;
    double scale = tuning_.gain;
    double mean = 0;
#pragma GCC unroll 9
    for (int k = 0; k <= kTaylorOrder; ++k, scale *= length) {
        terms[k] *= scale;
        mean += terms[k] * (1.0 / (k + 1));
    }

    const bool rings = tuning_.parameter < timbre_->lowestSustained;
    const double pull = piece_.cycles / (rings ? kRingingOffsetCycles : timbre_->offsetCycles);
    offset_ = {offset, offset + pull * (mean - offset)};
    patch_ = {patch, patch * std::max(1 - piece_.cycles * (1 / kPatchCycles), 0.0)};
    terms[0] -= offset_.start + patch_.start;
    terms[1] -= offset_.end + patch_.end - (offset_.start + patch_.start);
    std::transform(terms.begin(), terms.end(), piece_.terms.begin(),
                   [](double term) { return static_cast<float>(term); });
}

} // namespace orbita
