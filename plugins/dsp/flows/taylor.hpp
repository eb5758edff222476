#pragma once

#include "dsp/simd.hpp"

namespace orbita {

constexpr int kTaylorOrder = 8;

// One coordinate as a polynomial in the time since a step began, the constant term first.
template <typename Real>
using PolynomialOf = std::array<Real, kTaylorOrder + 1>;
using Polynomial = PolynomialOf<double>;

// A flow of two dimensions leaves z at 0.
using FlowState = std::array<double, 3>;
using Taylor = std::array<Polynomial, 3>;

// Takes a number or a vector of numbers for `time`. Pairs of terms are summed side by side, which
// takes half as long as one after another.
template <typename Coefficient, typename Time>
Time evaluate(const PolynomialOf<Coefficient>& c, Time time) {
    static_assert(kTaylorOrder == 8);
    const Time square = time * time;
    const Time fourth = square * square;
    return (c[0] + c[1] * time) + square * (c[2] + c[3] * time) +
           fourth * ((c[4] + c[5] * time) + square * (c[6] + c[7] * time) + fourth * c[8]);
}

template <typename Real>
PolynomialOf<Real> derivative(const PolynomialOf<Real>& polynomial) {
    PolynomialOf<Real> slope{};
#pragma GCC unroll 8
    for (int k = 0; k < kTaylorOrder; ++k)
        slope[k] = static_cast<ScalarOf<Real>>(k + 1) * polynomial[k + 1];
    return slope;
}

// Term k of the product of two polynomials. The terms k of the factors are added last, as they
// are the last to be known.
template <typename Terms>
auto product(const Terms& a, const Terms& b, int k) {
    if (k == 0)
        return a[0] * b[0];
    if (k == 1)
        return a[0] * b[1] + a[1] * b[0];
    auto sum = a[1] * b[k - 1];
#pragma GCC unroll 8
    for (int i = 2; i < k; ++i)
        sum += a[i] * b[k - i];
    return sum + (a[0] * b[k] + a[k] * b[0]);
}

// Gives term k of the sine of a polynomial. It has to be asked for its terms in order.
class Sine {
public:
    double operator()(const Polynomial& angle, int k);

private:
    Polynomial sine_{};
    Polynomial cosine_{};
};

// Term k of a constant.
template <typename Real>
Real constant(Real value, int k) {
    return k == 0 ? value : Real{};
}

// Fills in all terms from the constant ones. field(x, y, z, k) gives term k of each derivative.
template <typename Real, typename Field>
void expandSeries(std::array<PolynomialOf<Real>, 3>& taylor, Field&& field) {
#pragma GCC unroll 8
    for (int k = 0; k < kTaylorOrder; ++k) {
        const std::array<Real, 3> slope = field(taylor[0], taylor[1], taylor[2], k);
#pragma GCC unroll 3
        for (int i = 0; i < 3; ++i)
            taylor[i][k + 1] = slope[i] * static_cast<ScalarOf<Real>>(1.0 / (k + 1));
    }
}

// The size of a step's last term, for a time of 1.
template <typename Real>
Real lastTermOf(const std::array<PolynomialOf<Real>, 3>& taylor) {
    return magnitude(taylor[0].back()) + magnitude(taylor[1].back()) + magnitude(taylor[2].back());
}

// The factor by which a step has to grow for its last term to grow by `ratio`.
inline double lastRoot(double ratio) {
    static_assert(kTaylorOrder == 8);
    return squareRoot(squareRoot(squareRoot(static_cast<float>(ratio))));
}

// When a polynomial meets `level`, if it is on one side of it at time 0 and on the other at `end`.
double crossingTime(const Polynomial& polynomial, double level, double end);

} // namespace orbita
