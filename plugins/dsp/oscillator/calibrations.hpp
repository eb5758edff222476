#pragma once

#include "dsp/oscillator/oscillator_model.hpp"

namespace orbita {

// At least two rows, by rising parameter.
struct Calibrations {
    const Calibration* begin;
    const Calibration* end;
};

// scripts/calibrate writes its definition.
Calibrations calibrationsOf(FlowNumber number);

} // namespace orbita
