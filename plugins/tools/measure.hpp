#pragma once

#include "dsp/oscillator/timbre.hpp"

namespace orbita {

// Lets an orbit settle from `start`, and then measures so many cycles of it.
Calibration measure(const Timbre& timbre, float parameter, const FlowState& start, int cycles);

} // namespace orbita
