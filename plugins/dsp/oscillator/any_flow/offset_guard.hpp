#pragma once

#include <algorithm>

namespace orbita {

// Fades out a sound that stays to one side of zero, as that of a flow does which slowly runs away.
// No mean can be followed fast enough to take that offset out.
class OffsetGuard {
public:
    // The samples last for so many cycles of the note.
    void process(float* samples, int count, float cycles) {
        int numAbove = 0;
        for (int i = 0; i < count; ++i)
            numAbove += static_cast<int>(samples[i] > 0);
        const float level = samples[count / 2];
        const float weight = 1 + kMostAside * level * level;
        const bool stays = numAbove == (wasAbove_ ? count : 0);
        wasAbove_ = samples[count - 1] > 0;
        cyclesAside_ = stays ? std::min(cyclesAside_ + weight * cycles, 2 * kMostAside) : 0;
        const float from = gain_;
        gain_ =
            std::clamp(gain_ + (cyclesAside_ > kMostAside ? -cycles : cycles) / kFade, 0.F, 1.F);
        if (from == 1 && gain_ == 1)
            return;
        const float step = (gain_ - from) / static_cast<float>(count);
        for (int i = 0; i < count; ++i)
            samples[i] *= from + step * static_cast<float>(i);
    }

    float gain() const { return gain_; }

private:
    // In cycles. Those at a high level count for more.
    static constexpr float kMostAside = 8;
    static constexpr float kFade = 1;

    bool wasAbove_ = false;
    float cyclesAside_ = 0;
    float gain_ = 1;
};

} // namespace orbita
