#pragma once

#include "dsp/oscillator/poly_segment.hpp"
#include "dsp/parameter.hpp"
#include "dsp/vectors.hpp"

#include <utility>

namespace orbita {

// Low-passes a continuous signal before it is sampled, with no oversampling.
//
// Between two samples the filter's kernel is a polynomial, so all that it needs of the signal
// there are its first few moments. The band is flat to 0.375 of the sample rate, and 86 dB
// down from 0.545 on.
class LowPass {
public:
    // It needs the signal for this many samples before and after each that it gives.
    static constexpr int kReach = 16;
    static constexpr int kMoments = 6;

    // The signal from one sample to the next.
    class Interval {
    public:
        // Adds a segment, from one part of it to another, which lasts from one time to another.
        // The time runs from 0 at this sample to 1 at the next.
        void add(const PolySegment& segment, float fromPart, float toPart, float fromTime,
                 float toTime) {
            // Gauss and Legendre's rule with four points.
            constexpr Float4 kNodes{0.069431844F, 0.330009478F, 0.669990522F, 0.930568156F};
            constexpr Float4 kWeights{0.173927423F, 0.326072577F, 0.326072577F, 0.173927423F};
            const Float4 x = 2.F * (fromTime + kNodes * (toTime - fromTime)) - 1.F;
            Float4 now = segment.at(fromPart + kNodes * (toPart - fromPart)) *
                         (kWeights * (toTime - fromTime));
#pragma GCC unroll 6
            for (int j = 0; j < kMoments; ++j, now *= x)
                sums_[j] += now;
        }

        void write(float* moments) const {
            const auto fold = [](Float4 a, Float4 b) {
                return Float4{a[0], a[2], b[0], b[2]} + Float4{a[1], a[3], b[1], b[3]};
            };
            const Float4 low = fold(fold(sums_[0], sums_[1]), fold(sums_[2], sums_[3]));
            const Float4 pairs = fold(sums_[4], sums_[5]);
            const Float4 high = fold(pairs, pairs);
            std::memcpy(moments, &low, sizeof low);
            std::memcpy(moments + 4, &high, sizeof high / 2);
        }

    private:
        std::array<Float4, kMoments> sums_{};
    };

    // Takes the signal to have stood at this level so far.
    void settle(float level) {
        constexpr std::array<float, kMoments> kLevel{1, 0, 1.F / 3, 0, 1.F / 5, 0};
        for (int tap = 0; tap < kTaps; ++tap)
            moments_[tap] = level * kLevel[tap % kMoments];
    }

    // Within a chunk, interval i is kReach samples later than sample i.
    void write(int index, const Interval& interval) {
        interval.write(moments_.data() + kTaps + static_cast<std::ptrdiff_t>(index) * kMoments);
    }

    float sample(int index) const {
        const float* moments = moments_.data() + static_cast<std::ptrdiff_t>(index) * kMoments;
        constexpr int kSimdWidth = 8;
        std::array<float, kSimdWidth> sums;
#pragma GCC unroll 1
        for (int i = 0; i < kSimdWidth; ++i) {
            std::array<float, 4> parts;
#pragma GCC unroll 24
            for (int row = 0; row < kTaps / kSimdWidth; ++row) {
                const float term = moments[row * kSimdWidth + i] * kKernel[row * kSimdWidth + i];
                parts[row % 4] = row < 4 ? term : parts[row % 4] + term;
            }
            sums[i] = (parts[0] + parts[1]) + (parts[2] + parts[3]);
        }
        return sum(load4(sums.data()) + load4(sums.data() + 4));
    }

    void endChunk(int count) {
        const auto* kept = moments_.data() + static_cast<std::ptrdiff_t>(count) * kMoments;
        std::copy(kept, kept + kTaps, moments_.data());
    }

private:
    static constexpr int kTaps = 2 * kReach * kMoments;
    using Kernel = std::array<float, kTaps>;

    static Kernel design();
    alignas(32) static const Kernel kKernel;

    std::array<float, kTaps + kChunk * kMoments> moments_{};
};

} // namespace orbita
