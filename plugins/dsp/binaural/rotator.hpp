#pragma once

#include "dsp/binaural/orientation.hpp"

#include <cstddef>
#include <vector>

namespace orbita {

// Gives AmbiX as a turned head hears it, with an exact rotation for each sample. Any rotation is
// three turns about the vertical, which only mix pairs of channels, with a fixed quarter turn about
// the front axis before and after the second.
class Rotator {
public:
    explicit Rotator(int order);

    // In place. A channel starts `stride` samples after the one before it, and up to seven samples
    // past `count` are read and written.
    void process(const Orientation* heads, int count, float* samples, std::ptrdiff_t stride) const;

private:
    // An entry of a matrix that is mostly zeros, in the order of the rows.
    struct Entry {
        int column;
        float gain;
        bool endsRow;
    };

    template <typename Vector>
    void run(const Orientation* heads, int count, float* samples, std::ptrdiff_t stride) const;
    template <typename Vector>
    static void multiply(const std::vector<Entry>& matrix, const Vector* in, Vector* out);

    int order_;
    std::vector<Entry> quarterTurn_;
    std::vector<Entry> quarterTurnBack_;
};

} // namespace orbita
