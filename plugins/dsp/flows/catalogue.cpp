#include "dsp/flows/catalogue.hpp"

#include "dsp/flows/fields.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

using Parameters = const FlowParameters&;
using Terms = const Polynomial&;

template <FlowNumber Number>
void expand(Taylor& taylor, Parameters p) {
    expandSeries(taylor, Field<Number, double>(p));
}

// With u and v the logarithms of x and y over their resting values, an orbit keeps
// c * excess(u) + a * excess(v). Depth sets that, by way of the highest u.
FlowState settleLotkaVolterra(FlowState state, Parameters p) {
    const auto excess = [](double u) { return std::expm1(u) - u; };
    const double restX = p[3] / p[4];
    const double restY = p[1] / p[2];
    const double highest = std::max(0.02 + 1.88 * p[0], 1e-4);
    const double wanted = p[3] * excess(highest);
    double u = std::log(state[0] / restX);
    double v = std::log(state[1] / restY);
    for (int round = 0; round < 20; ++round) {
        const double moreX = std::expm1(u);
        const double moreY = std::expm1(v);
        const double kept = p[3] * (moreX - u) + p[1] * (moreY - v);
        if (std::abs(kept - wanted) < 1e-7 * wanted)
            return {restX * (1 + moreX), restY * (1 + moreY), 0};
        const double growth = p[3] * moreX * u + p[1] * moreY * v;
        const double scale = std::clamp(1 + (wanted - kept) / growth, 0.25, 4.0);
        u *= scale;
        v *= scale;
    }
    return {restX * std::exp(highest), restY, 0};
}

// The straight stretch of the classic circuit's x + f(x) on which an x lies. It falls for 1 to
// either side of each point between two scrolls, and rises elsewhere. The parameters are alpha,
// beta, gamma, a, b and scrolls.
struct Stretch {
    double slope;
    double offset;
    double lowest;
    double highest;

    Stretch(double x, Parameters p) {
        constexpr double kEndless = 1e300;
        const double inner = p[3] + 1;
        const double outer = p[4] + 1;
        const double last = std::clamp(std::round(p[5]), 2.0, 8.0) - 2;
        const double spacing = 2 + 2 * std::abs(inner) / std::max(std::abs(outer), 1e-3);
        const double index = std::clamp(std::round(x / spacing + last / 2), 0.0, last);
        const double centre = (index - last / 2) * spacing;
        const double side = std::abs(x - centre) <= 1 ? 0 : std::copysign(1.0, x - centre);
        slope = side == 0 ? inner : outer;
        offset = side * (inner - outer) - slope * centre;
        lowest = centre + (side > 0 ? 1 : -1);
        highest = centre + (side < 0 ? -1 : 1);
        if (side < 0)
            lowest = index > 0 ? centre - spacing + 1 : -kEndless;
        if (side > 0)
            highest = index < last ? centre + spacing - 1 : kEndless;
    }
};

void chuaClassic(Taylor& taylor, Parameters p) {
    const Stretch stretch(taylor[0][0], p);
    expandSeries(taylor, [&](Terms x, Terms y, Terms z, int k) {
        return FlowState{p[0] * (y[k] - stretch.slope * x[k] - constant(stretch.offset, k)),
                         x[k] - y[k] + z[k], -p[1] * y[k] - p[2] * z[k]};
    });
}

double limitChuaClassic(const Taylor& taylor, Parameters p, double step) {
    constexpr double kBeyond = 1e-6;
    const Stretch stretch(taylor[0][0], p);
    const double end = evaluate(taylor[0], step);
    const double corner = std::clamp(end, stretch.lowest - kBeyond, stretch.highest + kBeyond);
    return corner == end ? step : crossingTime(taylor[0], corner, step);
}

void thomas(Taylor& taylor, Parameters p) {
    std::array<Sine, 3> sines;
    expandSeries(taylor, [&](Terms x, Terms y, Terms z, int k) {
        return FlowState{sines[1](y, k) - p[0] * x[k], sines[2](z, k) - p[0] * y[k],
                         sines[0](x, k) - p[0] * z[k]};
    });
}

// clang-format off
constexpr std::array kFlows{
    Flow{"vanDerPol", 1, {2}, outputAxisOf(kVanDerPol), 0.25, 0.8, expand<kVanDerPol>, nullptr, nullptr},
    Flow{"chua", 6, {30.1, 95.721132, -0.8982235, -0.8415410391, -0.0375582129, -1},
         outputAxisOf(kChua), 5, 0.1, expand<kChua>, nullptr, nullptr},
    Flow{"lorenz", 3, {28, 10, 8.0 / 3}, outputAxisOf(kLorenz), 20, 0.1,
         expand<kLorenz>, nullptr, nullptr},
    Flow{"rossler", 3, {5.7, 0.2, 0.2}, outputAxisOf(kRossler), 3, 0.7,
         expand<kRossler>, nullptr, nullptr},
    Flow{"lotkaVolterra", 5, {0.5, 1, 1, 1, 1}, outputAxisOf(kLotkaVolterra), 0.5, 0.8,
         expand<kLotkaVolterra>, nullptr, settleLotkaVolterra},
    Flow{"chuaClassic", 6, {9, 100.0 / 7, 0, -8.0 / 7, -5.0 / 7, 2}, 2, 1, 0.1,
         chuaClassic, limitChuaClassic, nullptr},
    Flow{"thomas", 1, {0.18}, 0, 1, 1.5, thomas, nullptr, nullptr},
};
// clang-format on

} // namespace

const Flow* findFlow(int number) {
    return number >= 0 && number < static_cast<int>(kFlows.size()) ? &kFlows[number] : nullptr;
}

} // namespace orbita
