#pragma once

#include "dsp/binaural/ear_filters.hpp"
#include "dsp/binaural/head.hpp"

#include <optional>

namespace orbita {

// Filters that make AmbiX of an order sound as it would on a head, which must have the rate
// EarFilters::kFittedRate. Low frequencies are fitted by least squares. Higher up, the order cannot
// follow the phase, so only the magnitude is fitted (Schörkhuber, Zaunschirm and Höldrich 2018).
// Pink noise from an average direction keeps its power, at the two ears together.
// A head that is silent or not finite gives nothing.
std::optional<EarFilters> fitEarFilters(const Head& head, int order, Colour colour = Colour::kept);

} // namespace orbita
