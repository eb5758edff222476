#pragma once

#include "dsp/arena.hpp"
#include "dsp/parameter.hpp"

namespace orbita {

// The sum of the channels, each times its gain.
inline void mix(Slice<Chunk> channels, const float* gains, int count, Chunk& out) {
    withBlockSize(count, [&](int size) {
        Chunk total;
        std::fill_n(total.begin(), size, 0.F);
        for (int channel = 0; channel < channels.size(); ++channel) {
            const float gain = gains[channel];
            const float* in = channels[channel].data();
#pragma GCC unroll 8
            for (int i = 0; i < size; ++i)
                total[i] += in[i] * gain;
        }
        std::copy_n(total.begin(), size, out.begin());
    });
}

} // namespace orbita
