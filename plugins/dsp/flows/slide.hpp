#pragma once

#include "dsp/program/series.hpp"

namespace orbita {

// Where sign or floor jumps, the flow may push towards the jump from both sides, as dry friction
// does. The orbit then slides along it: for each step, the stage is held at the value between those
// of its two sides that brings the orbit back onto the jump.
class Slide {
public:
    // The shortest step, as a part of the series' reach.
    static constexpr double kShortest = 1.0 / 32;
    // How many series a step takes, as a rule.
    static constexpr int kEffort = 5;

    // The stage that is held, or -1.
    int stage() const { return stage_; }

    // Tries whether the orbit slides along this stage's jump. If so it returns the step's length,
    // and leaves its series. If not it returns 0, and leaves the series as it was.
    double follow(const SeriesPlan& plan, int stage, double reach, ProgramSeries& series);

private:
    int stage_ = -1;
    double length_ = 0;
};

} // namespace orbita
