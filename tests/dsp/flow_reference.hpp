#pragma once

#include "dsp/flows/catalogue.hpp"

#include <cmath>

namespace orbita::test {

// Each flow as it is published, at its default parameters but for the first.
inline FlowState publishedField(int flow, double p, const FlowState& state) {
    const auto [x, y, z] = state;
    switch (flow) {
    case kVanDerPol:
        return {y, p * (1 - x * x) * y - x, 0};
    case kChua:
        return {-p * (y - x + 0.8415410391 * x + 0.0375582129 * x * x * x), -(x - y + z),
                95.721132 * y - 0.8982235 * z};
    case kLorenz:
        return {10 * (y - x), p * x - y - x * z, x * y - 8 * z / 3};
    case kRossler:
        return {-y - z, x + 0.2 * y, 0.2 + z * (x - p)};
    case kLotkaVolterra:
        return {x * (1 - y), -y * (1 - x), 0};
    case kChuaClassic:
        return {p * (y - x + 5 * x / 7 + 3.0 / 14 * (std::abs(x + 1) - std::abs(x - 1))), x - y + z,
                -100 * y / 7};
    default:
        return {std::sin(y) - p * x, std::sin(z) - p * y, std::sin(x) - p * z};
    }
}

// One step of the classical method of Runge and Kutta.
inline FlowState referenceStep(int flow, double p, FlowState state, double h) {
    const auto ahead = [&](const FlowState& slope, double by) {
        return FlowState{state[0] + by * slope[0], state[1] + by * slope[1],
                         state[2] + by * slope[2]};
    };
    const FlowState a = publishedField(flow, p, state);
    const FlowState b = publishedField(flow, p, ahead(a, h / 2));
    const FlowState c = publishedField(flow, p, ahead(b, h / 2));
    const FlowState d = publishedField(flow, p, ahead(c, h));
    for (int i = 0; i < 3; ++i)
        state[i] += h / 6 * (a[i] + 2 * b[i] + 2 * c[i] + d[i]);
    return state;
}

} // namespace orbita::test
