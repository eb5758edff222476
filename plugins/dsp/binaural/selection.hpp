#pragma once

#include "dsp/binaural/measurement.hpp"

#include <cstddef>

namespace orbita {

constexpr std::size_t kMinHeadDirections = 6;
// A finer grid is thinned out evenly.
constexpr std::size_t kMaxHeadDirections = 6000;

// Keeps one measurement for each direction, at one distance, with the left ear first. Returns how
// many were left out for holding silence or what is no number. Throws a SofaRefusal.
std::size_t selectMeasurements(Measurements& measurements);

} // namespace orbita
