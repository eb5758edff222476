#pragma once

#include "dsp/binaural/head.hpp"
#include "dsp/binaural/measurement.hpp"

namespace orbita {

// What comes later than this after the first sound is a room's, and is faded out.
constexpr int kMaxHeadMilliseconds = 20;

struct ResampledHead {
    Head head;
    // The part of the energy that came too late.
    double lost = 0;
};

// Applies the delays, and cuts the silence that all responses begin with.
ResampledHead resampleHead(const Measurements& measurements, double sampleRate);

} // namespace orbita
