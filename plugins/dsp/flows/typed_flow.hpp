#pragma once

#include "dsp/flows/step_size.hpp"
#include "dsp/program/series_plan.hpp"

namespace orbita {

// Places beyond the flow's own coordinates and parameters hold 0.
using TypedState = std::array<double, kMaxCoordinates>;
using TypedParameters = std::array<double, kMaxProgramParameters>;
using TypedTaylor = std::array<Polynomial, kMaxCoordinates>;

// A flow that follows a program. It holds no pointers, and needs the program no longer.
struct TypedFlow : SeriesPlan {
    // The program is one that has been read without refusal.
    using SeriesPlan::SeriesPlan;

    // What a step costs, roughly. Lorenz's system has 5.
    int cost() const { return 2 + numCoordinates + 2 * numStages + numScalarOperations / 8; }

    // The coordinate at whose peaks a Stepper ends cycles.
    int outputAxis = kNoAxis;
    // A step's last term, as a part of the movement in it. An orbit that no attractor holds shrinks
    // by up to half of this in each cycle. A hundredth of it takes twice as many steps.
    double tolerance = kTolerance;
};

} // namespace orbita
