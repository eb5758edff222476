#pragma once

#include "dsp/simd.hpp"

#include <cmath>

namespace orbita {

// Lets a sound go on from another level without a click.
class JumpHider {
public:
    explicit JumpHider(double sampleRate)
        : fading_(static_cast<float>(std::exp(-1 / (kJumpSeconds * sampleRate)))) {}

    // The next sample was to be `from`, and is now `to`.
    void add(float from, float to) {
        jump_ += from;
        jump_ -= to;
        share_ = atMost(atLeast(std::abs(jump_) / roomAt(to), kUsualShare), 1.F);
    }

    // A high note reaches its peak before the jump has faded. The jump then gives way to it.
    void hide(float* out, int count) {
        for (int i = 0; i < count && jump_ != 0; ++i) {
            jump_ = std::copysign(atMost(std::abs(jump_), share_ * roomAt(out[i])), jump_);
            out[i] += jump_;
            jump_ = std::abs(jump_) > 1e-6F ? jump_ * fading_ : 0;
        }
    }

private:
    static constexpr double kJumpSeconds = 0.0005;
    static constexpr float kCeiling = 0.94F;
    static constexpr float kUsualShare = 0.75F;

    // From a sample to the ceiling, in the direction of the jump.
    float roomAt(float sample) const {
        return atLeast(kCeiling - (jump_ < 0 ? -sample : sample), 0.F);
    }

    float fading_;
    float jump_ = 0;
    // How much of the room the jump may take.
    float share_ = kUsualShare;
};

} // namespace orbita
