#pragma once

#include "dsp/binaural/coverage.hpp"
#include "dsp/vectors.hpp"

namespace orbita {

// Weighted least squares between values at points and the harmonics of AmbiX, four at a time.
class HarmonicFit {
public:
    using Values = std::vector<Float4>;

    HarmonicFit(const std::vector<FitPoint>& points, int order);

    Values gainsFor(const Values& atPoints) const;
    Values atPoints(const Values& gains) const;

private:
    std::size_t numChannels_;
    std::vector<float> harmonics_; // point, channel
    std::vector<float> inverse_;   // point, channel
};

} // namespace orbita
