#pragma once

#include "dsp/parameter.hpp"

namespace orbita {

// One axis of a Lissajous figure. The frequency is integrated in 64 bits, so it can change with no
// jump, and two axes keep their ratio for hours.
class SineLfo {
public:
    struct Inputs {
        Input freq, amp, phase, centre;
    };

    explicit SineLfo(double sampleRate) : sampleTime_(1 / sampleRate) {}

    void process(const Inputs& inputs, float* out, int blockSize) {
        freq_.beginBlock(inputs.freq, blockSize);
        amp_.beginBlock(inputs.amp, blockSize);
        phase_.beginBlock(inputs.phase, blockSize);
        centre_.beginBlock(inputs.centre, blockSize);
        forEachChunk(blockSize, [&](Span span) {
            Chunk freq;
            Chunk amp;
            Chunk phase;
            Chunk centre;
            freq_.fill(span, freq.data());
            amp_.fill(span, amp.data());
            phase_.fill(span, phase.data());
            centre_.fill(span, centre.data());
            for (int i = 0; i < span.count; ++i) {
                const double sine = std::sin(6.283185307179586 * cycles_ + phase[i]);
                out[span.offset + i] = static_cast<float>(centre[i] + amp[i] * sine);
                cycles_ += freq[i] * sampleTime_;
                cycles_ -= std::floor(cycles_);
            }
        });
    }

private:
    double sampleTime_;
    double cycles_ = 0;
    Parameter freq_;
    Parameter amp_;
    Parameter phase_;
    Parameter centre_;
};

} // namespace orbita
