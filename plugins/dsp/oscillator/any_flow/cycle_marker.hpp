#pragma once

#include "dsp/flows/taylor.hpp"

#include <algorithm>
#include <limits>

namespace orbita {

// What ends a cycle of a flow.
struct CycleMark {
    enum Kind { kPeak, kCrossing };

    int axis = 0;
    // A peak, or a rise through the mean.
    Kind kind = kPeak;
    // At -1 it is a trough, or a fall.
    double sign = 1;
    // The least swing before it that counts, as a part of the coordinate's RMS level.
    double swing = 0;
    // How many marks make a cycle.
    int count = 1;
};

// Finds the marks in a coordinate, step by step.
class CycleMarker {
public:
    static constexpr double kNone = -1;

    struct Level {
        double mean;
        double rms;
    };

    explicit CycleMarker(const CycleMark& mark = {}) : mark_(mark) {}

    // Whether a step from one value to another holds a mark.
    bool isIn(double from, double to, double endSlope, Level level) const {
        const double sign = mark_.sign;
        const double lowest = std::min(lowest_, sign * from);
        const double swing = mark_.swing * level.rms;
        if (mark_.kind == CycleMark::kCrossing)
            return sign * (to - level.mean) >= 0 && lowest < sign * level.mean - swing;
        const double rise = std::max(rise_, std::max(sign * from, sign * to) - lowest);
        return sign * endSlope <= 0 && rise > swing;
    }

    // The time of the mark in a step that holds one.
    double timeIn(const Polynomial& step, double length, double mean) const {
        if (mark_.kind == CycleMark::kCrossing)
            return mark_.sign * (step[0] - mean) < 0 ? crossingTime(step, mean, length) : 0;
        return mark_.sign * step[1] > 0 ? crossingTime(derivative(step), 0, length) : 0;
    }

    void pass(double value) {
        lowest_ = std::min(lowest_, mark_.sign * value);
        rise_ = std::max(rise_, mark_.sign * value - lowest_);
    }

    // Returns whether this mark ends a cycle.
    bool passMark() {
        lowest_ = std::numeric_limits<double>::max();
        rise_ = 0;
        numMarks_ = (numMarks_ + 1) % mark_.count;
        return numMarks_ == 0;
    }

private:
    CycleMark mark_;
    // Since the last mark.
    double lowest_ = std::numeric_limits<double>::max();
    double rise_ = 0;
    int numMarks_ = 0;
};

} // namespace orbita
