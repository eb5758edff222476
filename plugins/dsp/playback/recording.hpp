#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace orbita {

// Interleaved frames that someone else owns, as a sound with no bounds: silence comes before frame
// 0, and after the last frame comes silence or, if it loops, frame 0 again.
struct Recording {
    const float* samples;
    int numFrames;
    int numChannels;
    bool loops;

    bool hasEndedAt(std::int64_t frame) const { return !loops && frame >= numFrames; }

    void copy(int channel, std::int64_t first, int count, float* __restrict out) const {
        while (count > 0) {
            const bool isSilent = first < 0 || hasEndedAt(first);
            const std::int64_t frame = isSilent || first < numFrames ? first : first % numFrames;
            const std::int64_t room = first < 0 ? -first : numFrames - frame;
            const int length = room > 0 && room < count ? static_cast<int>(room) : count;
            if (isSilent)
                std::fill_n(out, length, 0.F);
            else
                copyStored(samples + frame * numChannels + channel, length, out);
            first += length;
            out += length;
            count -= length;
        }
    }

private:
    void copyStored(const float* from, int count, float* __restrict out) const {
        if (numChannels == 1) {
            std::copy_n(from, count, out);
            return;
        }
#pragma GCC unroll 4
        for (std::ptrdiff_t i = 0; i < count; ++i)
            out[i] = from[i * numChannels];
    }
};

} // namespace orbita
