#include "dsp/binaural/head_resampler.hpp"

#include "dsp/playback/sinc_kernel.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace orbita {
namespace {

constexpr double kPi = 3.141592653589793;

// The time that is kept, in the file's samples, with the delays counted in.
struct Span {
    double start = 0;
    double end = 0;
    double fade = 0;

    double gainAt(double time) const {
        if (time < start || time >= end)
            return 0;
        return time <= end - fade ? 1 : 0.5 - 0.5 * std::cos(kPi * (end - time) / fade);
    }
};

float peakOf(const float* first, const float* end) {
    float peak = 0;
    for (; first != end; ++first)
        peak = std::max(peak, std::abs(*first));
    return peak;
}

int firstAbove(const float* taps, int count, float level) {
    const auto isAbove = [level](float tap) { return std::abs(tap) > level; };
    return static_cast<int>(std::find_if(taps, taps + count, isAbove) - taps);
}

// It starts half a millisecond before any response comes within 40 dB of the highest peak.
Span spanOf(const Measurements& all) {
    float peak = 0;
    for (const Measurement& each : all.list) {
        for (const float* taps : each.taps)
            peak = std::max(peak, peakOf(taps, taps + all.length));
    }
    double onset = std::numeric_limits<double>::max();
    double earliest = onset;
    double latest = -onset;
    for (const Measurement& each : all.list) {
        for (int ear = 0; ear < 2; ++ear) {
            const int first = firstAbove(each.taps[ear], all.length, peak / 100);
            if (first < all.length)
                onset = std::min(onset, first + each.delays[ear]);
            earliest = std::min(earliest, each.delays[ear]);
            latest = std::max(latest, each.delays[ear] + all.length);
        }
    }
    const double millisecond = all.sampleRate / 1000;
    const double start = std::floor(std::max(earliest, onset - millisecond / 2));
    const double limit = start + std::round(kMaxHeadMilliseconds * millisecond);
    return latest > limit ? Span{start, limit, 2 * millisecond} : Span{start, latest, 0};
}

bool hasWholeDelays(const Measurements& all) {
    return std::all_of(all.list.begin(), all.list.end(), [](const Measurement& each) {
        return each.delays[0] == std::floor(each.delays[0]) &&
               each.delays[1] == std::floor(each.delays[1]);
    });
}

// Turns the samples of a span into taps at another rate, a fraction of a sample later.
class Resampler {
public:
    Resampler(int count, double stride, bool isCopy)
        : stride_(stride), isCopy_(isCopy), kernel_(kernelFor(stride, memory_)),
          reach_(isCopy ? 0 : kernel_.numTaps() / 2), numEarly_(tapsIn(reach_)),
          length_(numEarly_ + tapsIn(count + reach_)), padded_(count + 2 * margin()),
          weights_(static_cast<std::size_t>(length_) * kernel_.numTaps()) {}

    int length() const { return length_; }

    // Where the span's samples go.
    float* input() { return &padded_[margin()]; }

    void write(double fraction, float* taps) {
        if (isCopy_) {
            std::copy_n(input(), length_, taps);
            return;
        }
        const std::ptrdiff_t size = kernel_.numTaps();
        for (int i = 0; i < length_; ++i) {
            const double position = (i - numEarly_) * stride_ - fraction;
            const double whole = std::floor(position);
            float* weights = &weights_[i * size];
            if (fraction != fraction_)
                kernel_.writeWeights(position - whole, weights);
            const float* samples = input() + static_cast<int>(whole) - kernel_.numEarlierTaps();
            // More taps in the same time would be louder.
            taps[i] = static_cast<float>(stride_) * product(weights, samples, size);
        }
        fraction_ = fraction;
    }

private:
    static SincKernel kernelFor(double stride, std::vector<std::byte>& memory) {
        Arena counter;
        [[maybe_unused]] const SincKernel measured(counter, stride);
        memory.resize(counter.size());
        Arena arena(memory.data());
        return {arena, stride};
    }

    static float product(const float* weights, const float* samples, std::ptrdiff_t size) {
        std::array<float, SincKernel::kTapsInGroup> sums{};
        for (std::ptrdiff_t group = 0; group < size; group += SincKernel::kTapsInGroup) {
            for (int i = 0; i < SincKernel::kTapsInGroup; ++i)
                sums[i] += weights[group + i] * samples[group + i];
        }
        float total = 0;
        for (const float sum : sums)
            total += sum;
        return total;
    }

    int tapsIn(int samples) const { return static_cast<int>(std::ceil(samples / stride_)); }
    int margin() const { return 2 * kernel_.numTaps(); }

    double stride_;
    bool isCopy_;
    std::vector<std::byte> memory_;
    SincKernel kernel_;
    int reach_;
    int numEarly_;
    int length_;
    std::vector<float> padded_;
    std::vector<float> weights_;
    // What the weights are for.
    double fraction_ = -1;
};

// Cuts the taps at both ends at which every response is 60 dB or more below the highest peak at
// the start, and 100 dB at the end.
void trim(Head& head) {
    std::vector<float> peaks(head.length);
    for (std::size_t first = 0; first < head.taps.size(); first += head.length) {
        for (int i = 0; i < head.length; ++i)
            peaks[i] = std::max(peaks[i], std::abs(head.taps[first + i]));
    }
    const float peak = *std::max_element(peaks.begin(), peaks.end());
    const int start = firstAbove(peaks.data(), head.length, peak * 1e-3F) % head.length;
    int length = head.length - start;
    while (length > 1 && peaks[start + length - 1] <= peak * 1e-5F)
        --length;
    std::size_t size = 0;
    for (std::size_t first = start; first < head.taps.size(); first += head.length) {
        for (int i = 0; i < length; ++i)
            head.taps[size++] = head.taps[first + i];
    }
    head.taps.resize(size);
    head.length = length;
}

} // namespace

ResampledHead resampleHead(const Measurements& measurements, double sampleRate) {
    const Span span = spanOf(measurements);
    const auto count = static_cast<int>(std::ceil(span.end - span.start));
    const double stride = measurements.sampleRate / sampleRate;
    Resampler resampler(count, stride, stride == 1 && hasWholeDelays(measurements));
    Head head{sampleRate, resampler.length(), {}, {}};
    head.taps.resize(measurements.list.size() * 2 * head.length);
    float* taps = head.taps.data();
    double energy = 0;
    double lost = 0;
    for (const Measurement& each : measurements.list) {
        head.directions.push_back(directionOf(each.position));
        for (int ear = 0; ear < 2; ++ear, taps += head.length) {
            const double whole = std::floor(each.delays[ear]);
            float* input = resampler.input();
            std::fill_n(input, count, 0.F);
            for (int i = 0; i < measurements.length; ++i) {
                const double tap = each.taps[ear][i];
                const double gain = span.gainAt(i + whole);
                if (gain > 0)
                    input[static_cast<int>(i + whole - span.start)] =
                        static_cast<float>(tap * gain);
                energy += tap * tap;
                lost += tap * tap * (1 - gain * gain);
            }
            resampler.write(each.delays[ear] - whole, taps);
        }
    }
    trim(head);
    return {std::move(head), lost / energy};
}

} // namespace orbita
