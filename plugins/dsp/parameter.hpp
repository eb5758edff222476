#pragma once

#include "dsp/vectors.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace orbita {

// Blocks of any length are processed in chunks of at most this many samples, on the stack.
constexpr int kChunk = 64;
using Chunk = std::array<float, kChunk>;

// A value beyond this, like NaN, is taken for an accident.
constexpr float kSaneLimit = 1e9F;

inline bool isSane(float value) { return std::abs(value) <= kSaneLimit; }

// One block of an input: a sample for each frame at audio rate, else one value.
struct Input {
    const float* data;
    bool isAudio;
};

// A part of a block.
struct Span {
    int offset;
    int count;
};

template <typename Function>
void forEachChunk(int blockSize, Function&& function) {
    for (int offset = 0; offset < blockSize; offset += kChunk)
        function(Span{offset, std::min(kChunk, blockSize - offset)});
}

// The usual block is cleared with no call to the library.
inline void clear(float* samples, int count) {
    if (count != kChunk) {
        std::fill_n(samples, count, 0.F);
        return;
    }
#pragma GCC unroll 8
    for (int i = 0; i < kChunk; i += 8)
        store8(samples + i, Float8{});
}

// Has function(blockSize) compiled once more for the usual block, whose loops have a known length.
template <typename Function>
void withBlockSize(int blockSize, Function&& function) {
    if (blockSize == kChunk)
        function(kChunk);
    else
        function(blockSize);
}

// A continuous input, clamped on entry. Control-rate changes are ramped over the block, the first
// block starts on its value, and an insane value leaves the last sane one in force.
class Parameter {
public:
    explicit Parameter(float fallback = 0, float lowest = -kSaneLimit, float highest = kSaneLimit)
        : lowest_(lowest), highest_(highest), start_(fallback), end_(fallback) {}

    void beginBlock(Input input, int blockSize) {
        samples_ = input.isAudio ? input.data : nullptr;
        blockSize_ = blockSize;
        start_ = end_;
        end_ = accept(input.data[0]);
        if (first_)
            start_ = end_;
        first_ = false;
    }

    bool isAudio() const { return samples_ != nullptr; }
    bool isSteady() const { return !isAudio() && start_ == end_; }

    // Where the ramp of a control-rate input starts and ends.
    float start() const { return start_; }
    float end() const { return end_; }

    // Spans must be asked for in order.
    void fill(Span span, float* out) {
        if (!isAudio()) {
            const float slope = (end_ - start_) / static_cast<float>(blockSize_);
            const float start = start_;
            for (int i = 0; i < span.count; ++i)
                out[i] = start + slope * static_cast<float>(span.offset + i);
            return;
        }
        const float* in = samples_ + span.offset;
        const float lowest = lowest_;
        const float highest = highest_;
        int insane = 0;
        for (int i = 0; i < span.count; ++i) {
            const float value = in[i];
            insane |= static_cast<int>(!isSane(value));
            out[i] = std::min(std::max(value, lowest), highest);
        }
        if (insane != 0) {
            for (int i = 0; i < span.count; ++i)
                out[i] = end_ = accept(in[i]);
        }
        end_ = accept(in[span.count - 1]);
    }

    // As fill, but a span in which it stands still comes as one value.
    Input read(Span span, Chunk& chunk) {
        chunk[0] = end_;
        if (isSteady())
            return {chunk.data(), false};
        fill(span, chunk.data());
        int moves = 0;
        for (int i = 0; i < span.count; ++i)
            moves |= static_cast<int>(chunk[i] != chunk[0]);
        return {chunk.data(), moves != 0};
    }

private:
    float accept(float value) const {
        return isSane(value) ? std::clamp(value, lowest_, highest_) : end_;
    }

    const float* samples_ = nullptr;
    int blockSize_ = 1;
    float lowest_;
    float highest_;
    float start_;
    float end_;
    bool first_ = true;
};

// A sound input. Holding an insane sample would leave an offset, so it is silenced instead.
class Sound {
public:
    void beginBlock(Input input, int blockSize) {
        samples_ = input.isAudio ? input.data : nullptr;
        if (!input.isAudio) {
            const float value = isSane(input.data[0]) ? input.data[0] : 0.F;
            ramp_.beginBlock({&value, false}, blockSize);
        }
    }

    void fill(Span span, float* out) {
        if (samples_ == nullptr) {
            ramp_.fill(span, out);
            return;
        }
        const float* in = samples_ + span.offset;
        for (int i = 0; i < span.count; ++i)
            out[i] = isSane(in[i]) ? in[i] : 0.F;
    }

    // The same, times a level.
    void fill(Span span, Parameter& level, Chunk& out) {
        fill(span, out.data());
        if (level.isSteady()) {
            const float gain = level.end();
            for (int i = 0; gain != 1 && i < span.count; ++i)
                out[i] *= gain;
            return;
        }
        Chunk levels;
        level.fill(span, levels.data());
        for (int i = 0; i < span.count; ++i)
            out[i] *= levels[i];
    }

private:
    const float* samples_ = nullptr;
    Parameter ramp_{0.F};
};

} // namespace orbita
