#pragma once

#include "dsp/parameter.hpp"

namespace orbita {

// The shapes of sclang's Env, by its numbers.
enum class Shape { Step, Linear, Exponential, Sine, Welch, Curve, Squared, Cubed, Hold };

// Linear for a number that is no shape's.
Shape toShape(float number);

// The way from one level to another, as a phase runs from 0 to 1. It never leaves the two levels.
// An exponential way that would touch or cross zero is linear.
struct Way {
    double from;
    double to;
    Shape shape;
    double curvature;

    float at(double phase) const;

    // The same as at(phase + i * step) for each i below `count`, at less cost.
    void render(double phase, double step, float* out, int count) const {
        const auto lowest = static_cast<float>(std::min(from, to));
        const auto highest = static_cast<float>(std::max(from, to));
        const auto within = [=](float level) { return std::min(std::max(level, lowest), highest); };
        if (shape != Shape::Linear || count > kChunk) {
            renderFreely(phase, step, out, count);
            std::transform(out, out + count, out, within);
            return;
        }
        const auto start = static_cast<float>(from + phase * (to - from));
        const auto slope = static_cast<float>(step * (to - from));
        for (int i = 0; i < count; ++i)
            out[i] = within(start + slope * static_cast<float>(i));
    }

    // In double precision, and perhaps a rounding beyond the two levels.
    void renderFreely(double phase, double step, float* out, int count) const;
};

} // namespace orbita
