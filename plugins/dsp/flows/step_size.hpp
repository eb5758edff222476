#pragma once

namespace orbita {

// A step's last term, as a part of the flow's size. The terms that are left out add up to less.
constexpr double kTolerance = 1e-4;
// As parts of a flow's longest step.
constexpr double kHopelessStep = 1e-3;
constexpr double kShortestStep = 1e-6;
constexpr double kPeakWidth = 0.25;

// In place of the coordinate at whose peaks cycles end.
constexpr int kNoAxis = -1;

// How far a Taylor series holds.
struct StepSize {
    double length;
    // About an eighth of a cycle.
    double longest;
    bool isLost;
};

} // namespace orbita
