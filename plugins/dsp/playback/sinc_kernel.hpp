#pragma once

#include "dsp/arena.hpp"

#include <algorithm>

namespace orbita {

// The weights that give a sampled sound's value between its frames: a sinc under a Kaiser window.
//
// Of the lower of the two sample rates, it is flat within 0.1 dB to 0.41, which is 18 kHz at
// 44.1 kHz, and more than 90 dB down from 0.5 on.
class SincKernel {
public:
    // The number of taps is a multiple of this.
    static constexpr int kTapsInGroup = 16;

    // `stride` is the number of frames that pass for each sample that is played.
    SincKernel(Arena& arena, double stride);

    int numTaps() const { return numTaps_; }

    // How many of the taps lie before the frame that a position is in.
    int numEarlierTaps() const { return numTaps_ / 2 - 1; }

    // For a position that is a `fraction`, from 0 to 1, past a frame.
    void writeWeights(double fraction, float* __restrict weights) const {
        const double scaled = fraction * numPieces_;
        const int piece = std::min(static_cast<int>(scaled), numPieces_ - 1);
        const auto x = static_cast<float>(scaled - piece);
        const std::ptrdiff_t size = numTaps_;
        const float* cubic = table_ + piece * size * kTerms;
        for (std::ptrdiff_t group = 0; group < size; group += kTapsInGroup) {
            const float* terms = cubic + group * kTerms;
#pragma GCC unroll 1
            for (int i = 0; i < kTapsInGroup; ++i) {
                const float high = terms[3 * kTapsInGroup + i] * x + terms[2 * kTapsInGroup + i];
                weights[group + i] = (high * x + terms[kTapsInGroup + i]) * x + terms[i];
            }
        }
    }

    // The way from one frame to the next is cut into pieces, over which each weight is a cubic.
    static constexpr int kTerms = 4;

private:
    int numTaps_;
    int numPieces_;
    const float* table_;
};

} // namespace orbita
