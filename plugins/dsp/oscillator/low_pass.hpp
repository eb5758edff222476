#pragma once

#include "dsp/oscillator/wave.hpp"
#include "dsp/parameter.hpp"
#include "dsp/vectors.hpp"

#include <utility>

namespace orbita {

// Low-passes a continuous signal before it is sampled, with no oversampling.
//
// Between two samples the filter's kernel is a polynomial, so all that it needs of the signal
// there are its first few Legendre moments. The band is flat to 0.375 of the sample rate, and 86 dB
// down from 0.545 on.
class LowPass {
public:
    // It needs the signal for this many samples before and after each that it gives.
    static constexpr int kReach = 16;
    static constexpr int kMoments = 6;

    // The signal from one sample to the next.
    class Interval {
    public:
        // Adds a piece, from one part of it to another, which lasts from one time to another.
        // The time runs from 0 at this sample to 1 at the next.
        void add(const Piece& piece, float fromPart, float toPart, float fromTime, float toTime) {
            // Gauss and Legendre's rule with four points.
            constexpr Float4 kNodes{0.069431844F, 0.330009478F, 0.669990522F, 0.930568156F};
            constexpr Float4 kWeights{0.173927423F, 0.326072577F, 0.326072577F, 0.173927423F};
            const Float4 x = 2.F * (fromTime + kNodes * (toTime - fromTime)) - 1.F;
            Float4 now = piece.at(fromPart + kNodes * (toPart - fromPart)) *
                         (kWeights * (toTime - fromTime));
            Float4 before{};
#pragma GCC unroll 6
            for (int j = 0; j < kMoments; ++j) {
                sums_[j] += now;
                before = std::exchange(now, nextLegendre(j, x, now, before));
            }
        }

        float moment(int j) const { return sum(sums_[j]); }

    private:
        std::array<Float4, kMoments> sums_{};
    };

    // Polynomial j + 1 at x, from polynomials j and j - 1.
    template <typename Real>
    static Real nextLegendre(int j, Real x, Real now, Real before) {
        const float ratio = static_cast<float>(j) / static_cast<float>(j + 1);
        return (1.F + ratio) * x * now - ratio * before;
    }

    // Takes the signal to have stood at this level so far.
    void settle(float level) {
        for (int tap = 0; tap < kTaps; ++tap)
            moments_[tap] = tap % kMoments == 0 ? level : 0;
    }

    // Within a chunk, interval i is kReach samples later than sample i.
    void write(int index, const Interval& interval) {
        for (int j = 0; j < kMoments; ++j)
            moments_[kTaps + index * kMoments + j] = interval.moment(j);
    }

    float sample(int index) const {
        constexpr int kLanes = 16;
        const float* moments = moments_.data() + static_cast<std::ptrdiff_t>(index) * kMoments;
        std::array<float, kLanes> sums{};
        for (int tap = 0; tap < kTaps; tap += kLanes) {
#pragma GCC unroll 1
            for (int lane = 0; lane < kLanes; ++lane)
                sums[lane] += moments[tap + lane] * kKernel[tap + lane];
        }
        Float4 total{};
        for (int lane = 0; lane < kLanes; lane += 4)
            total += Float4{sums[lane], sums[lane + 1], sums[lane + 2], sums[lane + 3]};
        return sum(total);
    }

    void endChunk(int count) {
        const auto* kept = moments_.data() + static_cast<std::ptrdiff_t>(count) * kMoments;
        std::copy(kept, kept + kTaps, moments_.data());
    }

private:
    static constexpr int kTaps = 2 * kReach * kMoments;
    using Kernel = std::array<float, kTaps>;

    static Kernel design();
    static const Kernel kKernel;

    std::array<float, kTaps + kChunk * kMoments> moments_{};
};

} // namespace orbita
