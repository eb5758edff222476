#pragma once

#include <algorithm>
#include <array>
#include <cmath>

// The parts that both reverberators are built from. A Frame is a sample, or a vector of them.
namespace orbita {

constexpr double kLowCutHertz = 20;
// Decay and damping are followed this often, whatever the block size.
constexpr int kTuningPeriod = 32;
// A burst louder than this would ring on for minutes.
constexpr float kLoudestInput = 100;
// The natural logarithm of 60 dB.
constexpr float kSixtyDecibels = 6.9077553F;

inline int toSamples(double seconds, double sampleRate) {
    return std::max(1, static_cast<int>(std::lround(seconds * sampleRate)));
}

// The coefficient of a one-pole low-pass whose response below the cutoff is the same at any rate.
inline float onePole(double hertz, double sampleRate) {
    const double omega = 6.283185307179586 * hertz / sampleRate;
    return static_cast<float>(omega * (std::sqrt(1 + omega * omega / 4) - omega / 2));
}

template <typename Frame>
struct Delay {
    Frame* frames;
    int length;
    int position;

    Frame read() const { return frames[position]; }

    void write(Frame frame) {
        frames[position] = frame;
        position = position + 1 == length ? 0 : position + 1;
    }

    // One step of the delay as an all-pass filter.
    Frame diffuse(Frame in) {
        constexpr float kDiffusion = 0.6F;
        const Frame delayed = read();
        const Frame stored = in + kDiffusion * delayed;
        write(stored);
        return delayed - kDiffusion * stored;
    }
};

// The Hadamard transform, less its scaling: each line feeds all the others, and loses no energy.
template <typename Frame, std::size_t kLines>
void scatter(std::array<Frame, kLines>& lines) {
#pragma GCC unroll 4
    for (std::size_t width = 1; width < kLines; width *= 2) {
#pragma GCC unroll 16
        for (std::size_t i = 0; i < kLines; ++i) {
            if ((i & width) == 0) {
                const Frame other = lines[i + width];
                lines[i + width] = lines[i] - other;
                lines[i] += other;
            }
        }
    }
}

} // namespace orbita
