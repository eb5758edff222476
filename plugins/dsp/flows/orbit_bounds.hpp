#pragma once

namespace orbita {

// Where an orbit lies and how fast it cycles.
template <typename State>
struct BoundsOf {
    // Cycles for each unit of the system's time.
    double rate;
    State centre;
    State halfWidth;
};

// A half width allows for the rare swings that have not been seen.
constexpr double kBoundsMargin = 1.02;

// How many steps a flow may take.
struct StepBudget {
    // Time slows down rather than take more.
    double playedInSample;
    // What the player may save up.
    double playedAtOnce;
    double estimatedInSecond;
};

constexpr double kMostStepsPerSecond = 262144;

} // namespace orbita
