#pragma once

#include "dsp/oscillator/oscillator_model.hpp"
#include "dsp/parameter.hpp"

#include <numeric>

namespace orbita {

// A moving parameter is followed by its mean over this many samples.
constexpr int kControlTick = 8;
// In cycles. Steps that were cut any shorter would be lost in rounding.
constexpr float kClosestChanges = 1e-3F;

inline float meanOf(Input input, Span span) {
    if (!input.isAudio)
        return input.data[0];
    const float* first = input.data + span.offset;
    return static_cast<float>(std::accumulate(first, first + span.count, 0.0) / span.count);
}

inline double fractionOf(double value) { return value - std::floor(value); }

// A seed picks a start on the attractor, and a phase to set out from. Both are from 0 to 1.
inline double choiceOfSeed(double seed) { return fractionOf(seed * 0.7548776662466927); }
inline double phaseOfSeed(double seed) { return fractionOf(seed * 0.5698402909980532); }

struct OscillatorInputs {
    Input freq;
    Input parameter;
    Input lock;
};

struct OscillatorSetup {
    const OscillatorModel* model;
    // Whether the parameter comes as a part of its range, from 0 to 1.
    bool takesShape;
    double sampleRate;
    bool isAudio;
};

// One voice's inputs as a host has them, made sane and brought into range.
class OscillatorControls {
public:
    using Chunks = std::array<Chunk, 3>;

    OscillatorControls() = default;

    explicit OscillatorControls(const OscillatorSetup& setup)
        : lowest_(setup.takesShape ? setup.model->lowest : 0),
          span_(setup.takesShape ? setup.model->highest - lowest_ : 1),
          parameter_(setup.takesShape
                         ? Parameter(0.5F, 0, 1)
                         : Parameter(static_cast<float>(setup.model->flow().defaults[0]),
                                     setup.model->lowest, setup.model->highest)) {}

    void beginBlock(const OscillatorInputs& inputs, int blockSize) {
        freq_.beginBlock(inputs.freq, blockSize);
        parameter_.beginBlock(inputs.parameter, blockSize);
        lock_.beginBlock(inputs.lock, blockSize);
    }

    // An input that stands still through the span comes as one value, whatever its rate.
    OscillatorInputs fill(Span span, Chunks& chunks) {
        const OscillatorInputs inputs{freq_.read(span, chunks[0]), parameter_.read(span, chunks[1]),
                                      lock_.read(span, chunks[2])};
        const int count = inputs.parameter.isAudio ? span.count : 1;
        for (int i = 0; i < count; ++i)
            chunks[1][i] = lowest_ + span_ * chunks[1][i];
        return inputs;
    }

    // The first values, without moving on.
    OscillatorInputs rehearse(const OscillatorInputs& inputs, Chunks& chunks) const {
        OscillatorControls copy = *this;
        copy.beginBlock(inputs, 1);
        return copy.fill({0, 1}, chunks);
    }

private:
    float lowest_ = 0;
    float span_ = 1;
    Parameter freq_{440};
    Parameter parameter_;
    Parameter lock_{1, 0, 1};
};

} // namespace orbita
