#pragma once

#include "dsp/parameter.hpp"

namespace orbita {

// A continuous input that is read at a few moments of each block. As with a Parameter, the first
// block starts on its value, and an insane value leaves the last sane one in force.
class Follower {
public:
    explicit Follower(float fallback = 0) { values_.fill(fallback); }

    void beginBlock(Input input, int blockSize) {
        samples_ = input.isAudio ? input.data : nullptr;
        blockSize_ = blockSize;
        const double value = isSane(input.data[0]) ? input.data[0] : values_[3];
        if (first_)
            values_.fill(value);
        first_ = false;
        values_ = {values_[1], values_[2], values_[3], value};
    }

    // A control-rate input is a line that reaches its value at the end of the block.
    double ramped(int offset) {
        if (samples_ != nullptr)
            return sample(std::min(offset, blockSize_ - 1));
        return values_[2] + (values_[3] - values_[2]) * std::min(offset, blockSize_) / blockSize_;
    }

    // A control-rate input is a cubic B-spline, two blocks late, so its slope has no steps or
    // bends.
    double smooth(int offset) {
        if (samples_ != nullptr)
            return sample(offset);
        const double t = static_cast<double>(offset) / blockSize_;
        const double rest = 1 - t;
        const auto [a, b, c, d] = values_;
        return b + ((a - b) * rest * rest * rest + (c - b) * (1 + 3 * t * (1 + t * rest)) +
                    (d - b) * t * t * t) /
                       6;
    }

private:
    double sample(int offset) {
        if (isSane(samples_[offset]))
            values_[3] = samples_[offset];
        return values_[3];
    }

    // Those of the last blocks, the newest last.
    std::array<double, 4> values_{};
    const float* samples_ = nullptr;
    int blockSize_ = 1;
    bool first_ = true;
};

} // namespace orbita
