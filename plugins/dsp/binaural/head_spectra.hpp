#pragma once

#include "dsp/binaural/coverage.hpp"
#include "dsp/binaural/ear_filters.hpp"
#include "dsp/binaural/head.hpp"
#include "dsp/vectors.hpp"

namespace orbita {

// A head's responses as spectra, without the time that the sound took to reach the head.
struct HeadSpectra {
    // Twice the filters' length, so that what a fit spreads in time does not wrap into them.
    static constexpr int kSize = 2 * EarFilters::kFittedLength;
    static constexpr int kNumBins = kSize / 2 + 1;
    // The samples that are kept ahead of the earliest sound.
    static constexpr int kLead = 12;

    HeadSpectra(const Head& head, const std::vector<FitPoint>& points, Colour colour);

    // By bin and point: the left ear's real and imaginary part, then the right ear's.
    std::vector<std::vector<Float4>> bins;
    // By bin: the phase of the most compact sound that has the head's mean spectrum and delay.
    std::vector<double> commonPhases;
};

// Rises from 0 to 1 over so many samples, and stays there.
inline float fadeIn(int sample, int length) {
    const double sine = std::sin(std::acos(0.0) * (sample + 1) / (length + 1));
    return sample < length ? static_cast<float>(sine * sine) : 1.F;
}

} // namespace orbita
