#pragma once

#include "dsp/flows/typed_flow.hpp"

namespace orbita {

// How the equations use a coordinate.
struct Angle {
    // By how much it goes round once. It is 0 if it is used other than within sin, cos or tan.
    double turn;
    bool isUsed;
};

Angle angleOf(const TypedFlow& flow, const TypedParameters& parameters, int coordinate);

} // namespace orbita
