#pragma once

#include "dsp/oscillator/any_flow/flow_tuning.hpp"

namespace orbita {

// Runs a flow onto its attractor, and finds the coordinate and the cycle that give the strongest
// line. It takes some milliseconds and uses the heap. The same arguments give the same tuning.
FlowTuning tuneFlow(const Program& program, const FlowValues& values);

} // namespace orbita
