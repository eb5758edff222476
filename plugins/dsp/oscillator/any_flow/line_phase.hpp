#pragma once

#include "dsp/simd.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <optional>
#include <utility>

namespace orbita {

// The point so many turns round the unit circle, within a thousandth.
inline std::complex<double> roughPhasor(double turns) {
    const auto sine = [](double angle) {
        const double part = angle - rounded(angle);
        const double parabola = 8 * part * (1 - 2 * std::abs(part));
        return parabola * (0.775 + 0.225 * std::abs(parabola));
    };
    return {sine(turns + 0.25), sine(turns)};
}

// Holds the phase of a sound's line at the note. Cycles that end on time still differ in shape, so
// that phase would wander, and a short note would be out of tune by up to a cent.
class LinePhase {
public:
    // How many cycles late a cycle should end.
    double aim() const { return aim_; }

    // None until enough cycles have been heard.
    std::optional<double> amplitude() const { return amplitude_; }

    void forgetAmplitude() {
        amplitude_.reset();
        sum_ = {};
        numSummed_ = 0;
    }

    // The sound is at a level for so many cycles, about a phase of the note.
    void hear(double level, double cycles, double phase) {
        cycle_ += roughPhasor(phase) * (level * cycles);
    }

    // With few cycles in the mean, it takes the line's phase as it comes.
    void endCycle(double mostAveraged) {
        numAveraged_ = std::min(numAveraged_ + 1, mostAveraged);
        mean_ += (cycle_ - mean_) / numAveraged_;
        power_ += (std::norm(cycle_) - power_) / numAveraged_;
        const double late = cycle_.imag() * mean_.real() - cycle_.real() * mean_.imag();
        aim_ = std::clamp(aim_ * (1 - kLeak) - kGain * late / (kTurn * power_ + 1e-30), -kFarthest,
                          kFarthest);
        sum_ += std::exchange(cycle_, {});
        if (++numSummed_ == kSummed)
            amplitude_ = 2 * std::abs(std::exchange(sum_, {})) / std::exchange(numSummed_, 0);
    }

private:
    static constexpr int kSummed = 96;
    static constexpr double kTurn = 6.283185307179586;
    static constexpr double kGain = 0.35;
    static constexpr double kLeak = 0.002;
    static constexpr double kFarthest = 0.3;

    // The line in the present cycle, its mean, and its mean square.
    std::complex<double> cycle_;
    std::complex<double> mean_;
    double power_ = 0;
    double numAveraged_ = 0;
    double aim_ = 0;
    std::complex<double> sum_;
    int numSummed_ = 0;
    std::optional<double> amplitude_;
};

} // namespace orbita
