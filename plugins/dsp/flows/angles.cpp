#include "dsp/flows/angles.hpp"

#include "dsp/program/series.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {

Angle angleOf(const TypedFlow& flow, const TypedParameters& parameters, int coordinate) {
    constexpr double kTurn = 6.283185307179586;
    const ProgramSeries series(flow, parameters.data());
    // How many times the coordinate each row holds, for the rows that are sums.
    std::array<double, SeriesPlan::kMaxRows> shares{};
    shares[coordinate] = 1;
    const auto share = [&](SeriesPlan::Row row) -> double& {
        return shares[row / SeriesPlan::kRowSize];
    };
    const auto shareOf = [&](const SeriesPlan::Sum& sum) {
        return series.scalar(sum.scales[0]) * share(sum.rows[0]) +
               series.scalar(sum.scales[1]) * share(sum.rows[1]);
    };
    const auto isFactorOf = [&](const SeriesPlan::Sum& sum) {
        return sum.factor != SeriesPlan::kZero && (share(sum.a) != 0 || share(sum.b) != 0);
    };
    bool isPlain = false;
    double slowest = 0;
    for (int i = 0; i < flow.numStages && !isPlain; ++i) {
        const auto& [code, out, sum] = flow.stages[i];
        const double speed = std::abs(share(sum.a));
        if (code == OpCode::kAdd) {
            share(out) = shareOf(sum);
            isPlain = isFactorOf(sum);
        } else if (code != OpCode::kSin && code != OpCode::kTan) {
            isPlain = speed != 0 || (code == OpCode::kDivide && share(sum.b) != 0);
        } else if (speed > 0) {
            slowest = slowest > 0 ? std::min(slowest, speed) : speed;
        }
    }
    for (const SeriesPlan::Sum& sum : flow.derivatives)
        isPlain = isPlain || isFactorOf(sum) || shareOf(sum) != 0;
    if (isPlain)
        return {0, true};
    return {slowest > 0 ? kTurn / slowest : kTurn, slowest > 0};
}

} // namespace orbita
