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
// that phase would wander. A short note, or one whose timbre moves, would be some cents off.
class LinePhase {
public:
    // None until enough cycles have been heard.
    std::optional<double> amplitude() const { return amplitude_; }

    void forgetAmplitude() {
        amplitude_.reset();
        sum_ = {};
        numSummed_ = 0;
    }

    // The note's, in cycles.
    double phase() const { return phase_; }

    // For a sound that is to go on where this one stops.
    LinePhase continuedAt(double phase) const {
        LinePhase next = *this;
        next.phase_ = phase;
        next.cycle_ = {};
        next.forgetAmplitude();
        return next;
    }

    // The sound is at a level for so many cycles.
    void hear(double level, double cycles) {
        cycle_ += roughPhasor(phase_ + cycles / 2) * (level * cycles);
        phase_ += cycles;
    }

    // The first cycle is not a whole one.
    void skipCycle() { cycle_ = {}; }

    // Returns by how many cycles the sound should be hurried.
    double endCycle() {
        const std::complex<double> line = std::exchange(cycle_, {});
        phase_ -= std::floor(phase_);
        sum_ += line;
        if (++numSummed_ == kSummed)
            amplitude_ = 2 * std::abs(std::exchange(sum_, {})) / std::exchange(numSummed_, 0);
        numAveraged_ = std::min(numAveraged_ + 1, kAveraged);
        mean_ += (line - mean_) / numAveraged_;
        power_ += (std::norm(line) - power_) / numAveraged_;
        total_ += line;
        const double late = line.imag() * total_.real() - line.real() * total_.imag();
        // A line that is weak beside its noise is pulled gently.
        const double scale = std::sqrt(std::norm(mean_) / (std::norm(total_) + kNothing));
        return kGain * late * scale / (kTurn * power_ + kNothing);
    }

private:
    static constexpr double kTurn = 6.283185307179586;
    static constexpr double kGain = 0.35;
    static constexpr double kNothing = 1e-30;
    // In cycles.
    static constexpr int kSummed = 96;
    static constexpr double kAveraged = 64;

    double phase_ = 0;
    // The line in the present cycle, and in all so far, which gives the phase to hold.
    std::complex<double> cycle_;
    std::complex<double> total_;
    // Its mean and its mean square of late.
    std::complex<double> mean_;
    double power_ = 0;
    double numAveraged_ = 0;
    std::complex<double> sum_;
    int numSummed_ = 0;
    std::optional<double> amplitude_;
};

} // namespace orbita
