#pragma once

#include "dsp/oscillator/low_pass.hpp"

#include <limits>

namespace orbita {

// Turns the segments of one voice into samples, a chunk at a time.
//
// At audio rate it reads LowPass::kReach samples ahead of what it gives, so a change of an input is
// heard that much later. The segments go through the low-pass only while their spectrum reaches
// near half the sample rate; below that, plain samples of them are the same.
class SegmentReader {
public:
    static constexpr int kAhead = LowPass::kReach;

    // Puts the first sample so many cycles into the present segment.
    void seek(double cycles) { start_ = -cycles; }

    // A stride is the cycles that one sample lasts. Time runs forwards whatever the sign of `freq`.
    void beginChunk(Input freq, double sampleTime, int count) {
        const auto strideOf = [=](float hertz) {
            return std::min(std::abs(hertz) * sampleTime, 0.5);
        };
        next_ = nextInterval_ = 0;
        if (!freq.isAudio)
            return keepStride(strideOf(freq.data[0]), count);
        isEven_ = false;
        stride_ = total_ = 0;
        for (int i = 0; i < count; ++i) {
            const double stride = strideOf(freq.data[i]);
            phases_[i] = static_cast<float>(total_);
            total_ += stride;
            stride_ = std::max(stride_, stride);
        }
        std::fill_n(&phases_[count], kBatch, static_cast<float>(total_));
    }

    // `detail` is the stride above which plain samples would alias.
    void chooseFilter(double detail, int count) {
        constexpr int kHold = 4096;
        holdFilter_ = stride_ > detail ? kHold : std::max(holdFilter_ - count, 0);
        if (holdFilter_ == 0)
            filtered_ = 0;
    }

    // Takes the sound to have stood at this level so far.
    void settle(float level) {
        if (holdFilter_ > 0) {
            lowPass_.settle(level);
            filtered_ = 2 * kAhead;
        }
    }

    // How many cycles into the chunk a sample lies, and into the present segment.
    float phase(int sample) const { return phases_[sample]; }
    float position(int sample) const { return static_cast<float>(phases_[sample] - start_); }

    // Reads a segment to its end, but not from sample `until` on, and goes on to the next.
    void pass(const PolySegment& segment, int until) {
        const auto start = static_cast<float>(start_);
        start_ += segment.cycles;
        const auto end = static_cast<float>(start_);
        read(segment, start, end, std::max(next_, firstAfter(end, until)), until);
    }

    // Reads a segment up to sample `until`.
    void stay(const PolySegment& segment, int until) {
        read(segment, static_cast<float>(start_), std::numeric_limits<float>::max(), until, until);
    }

    // The present segment is replaced by one that begins at this sample.
    void cutAt(int sample) { start_ = phases_[sample]; }

    // The next sample at audio rate, between chunks.
    float upcoming() const { return limit(sample(0)); }

    // At control rate nothing is read ahead.
    void endChunk(float* __restrict out, int count, bool isAudio) {
        if (holdFilter_ > 0) {
            for (int i = 0; i < count; ++i)
                points_[i] = sample(i);
            lowPass_.endChunk(count);
            filtered_ = std::min(filtered_ + count, 2 * kAhead);
        }
        const float* samples = points_.data() + (isAudio ? 0 : kAhead);
        for (int i = 0; i < count; ++i)
            out[i] = limit(samples[i]);
        std::array<float, kAhead> kept;
        std::memcpy(kept.data(), &points_[count], sizeof kept);
        std::memcpy(points_.data(), kept.data(), sizeof kept);
        start_ -= total_;
    }

    // Calibrated and fenced peaks stay below the knee. The low-pass's ringing may reach it.
    static float limit(float sample) {
        const float size = atMost(std::abs(sample), 1.05F);
        const float over = atLeast(size - 0.95F, 0.F);
        return std::copysign(atMost(size - 5.F * over * over, 1.F), sample);
    }

private:
    // So many samples are worked out at once. Those past a segment's end are overwritten by the
    // next.
    static constexpr int kBatch = 16;

    void keepStride(double stride, int count) {
        total_ = stride * count;
        if (isEven_ && stride == stride_)
            return;
        isEven_ = true;
        stride_ = stride;
        perStride_ = static_cast<float>(1 / std::max(stride, 1e-20));
        const auto step = static_cast<float>(stride);
        for (int i = 0; i < kChunk + kBatch; ++i)
            phases_[i] = static_cast<float>(i) * step;
    }

    int firstAfter(float end, int until) const {
        if (isEven_)
            return static_cast<int>(
                atMost(atLeast(end * perStride_ + 1, 0.F), static_cast<float>(until)));
        const float* phases = phases_.data();
        int sample = next_;
        while (sample < until && phases[sample] <= end)
            ++sample;
        return sample;
    }

    void read(const PolySegment& segment, float start, float end, int after, int until) {
        const float perCycle = 1 / segment.cycles;
        for (int first = next_; first < after; first += kBatch) {
            const float* __restrict phases = phases_.data() + first;
            float* __restrict points = points_.data() + kAhead + first;
#pragma GCC unroll 2
            for (int i = 0; i < kBatch; ++i)
                points[i] = segment.at((phases[i] - start) * perCycle);
        }
        next_ = after;
        if (holdFilter_ > 0)
            integrate(segment, start, end, perCycle, until);
    }

    void integrate(const PolySegment& segment, float start, float end, float perCycle, int until) {
        const float* phases = phases_.data();
        LowPass::Interval interval = interval_;
        int i = nextInterval_;
        float fromTime = time_;
        float fromPart = fromTime > 0 ? 0 : (phases[i] - start) * perCycle;
        for (; i < until && phases[i + 1] <= end; ++i) {
            const float toPart = (phases[i + 1] - start) * perCycle;
            interval.add(segment, fromPart, toPart, fromTime, 1);
            lowPass_.write(i, std::exchange(interval, {}));
            fromPart = toPart;
            fromTime = 0;
        }
        time_ = 0;
        if (i < until) {
            time_ = atMost(atLeast((end - phases[i]) / (phases[i + 1] - phases[i]), fromTime), 1.F);
            interval.add(segment, fromPart, 1, fromTime, time_);
        }
        interval_ = interval;
        nextInterval_ = i;
    }

    float sample(int index) const {
        return filtered_ + index >= 2 * kAhead && holdFilter_ > 0 ? lowPass_.sample(index)
                                                                  : points_[index];
    }

    // In cycles from the chunk's first sample: where the present segment begins, and the chunk
    // ends.
    double start_ = 0;
    double total_ = 0;
    // The longest in the chunk.
    double stride_ = 0;
    float perStride_ = 0;
    bool isEven_ = false;
    // The first sample that has not been read.
    int next_ = 0;
    // For how many more samples the low-pass runs, and how many intervals it has had.
    int holdFilter_ = 0;
    int filtered_ = 0;
    std::array<float, kChunk + kBatch> phases_{};
    std::array<float, kAhead + kChunk + kBatch> points_{};
    // The interval that is being gathered, and how much of it is there.
    int nextInterval_ = 0;
    float time_ = 0;
    LowPass::Interval interval_;
    LowPass lowPass_;
};

} // namespace orbita
