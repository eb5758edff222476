#pragma once

#include "dsp/binaural/measurement.hpp"

#include <filesystem>
#include <string_view>

namespace orbita {

// Has libmysofa read a file, which holds these bytes. Throws a SofaRefusal.
Measurements loadMeasurements(const std::filesystem::path& path, std::string_view bytes);

} // namespace orbita
