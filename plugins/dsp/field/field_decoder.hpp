#pragma once

#include "dsp/field/allrad.hpp"
#include "dsp/field/mix.hpp"

#include <optional>

namespace orbita {

// Turns AmbiX into the outputs of a hall. A hall that is AmbiX itself gets the channels that it has
// room for, as they are.
class FieldDecoder {
public:
    FieldDecoder(Arena& arena, const Hall& hall, int order)
        : numOutputs_(hall.numOutputs()), numChannels_(numHarmonics(order)) {
        if (hall.order == 0)
            matrix_.emplace(arena, hall, order);
    }

    int numChannels() const { return numChannels_; }

    // Calls use(output, samples) for each output that gets any of the field.
    template <typename Use>
    void decode(Slice<Chunk> field, int count, Use&& use) const {
        if (!matrix_) {
            for (int output = 0; output < std::min(numOutputs_, numChannels_); ++output)
                use(output, field[output]);
            return;
        }
        Chunk samples;
        for (int output = 0; output < numOutputs_; ++output) {
            mix(field, matrix_->row(output), count, samples);
            use(output, samples);
        }
    }

private:
    int numOutputs_;
    int numChannels_;
    std::optional<AllRad> matrix_;
};

} // namespace orbita
