#pragma once

#include "dsp/flows/catalogue.hpp"

namespace orbita {

// The coordinate that is heard.
constexpr int outputAxisOf(FlowNumber number) {
    return number == kChua || number == kLorenz ? 2 : 0;
}

// The equations of the flows that are oscillators too, and so run in SIMD vectors. Each gives term
// k of the three derivatives, and has to be asked for its terms in order.
template <FlowNumber Number, typename Real>
class Field {
public:
    using Terms = const PolynomialOf<Real>&;
    using Parameters = std::array<Real, kMaxFlowParameters>;

    explicit Field(const Parameters& parameters) : p_(parameters) {}

    std::array<Real, 3> operator()(Terms x, Terms y, Terms z, int k) {
        if constexpr (Number == kVanDerPol)
            return vanDerPol(x, y, k);
        else if constexpr (Number == kChua)
            return chua(x, y, z, k);
        else if constexpr (Number == kLorenz)
            return lorenz(x, y, z, k);
        else if constexpr (Number == kRossler)
            return rossler(x, y, z, k);
        else
            return lotkaVolterra(x, y, k);
    }

private:
    // The parameter is epsilon.
    std::array<Real, 3> vanDerPol(Terms x, Terms y, int k) {
        square_[k] = product(x, x, k);
        return {y[k], p_[0] * (y[k] - product(square_, y, k)) - x[k], Real{}};
    }

    // alpha, beta, gamma, the diode's linear and cubic terms, and kappa.
    std::array<Real, 3> chua(Terms x, Terms y, Terms z, int k) {
        square_[k] = product(x, x, k);
        const Real diode = p_[3] * x[k] + p_[4] * product(square_, x, k);
        return {p_[5] * p_[0] * (y[k] - x[k] - diode), p_[5] * (x[k] - y[k] + z[k]),
                -p_[5] * (p_[1] * y[k] + p_[2] * z[k])};
    }

    // r, sigma and b.
    std::array<Real, 3> lorenz(Terms x, Terms y, Terms z, int k) const {
        return {p_[1] * (y[k] - x[k]), p_[0] * x[k] - y[k] - product(x, z, k),
                product(x, y, k) - p_[2] * z[k]};
    }

    // c, a and b.
    std::array<Real, 3> rossler(Terms x, Terms y, Terms z, int k) const {
        return {-y[k] - z[k], x[k] + p_[1] * y[k],
                constant(p_[2], k) - p_[0] * z[k] + product(x, z, k)};
    }

    // depth, a, b, c and d.
    std::array<Real, 3> lotkaVolterra(Terms x, Terms y, int k) const {
        const Real meetings = product(x, y, k);
        return {p_[1] * x[k] - p_[2] * meetings, p_[4] * meetings - p_[3] * y[k], Real{}};
    }

    const Parameters& p_;
    PolynomialOf<Real> square_;
};

} // namespace orbita
