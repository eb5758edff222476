#include "dsp/oscillator/calibrations.hpp"
namespace orbita { Calibrations calibrationsOf(FlowNumber) { return {}; } }
