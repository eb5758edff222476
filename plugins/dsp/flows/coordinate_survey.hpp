#pragma once

#include "dsp/flows/angles.hpp"

#include <algorithm>

namespace orbita {

struct Beat {
    // In a unit of time. It is 0 if too few were seen.
    double rate;
    // The variance of the times between them, over the square of their mean.
    double unsteadiness;
};

// Finds the range of one coordinate of a typed flow, and how often it peaks. The orbit comes in
// laps, which make up spells that are each as long as all before. The last two spells count, and
// the first only until there is another, so the way to the attractor is forgotten. A coordinate
// that fades away keeps the range that it had.
class CoordinateSurvey {
public:
    struct Range {
        double lowest;
        double highest;

        double width() const { return highest - lowest; }
        double centre() const { return (lowest + highest) / 2; }
        Range with(Range other) const {
            return {std::min(lowest, other.lowest), std::max(highest, other.highest)};
        }
    };

    // The time counts from 0 again.
    void setOut(double value);
    void add(double value, double time);
    // What came before in this spell is not compared with the next one.
    void forgetApproach() { settled_ = {value_, value_}; }
    // `laps` counts those so far.
    void endLap(int laps);
    void endSpell(int laps);

    // Marks it as going round if it has done so, which it then stays.
    void checkTurns(Angle angle);

    // Its width on the last attractor, against which a movement is small or large.
    double size() const { return size_; }
    void setSize(double size) { size_ = size; }

    Range range() const { return range_; }
    void confine(Range limits) {
        range_ = {std::max(range_.lowest, limits.lowest), std::min(range_.highest, limits.highest)};
    }

    // 0 unless it goes round.
    double turn() const { return turn_; }
    // In this spell: at all, and about as far as in the last.
    bool moves() const { return spell_.width() > noise(); }
    bool keepsMoving() const;
    bool hasManyPeaks() const { return peak_.number >= 8; }
    Beat peaks() const;
    Beat turns(double time) const;

private:
    struct Peak {
        int number = 0;
        double time = 0;
        // Of the times between the peaks up to this one.
        double sumOfSquares = 0;
    };

    // The width below which a movement is only rounding.
    double noise() const;

    Range range_{};
    Range spell_{};
    Range settled_{};
    Range lastSpell_{};
    double size_ = 0;
    double turn_ = 0;
    double first_ = 0;
    double value_ = 0;
    // The highest value of this rise, or the lowest of this fall, and when it was.
    double extreme_ = 0;
    double extremeTime_ = 0;
    bool isRising_ = false;
    Peak peak_;
    // The first of this spell, and of the one before. Their numbers are 0 if they had none.
    Peak firstPeak_;
    Peak olderPeak_;
};

} // namespace orbita
