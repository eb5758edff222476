#include "dsp/flows/switches.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

constexpr double kEndless = 1e300;
// In radians.
constexpr double kLongestTurn = 2;
constexpr int kLooks = 16;

// Only the rows that switch have their last term.
double timeOfExit(const double* terms, int numTerms, double lowest, double highest, double length) {
    Polynomial path{};
    std::copy_n(terms, numTerms, path.begin());
    double swing = 0;
    for (int k = kTaylorOrder; k > 0; --k)
        swing = (swing + std::abs(path[k])) * length;
    if (!(path[0] - swing < lowest || path[0] + swing > highest))
        return length;
    for (int look = 1; look <= kLooks; ++look) {
        const double time = length * look / kLooks;
        const double value = evaluate(path, time);
        if (value < lowest || value > highest) {
            const double exit = crossingTime(path, value < lowest ? lowest : highest, time);
            return exit > 0 ? std::min(exit, time) : 0;
        }
    }
    return length;
}

double timeOfSignChange(const double* terms, int numTerms, bool isAbove, double length) {
    return timeOfExit(terms, numTerms, isAbove ? 0 : -kEndless, isAbove ? kEndless : 0, length);
}

// Far from 0, tanh and atan are all but flat, so a step comes only part of the way.
double timeOfWaking(const double* u, double nearest, double length) {
    if (!(std::abs(u[0]) > 4))
        return length;
    return u[0] > 0 ? timeOfExit(u, kTaylorOrder, nearest, kEndless, length)
                    : timeOfExit(u, kTaylorOrder, -kEndless, -nearest, length);
}

} // namespace

double limitTurn(const SeriesPlan::Stage& stage, const ProgramSeries& series, double length) {
    if (stage.code != OpCode::kSin)
        return length;
    const double speed = std::abs(series.row(stage.sum.a)[1]);
    return speed * length > kLongestTurn ? kLongestTurn / speed : length;
}

double timeOfSwitch(const SeriesPlan::Stage& stage, const ProgramSeries& series, double length) {
    constexpr int kAll = kTaylorOrder + 1;
    const double* u = series.row(stage.sum.a);
    const double* w = series.row(stage.out);
    switch (stage.code) {
    case OpCode::kMin:
    case OpCode::kMax:
        return timeOfSignChange(u, kAll, u[0] > 0, length);
    case OpCode::kAbs:
        return timeOfSignChange(u, kAll, u[0] >= 0, length);
    case OpCode::kSign:
        return timeOfExit(u, kAll, u[0] < 0 ? -kEndless : 0, u[0] > 0 ? kEndless : 0, length);
    case OpCode::kFloor:
        return timeOfExit(u, kAll, w[0], w[0] + 1, length);
    case OpCode::kTanh:
        return timeOfWaking(u, std::min(std::abs(u[0]) / 2, 6.0), length);
    case OpCode::kAtan:
        return timeOfWaking(u, std::abs(u[0]) / 4, length);
    case OpCode::kExp:
        return timeOfExit(u, kTaylorOrder, -kEndless, std::max(u[0] + 4, -14.0), length);
    case OpCode::kPower:
        if (const double power = series.scalar(stage.sum.offset); power == std::floor(power))
            return length;
        [[fallthrough]];
    case OpCode::kSqrt:
        // The series of a root would go on below 0.
        return timeOfSignChange(w, kTaylorOrder, true, length);
    default:
        return length;
    }
}

} // namespace orbita
