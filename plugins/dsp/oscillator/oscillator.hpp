#pragma once

#include "dsp/oscillator/wave_reader.hpp"

#include <numeric>

namespace orbita {

// A flow played at a pitch.
//
// At audio rate it reads its wave LowPass::kReach samples ahead of what it gives, so a change of an
// input is heard that much later. The wave goes through the low-pass only while its spectrum
// reaches near half the sample rate; below that, plain samples of it are the same.
class Oscillator {
public:
    // A chunk of each input, sane and in range.
    struct Inputs {
        const float* freq;
        const float* parameter;
        const float* lock;
    };

    // Starts on the first value of each input.
    Oscillator(const Timbre& timbre, double seed, Inputs inputs, double sampleRate, bool isAudio)
        : reader_(timbre, {inputs.parameter[0], inputs.lock[0]}, seed), sampleTime_(1 / sampleRate),
          samplesInDetail_(timbre.samplesInDetail), isAudio_(isAudio) {
        if (!isAudio)
            return;
        std::array<double, kAhead> strides{};
        strides.fill(strideOf(inputs.freq[0]));
        chooseFilter(strides[0], 0);
        lowPass_.settle(reader_.now());
        read(strides.data(), {0, kAhead});
        endChunk(kAhead);
        filtered_ = holdFilter_ > 0 ? 2 * kAhead : 0;
    }

    // The sample that comes next.
    float upcoming() const { return limit(isAudio_ ? sample(0) : reader_.now()); }

    // At most kChunk samples.
    void process(Inputs inputs, float* out, int count) {
        std::array<double, kChunk> strides;
        float fastest = 0;
        int changes = 0;
        for (int i = 0; i < count; ++i) {
            strides[i] = strideOf(inputs.freq[i]);
            changes |= static_cast<int>(inputs.parameter[i] != inputs.parameter[0]) |
                       static_cast<int>(inputs.lock[i] != inputs.lock[0]);
        }
        for (int i = 0; i < count; i += 4)
            fastest = std::max(fastest, std::abs(inputs.freq[i]));
        if (isAudio_)
            chooseFilter(strideOf(fastest), count);

        const int tick = changes != 0 ? kTick : kChunk;
        for (int offset = 0; offset < count; offset += tick) {
            const Span span{offset, std::min(tick, count - offset)};
            const Span sampled{offset, changes != 0 ? span.count : 1};
            reader_.set({mean(inputs.parameter, sampled), mean(inputs.lock, sampled)});
            read(strides.data(), span);
        }

        if (holdFilter_ > 0) {
            for (int i = 0; i < count; ++i)
                points_[i] = sample(i);
        }
        const float* samples = points_.data() + (isAudio_ ? 0 : kAhead);
        for (int i = 0; i < count; ++i)
            out[i] = limit(samples[i]);
        endChunk(count);
    }

private:
    static constexpr int kAhead = LowPass::kReach;
    // A moving parameter is followed by its mean over this many samples.
    static constexpr int kTick = 8;
    static constexpr int kFilterHold = 4096;

    static float mean(const float* values, Span span) {
        const float* first = values + span.offset;
        return static_cast<float>(std::accumulate(first, first + span.count, 0.0) / span.count);
    }

    // Calibrated peaks stay below the knee. Only the aftermath of a sudden change reaches it.
    static float limit(float sample) {
        const float size = std::min(std::abs(sample), 1.05F);
        const float over = std::max(size - 0.95F, 0.F);
        return std::copysign(std::min(size - 5.F * over * over, 1.F), sample);
    }

    // Time runs forwards whatever the sign.
    double strideOf(float freq) const { return std::min(std::abs(freq) * sampleTime_, 0.5); }

    void chooseFilter(double stride, int count) {
        const bool isNeeded = stride * samplesInDetail_ > reader_.tuning().finestDetail;
        holdFilter_ = isNeeded ? kFilterHold : std::max(holdFilter_ - count, 0);
        if (holdFilter_ == 0)
            filtered_ = 0;
    }

    void read(const double* strides, Span span) {
        float* points = points_.data() + kAhead;
        if (holdFilter_ == 0)
            return reader_.readPoints(strides + span.offset, points + span.offset, span.count);
        for (int i = span.offset; i < span.offset + span.count; ++i) {
            points[i] = reader_.now();
            lowPass_.write(i, reader_.readInterval(strides[i]));
        }
    }

    float sample(int index) const {
        return filtered_ + index >= 2 * kAhead && holdFilter_ > 0 ? lowPass_.sample(index)
                                                                  : points_[index];
    }

    void endChunk(int count) {
        std::copy(points_.begin() + count, points_.begin() + count + kAhead, points_.begin());
        if (holdFilter_ > 0) {
            lowPass_.endChunk(count);
            filtered_ = std::min(filtered_ + count, 2 * kAhead);
        }
    }

    WaveReader reader_;
    double sampleTime_;
    double samplesInDetail_;
    bool isAudio_;
    // For how many more samples the low-pass runs, and how many intervals it has had.
    int holdFilter_ = 0;
    int filtered_ = 0;
    std::array<float, kAhead + kChunk + WaveReader::kOvershoot> points_{};
    LowPass lowPass_;
};

} // namespace orbita
