#pragma once

#include <array>

namespace orbita {

constexpr int kTaylorOrder = 8;

// One coordinate as a polynomial in the time since a step began, the constant term first.
using Polynomial = std::array<double, kTaylorOrder + 1>;

// A flow of two dimensions leaves z at 0.
using FlowState = std::array<double, 3>;
using Taylor = std::array<Polynomial, 3>;

// Takes a number or a vector of numbers for `time`. Pairs of terms are summed side by side, which
// takes half as long as one after another.
template <typename Coefficient, typename Time>
Time evaluate(const std::array<Coefficient, kTaylorOrder + 1>& c, Time time) {
    static_assert(kTaylorOrder == 8);
    const Time square = time * time;
    const Time fourth = square * square;
    return (c[0] + c[1] * time) + square * (c[2] + c[3] * time) +
           fourth * ((c[4] + c[5] * time) + square * (c[6] + c[7] * time) + fourth * c[8]);
}

inline Polynomial derivative(const Polynomial& polynomial) {
    Polynomial slope{};
    for (int k = 0; k < kTaylorOrder; ++k)
        slope[k] = (k + 1) * polynomial[k + 1];
    return slope;
}

// Term k of the product of two polynomials. The terms k of the factors are added last, as they
// are the last to be known.
inline double product(const Polynomial& a, const Polynomial& b, int k) {
    if (k == 0)
        return a[0] * b[0];
    double sum = 0;
    for (int i = 1; i < k; ++i)
        sum += a[i] * b[k - i];
    return sum + (a[0] * b[k] + a[k] * b[0]);
}

// Fills in all terms from the constant ones. field(x, y, z, k) gives term k of each derivative.
template <typename Field>
void expandSeries(Taylor& taylor, Field&& field) {
#pragma GCC unroll 8
    for (int k = 0; k < kTaylorOrder; ++k) {
        const FlowState slope = field(taylor[0], taylor[1], taylor[2], k);
        for (int i = 0; i < 3; ++i)
            taylor[i][k + 1] = slope[i] * (1.0 / (k + 1));
    }
}

// When a polynomial meets `level`, if it is on one side of it at time 0 and on the other at `end`.
double crossingTime(const Polynomial& polynomial, double level, double end);

} // namespace orbita
