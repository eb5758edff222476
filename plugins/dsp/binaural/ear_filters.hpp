#pragma once

#include "dsp/room/harmonics.hpp"

#include <vector>

namespace orbita {

// What becomes of the colour that a head gives to sound from all directions alike. A head that was
// measured at the end of its ear canals has their resonance, and a listener's own adds it again.
enum class Colour { kept, flattened };

constexpr int kHighestBinauralOrder = 7;

// A filter from each channel of AmbiX to each ear.
struct EarFilters {
    // Every head is fitted at this rate and to this length, so it sounds the same at all rates.
    static constexpr double kFittedRate = 48000;
    static constexpr int kFittedLength = 256;

    static int lengthAt(double sampleRate);

    EarFilters(int channels, int numTaps)
        : numChannels(channels), length(numTaps),
          taps(static_cast<std::size_t>(channels) * 2 * numTaps) {}

    float* of(int channel, int ear) { return &taps[startOf(channel, ear)]; }
    const float* of(int channel, int ear) const { return &taps[startOf(channel, ear)]; }

    // Fitted filters, with the same gain and delay at another rate.
    EarFilters convertedTo(double sampleRate) const;

    int numChannels;
    int length;
    std::vector<float> taps;

private:
    int startOf(int channel, int ear) const { return (channel * 2 + ear) * length; }
};

} // namespace orbita
