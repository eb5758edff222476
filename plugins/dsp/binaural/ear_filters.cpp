#include "dsp/binaural/ear_filters.hpp"

#include "dsp/kaiser.hpp"

#include <algorithm>

namespace orbita {

int EarFilters::lengthAt(double sampleRate) {
    return static_cast<int>(
        std::ceil(kFittedLength * std::clamp(sampleRate / kFittedRate, 1e-3, 1e3)));
}

// Each tap is spread over the new ones by a windowed sinc. What is left of that at the ends is
// scaled to add up to 1, so the gain of low frequencies is kept exactly.
EarFilters EarFilters::convertedTo(double sampleRate) const {
    if (sampleRate == kFittedRate)
        return *this;
    EarFilters converted(numChannels, lengthAt(sampleRate));
    const double ratio = sampleRate / kFittedRate;
    const double cutoff = 0.5 / std::max(ratio, 1.0);
    const double reach = 10 / cutoff;
    for (int tap = 0; tap < length; ++tap) {
        const double centre = tap * ratio;
        const int first = std::max(static_cast<int>(std::ceil(centre - reach)), 0);
        std::vector<double> shares;
        double total = 0;
        for (int i = first; i < converted.length && i < centre + reach; ++i) {
            const double time = std::clamp(std::abs(i - centre), 1e-9, reach);
            shares.push_back(kaiserSinc(time, cutoff, reach, 6));
            total += shares.back();
        }
        for (int filter = 0; filter < 2 * numChannels; ++filter) {
            const double gain = taps[filter * length + tap] / std::max(total, 0.5);
            float* out = converted.of(filter / 2, filter % 2) + first;
            for (const double share : shares)
                *out++ += static_cast<float>(gain * share);
        }
    }
    return converted;
}

} // namespace orbita
