#pragma once

#include "dsp/parameter.hpp"
#include "dsp/room/propagation_delay.hpp"
#include "dsp/vectors.hpp"

namespace orbita {

// The weights of Lagrange's interpolation through eight samples, for evenly spaced places from the
// fourth to the fifth. It never gains, and at 44.1 kHz it is within -80 dB at 5 kHz.
struct Interpolator {
    static constexpr int kTaps = 8;
    static constexpr int kPlaces = 64;
    using Weights = std::array<float, kTaps>;

    static constexpr std::array<Weights, kPlaces + 1> table() {
        std::array<Weights, kPlaces + 1> rows{};
        for (int place = 0; place <= kPlaces; ++place) {
            for (int tap = 0; tap < kTaps; ++tap) {
                double weight = 1;
                for (int other = 0; other < kTaps; ++other) {
                    if (other != tap)
                        weight *=
                            (3 + static_cast<double>(place) / kPlaces - other) / (tap - other);
                }
                rows[place][tap] = static_cast<float>(weight);
            }
        }
        return rows;
    }
};

// The one delay line of a source, which every receiver reads along its own route.
class DopplerDelayLine {
public:
    DopplerDelayLine(Arena& arena, double longestDelay)
        : size_(static_cast<int>(longestDelay) + 2 * kWindow),
          samples_(arena.take<float>(size_ + kWindow)) {}

    // Up to a chunk.
    void write(const float* in, int count) {
        start_ = next_;
        for (int i = 0; i < count; ++i) {
            samples_[next_] = in[i];
            if (next_ < kWindow)
                samples_[next_ + size_] = in[i];
            next_ = next_ + 1 == size_ ? 0 : next_ + 1;
        }
    }

    // What arrives while the last samples were written, which are `span` of the period since the
    // last knot. The delay is a quadratic B-spline, so the pitch has no steps.
    void read(const PropagationDelay::Route& route, int period, Span span, float* out) const {
        static constexpr auto kRows = Interpolator::table();
        const int whole = static_cast<int>(route.middle);
        const double earlier = route.middle - route.oldest;
        const auto start = static_cast<float>(kSlack + whole - route.middle + earlier / 2);
        const auto slope = static_cast<float>(-earlier / period);
        const auto bend =
            static_cast<float>((earlier - (route.newest - route.middle)) / (2 * period * period));

        std::array<int, kChunk> places;
        Chunk parts;
        for (int i = 0; i < span.count; ++i) {
            const auto time = static_cast<float>(span.offset + i);
            const float ahead = start + time * (slope + time * bend);
            const float place =
                std::min(std::max(ahead, 0.F), 2.F * kSlack) * Interpolator::kPlaces;
            places[i] = static_cast<int>(place);
            parts[i] = place - static_cast<float>(places[i]);
        }
        const int first = start_ - whole - kSlack - 3;
        const float* window = &samples_[first < 0 ? first + size_ : first];
        for (int i = 0; i < span.count; ++i) {
            const auto place = static_cast<unsigned>(places[i]);
            const float* taps = window + i + place / Interpolator::kPlaces;
            const float* row = kRows[place % Interpolator::kPlaces].data();
            const float* next = kRows[place % Interpolator::kPlaces + 1].data();
            const auto half = [&](int from) {
                const Float4 weights = load4(row + from);
                return load4(taps + from) * (weights + (load4(next + from) - weights) * parts[i]);
            };
            out[i] = sum(half(0) + half(4));
        }
    }

private:
    // The most that a delay strays from that of its middle knot, in samples.
    static constexpr int kSlack = kChunk;
    // All that one reading touches. So much of the start is kept again after the end.
    static constexpr int kWindow = kChunk + 2 * kSlack + Interpolator::kTaps;

    int size_;
    Slice<float> samples_;
    int start_ = 0;
    int next_ = 0;
};

} // namespace orbita
