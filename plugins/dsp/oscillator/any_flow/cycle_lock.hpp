#pragma once

#include "dsp/oscillator/any_flow/line_phase.hpp"

#include <utility>

namespace orbita {

// Turns a flow's time into cycles of the note. It learns how long the flow's cycles last, and sets
// the speed by how late each of them ends.
class CycleLock {
public:
    // How a step is played: for how many cycles of the note, and at what speeds.
    struct Stretch {
        double cycles;
        double firstSpeed;
        double lastSpeed;

        double bend() const { return (lastSpeed - firstSpeed) / (firstSpeed + lastSpeed); }
    };

    CycleLock() = default;
    // `numCycles` is how many cycles the period is the mean of.
    CycleLock(double period, double numCycles) : period_(period), numAveraged_(numCycles) {}

    double period() const { return period_; }

    // Whether the end of a cycle is so long overdue that none is expected.
    bool isStalled() const { return lead_ - lateness_ > kPatience; }

    // The amplitude of the line at the note, once it has been fully locked for a while.
    std::optional<double> lineAmplitude() const {
        return lock_ > kFirmLock ? line_.amplitude() : std::nullopt;
    }

    LinePhase& line() { return line_; }

    void setLock(double lock) { lock_ = lock; }

    // The flow has changed, so the cycles so far tell little of those to come.
    void forget() { numAveraged_ = std::min(numAveraged_, kFewestAveraged); }

    Stretch stretchOf(double time) const {
        const double plainCycles = time / period_;
        // A cycle that is overdue is already that late. One that never ends is no reason to hurry.
        const double late = isStalled() ? 0 : std::max(lateness_, lead_ - 1);
        const double haste = std::clamp(kPull * grip() * late, -1.0, 1.0);
        const double wanted = (2 + haste) / (2 - haste);
        const double last = speed_ + (wanted - speed_) * std::min(plainCycles / kSpeedCycles, 1.0);
        return {2 * plainCycles / (speed_ + last), speed_, last};
    }

    // Leaves a stretch at a part of it, when so much of the flow's time has passed.
    void pass(const Stretch& stretch, double part, double time) {
        speed_ = stretch.firstSpeed + part * (stretch.lastSpeed - stretch.firstSpeed);
        lead_ += part * stretch.cycles;
        age_ += time;
    }

    // What drives a flow also sets its period. With no lock that is not made up for, or two coupled
    // flows could never agree on a pitch.
    void endCycle(bool isDriven) {
        if (!std::exchange(hasPhase_, true)) {
            age_ = lead_ = 0;
            line_.skipCycle();
            return;
        }
        numAveraged_ += 1;
        lead_ += grip() * line_.endCycle();
        if (lock_ <= kFirmLock)
            line_.forgetAmplitude();
        const double weight =
            std::max((isDriven ? grip() : 1) / numAveraged_, kLeastWeight * grip());
        period_ += weight * (std::min(age_, kPatience * period_) - period_);
        age_ = 0;
        // A weak lock lets whole cycles slip, so that it has no debt to pay when it is raised.
        lead_ -= 1;
        const double excess = std::abs(lead_) - (0.5 + kMostDebt * grip());
        lead_ -= excess > 0 ? std::copysign(std::ceil(excess), lead_) : 0;
        lateness_ = lead_;
    }

private:
    // About the part of a cycle's lateness that the next makes up.
    static constexpr double kPull = 1.1;
    static constexpr double kFirmLock = 0.95;
    static constexpr double kLeastWeight = 0.02;
    static constexpr double kFewestAveraged = 5;
    // In cycles.
    static constexpr double kSpeedCycles = 0.2;
    static constexpr double kPatience = 5;
    static constexpr double kMostDebt = 3;

    // A weak grip already holds the pitch, so `lock` spends more of its range on the weak ones.
    double grip() const { return lock_ * lock_; }

    double period_ = 1;
    double numAveraged_ = 1;
    double lock_ = 1;
    double speed_ = 1;
    // Periods of the note less cycles of the orbit: so far, and as the last cycle ended.
    double lead_ = 0;
    double lateness_ = 0;
    // The flow's time since then.
    double age_ = 0;
    // The end of the first cycle sets the phase.
    bool hasPhase_ = false;
    LinePhase line_;
};

} // namespace orbita
