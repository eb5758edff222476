#pragma once

#include "dsp/binaural/measurement.hpp"

#include <string_view>

namespace orbita {

// Has libmysofa read the bytes of a file. Throws a SofaRefusal.
Measurements loadMeasurements(std::string_view bytes);

} // namespace orbita
