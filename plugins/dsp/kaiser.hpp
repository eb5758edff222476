#pragma once

#include <cmath>

namespace orbita {

inline double besselI0(double x) {
    double total = 1;
    double term = 1;
    for (int k = 1; k < 30; ++k) {
        term *= x * x / (4.0 * k * k);
        total += term;
    }
    return total;
}

// A low-pass filter's response: a sinc under a Kaiser window that ends `reach` samples from its
// middle. The time is in samples, and is not 0. The cutoff is in cycles for each sample.
inline double kaiserSinc(double time, double cutoff, double reach, double beta) {
    constexpr double kPi = 3.141592653589793;
    const double edge = time / reach;
    return std::sin(2 * kPi * cutoff * time) / (kPi * time) *
           besselI0(beta * std::sqrt(1 - edge * edge)) / besselI0(beta);
}

} // namespace orbita
