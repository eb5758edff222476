#pragma once

#include "dsp/oscillator/any_flow/flow_tuning.hpp"
#include "dsp/oscillator/controls.hpp"

namespace orbita {

struct FlowInputs {
    Input freq;
    Input shape;
    Input lock;
    std::array<Input, kMaxProgramParameters> parameters;
};

// How `shape` moves one of a flow's parameters.
struct Sweep {
    // None if it is below 0.
    int parameter = -1;
    float lowest = 0;
    float highest = 1;
    // Whether the middle of the shape is the parameter's own input, rather than half way.
    bool passesInput = false;

    float at(float shape, float input) const {
        if (!passesInput)
            return lowest + shape * (highest - lowest);
        return input + std::abs(2 * shape - 1) * ((shape < 0.5F ? lowest : highest) - input);
    }
};

// The inputs of an oscillator on any flow as a host has them, made sane.
class FlowControls {
public:
    struct Values {
        ParameterValues parameters{};
        float lock = 1;
    };

    FlowControls(int numParameters, Sweep sweep) : numParameters_(numParameters), sweep_(sweep) {}

    void beginBlock(const FlowInputs& inputs, int blockSize) {
        freq_.beginBlock(inputs.freq, blockSize);
        shape_.beginBlock(inputs.shape, blockSize);
        lock_.beginBlock(inputs.lock, blockSize);
        isSteady_ = shape_.isSteady() && lock_.isSteady();
        for (int i = 0; i < numParameters_; ++i) {
            parameters_[i].beginBlock(inputs.parameters[i], blockSize);
            isSteady_ = isSteady_ && parameters_[i].isSteady();
        }
    }

    // Whether the values are the same all through the block.
    bool isSteady() const { return isSteady_; }

    // Each takes its spans in order. The values are the means over theirs.
    Input freq(Span span, Chunk& chunk) { return freq_.read(span, chunk); }

    Values values(Span span) {
        Chunk chunk;
        const auto mean = [&](Parameter& each) {
            return meanOf(each.read(span, chunk), {0, span.count});
        };
        Values values;
        values.lock = mean(lock_);
        for (int i = 0; i < numParameters_; ++i)
            values.parameters[i] = mean(parameters_[i]);
        const float shape = mean(shape_);
        if (sweep_.parameter >= 0)
            values.parameters[sweep_.parameter] =
                sweep_.at(shape, values.parameters[sweep_.parameter]);
        return values;
    }

private:
    int numParameters_;
    Sweep sweep_;
    bool isSteady_ = true;
    Parameter freq_{440};
    Parameter shape_{0.5F, 0, 1};
    Parameter lock_{1, 0, 1};
    std::array<Parameter, kMaxProgramParameters> parameters_;
};

} // namespace orbita
