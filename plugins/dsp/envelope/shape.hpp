#pragma once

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
    void render(double phase, double step, float* out, int count) const;
};

} // namespace orbita
