#pragma once

#include "dsp/oscillator/oscillator_model.hpp"

namespace orbita {

// Lets an orbit settle from `start`, and then measures so many cycles of it.
Calibration measure(const OscillatorModel& model, float parameter, const FlowState& start,
                    int cycles);

} // namespace orbita
