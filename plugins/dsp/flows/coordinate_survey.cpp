#include "dsp/flows/coordinate_survey.hpp"

#include <cmath>

namespace orbita {
namespace {

// As a part of the spell's width: a smaller ripple is no peak.
constexpr double kRipple = 0.01;
constexpr double kNoise = 1e-9;
// A spell that is narrower than this part of the one before is still on its way.
constexpr double kShrinking = 0.8;

} // namespace

void CoordinateSurvey::setOut(double value) {
    spell_ = settled_ = lastSpell_ = {value, value};
    first_ = value_ = extreme_ = value;
    isRising_ = false;
    peak_ = firstPeak_ = olderPeak_ = {};
}

void CoordinateSurvey::add(double value, double time) {
    value_ = value;
    spell_ = spell_.with({value, value});
    settled_ = settled_.with({value, value});
    const double retreat = isRising_ ? extreme_ - value : value - extreme_;
    if (retreat >= 0) {
        if (retreat <= std::max(kRipple * spell_.width(), noise()))
            return;
        if (isRising_) {
            const double gap = extremeTime_ - peak_.time;
            peak_ = {peak_.number + 1, extremeTime_, peak_.sumOfSquares + gap * gap};
            firstPeak_ = firstPeak_.number > 0 ? firstPeak_ : peak_;
        }
        isRising_ = !isRising_;
    }
    extreme_ = value;
    extremeTime_ = time;
}

void CoordinateSurvey::endLap(int laps) { range_ = laps == 1 ? spell_ : range_.with(spell_); }

void CoordinateSurvey::endSpell(int laps) {
    const bool hasCycle = firstPeak_.number > 0 && peak_.number > firstPeak_.number;
    if (laps > 1 && hasCycle && keepsMoving()) {
        range_ = laps > 2 ? spell_.with(lastSpell_) : spell_;
        if (kShrinking * range_.width() < lastSpell_.width())
            size_ = range_.width();
    }
    lastSpell_ = settled_;
    spell_ = settled_ = {value_, value_};
    olderPeak_ = firstPeak_.number > 0 ? firstPeak_ : olderPeak_;
    if (laps == 1 && hasManyPeaks())
        olderPeak_ = peak_;
    firstPeak_ = {};
}

// One that the equations do not use may be a sum that swings widely, so it has to keep its course.
void CoordinateSurvey::checkTurns(Angle angle) {
    const bool goesRound = range_.width() > 1.5 * angle.turn &&
                           (angle.isUsed || std::abs(value_ - first_) > 0.99 * range_.width());
    if (turn_ > 0 || goesRound)
        turn_ = angle.turn;
}

bool CoordinateSurvey::keepsMoving() const {
    return moves() && spell_.width() > kShrinking * lastSpell_.width();
}

Beat CoordinateSurvey::peaks() const {
    const Peak& from = olderPeak_.number > 0 ? olderPeak_ : firstPeak_;
    const double time = peak_.time - from.time;
    if (from.number == 0 || !(time > 0))
        return {};
    const double rate = (peak_.number - from.number) / time;
    return {rate, (peak_.sumOfSquares - from.sumOfSquares) * rate / time - 1};
}

Beat CoordinateSurvey::turns(double time) const {
    const double count = turn_ > 0 ? std::abs(value_ - first_) / turn_ : 0;
    return {count > 1 ? count / time : 0, 0};
}

double CoordinateSurvey::noise() const { return kNoise * std::max(size_, std::abs(value_)); }

} // namespace orbita
