#pragma once

#include "dsp/oscillator/any_flow/cycle_marker.hpp"

#include <cmath>

namespace orbita {

// Follows the mean and the level of the coordinate that is heard, and gives the gain for it.
class LevelKeeper {
public:
    static constexpr double kRms = 0.25;

    // A spiky wave is played more softly, so that its peaks fit.
    static double gainFor(double rms, double peak) {
        return 1 / std::max({rms / kRms, peak / kCeiling, 1e-30});
    }

    LevelKeeper() = default;
    LevelKeeper(CycleMarker::Level level, double peak)
        : mean_(level.mean), power_(level.rms * level.rms), peak_(peak) {}

    CycleMarker::Level level() const { return {mean_, std::sqrt(power_)}; }
    double mean() const { return mean_; }
    double gain() const { return gainFor(std::sqrt(power_), peak_); }

    // As it is after a step that lasts for so many cycles. It follows a flow that stays as it is so
    // slowly that the chaos keeps its swells.
    LevelKeeper after(const Polynomial& step, double length, double cycles, bool hurries) const {
        const double weight = std::min(cycles / (hurries ? kHurriedCycles : kCalmCycles), 1.0);
        double sum = 0;
        double squares = 0;
        double peak = std::max(peak_ * (1 - weight / 4), std::abs(evaluate(step, length) - mean_));
        for (const double part : {1 / 6.0, 0.5, 5 / 6.0}) {
            const double value = evaluate(step, part * length) - mean_;
            sum += value;
            squares += value * value;
            peak = std::max(peak, std::abs(value));
        }
        LevelKeeper next;
        next.mean_ = mean_ + std::min(2 * weight, 1.0) * sum / 3;
        next.power_ = power_ + weight * (squares / 3 - power_);
        next.peak_ = peak;
        return next;
    }

    void approach(const LevelKeeper& next, double part) {
        mean_ += part * (next.mean_ - mean_);
        power_ += part * (next.power_ - power_);
        peak_ += part * (next.peak_ - peak_);
    }

private:
    static constexpr double kCeiling = 0.9;
    static constexpr double kCalmCycles = 128;
    static constexpr double kHurriedCycles = 12;

    double mean_ = 0;
    double power_ = 1;
    double peak_ = 1;
};

} // namespace orbita
