#pragma once

#include "dsp/parameter.hpp"
#include "dsp/reverb/network.hpp"

#include <array>

namespace orbita {

// A mono reverberator: three all-passes into a feedback network of eight delays. Its times are in
// seconds, so it sounds the same at every sample rate.
class Reverb {
public:
    struct Inputs {
        Input in;
        Input mix;  // 0 (dry) to 1 (wet), at constant power
        Input room; // 0 to 1: a decay time of 0.3 to 6 seconds
        Input damp; // 0 to 1: the tail darkens above 18 kHz to above 900 Hz
    };

    // How many floats the host has to lend.
    static int memorySize(double sampleRate);

    Reverb(double sampleRate, float* memory);

    // `out` may be one of the inputs.
    void process(const Inputs& inputs, float* out, int blockSize);

    // The first sample that process would give, without running.
    static float firstSample(const Inputs& inputs);

private:
    static constexpr int kLines = 8;
    static constexpr int kDiffusers = 3;
    using PerLine = std::array<float, kLines>;

    void tune(float room, float damp);
    float wetSample(float in);

    double sampleRate_;
    Sound in_;
    Parameter mix_{0.F, 0.F, 1.F};
    Parameter room_{0.5F, 0.F, 1.F};
    Parameter damp_{0.5F, 0.F, 1.F};

    std::array<Delay<float>, kDiffusers> diffusers_{};
    std::array<Delay<float>, kLines> lines_{};
    PerLine feedback_{};
    PerLine feed_{};
    PerLine damped_{};
    float damping_ = 0;
    float tunedRoom_ = -1;
    float tunedDamp_ = -1;
    int untilTuning_ = 0;
    float offsetTracking_;
    float offset_ = 0;
};

} // namespace orbita
