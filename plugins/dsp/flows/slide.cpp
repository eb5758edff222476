#include "dsp/flows/slide.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

// How far the orbit may stray within a step, as a part of how far the two sides would part in it.
constexpr double kStray = 1e-3;

} // namespace

double Slide::follow(const SeriesPlan& plan, int stage, double reach, ProgramSeries& series) {
    const bool wasSliding = stage_ == stage;
    const SeriesPlan::Stage& jump = plan.stages[stage];
    const double first = series.row(jump.sum.a)[0];
    const double level = jump.code == OpCode::kSign ? 0 : std::round(first);
    const double below = level - 1;
    const double above = jump.code == OpCode::kSign ? 1 : level;
    const double length = std::clamp(wasSliding ? length_ : 0, kShortest * reach, reach);
    const auto missAt = [&](double time) {
        return evaluate(series.polynomial(jump.sum.a), time) - level;
    };
    const auto missWith = [&](double value) {
        series.expandAgain(&jump, value);
        return missAt(length);
    };
    const double rise = missWith(below);
    const double fall = missWith(above);
    const bool slides = rise > 0 && fall < 0;
    stage_ = slides ? stage : -1;
    if (!(slides || (wasSliding && rise > fall))) {
        series.expandAgain(nullptr, 0);
        return 0;
    }
    // The equations need not be linear in the value, so the first guess is corrected.
    double part = rise / (rise - fall);
    double miss = 0;
    for (int round = 0; round < 3; ++round) {
        part = std::clamp(part + miss / (rise - fall), 0.0, 1.0);
        miss = missWith(below + part * (above - below));
        if (std::abs(miss) < kStray / 4 * (rise - fall))
            break;
    }
    const double stray = missAt(length / 2) - (first - level + miss) / 2;
    length_ = length * std::clamp(kStray * (rise - fall) / (std::abs(stray) + 1e-300), 0.5, 2.0);
    return length;
}

} // namespace orbita
