#pragma once

#include "dsp/parameter.hpp"

namespace orbita {

// The same place on a circle of length `wrapPeriod`, as near to `near` as it gets. A period of 0
// means that the value does not wrap.
inline double wrapNear(double value, double near, double wrapPeriod) {
    return wrapPeriod > 0 ? value - wrapPeriod * std::round((value - near) / wrapPeriod) : value;
}

// Follows a target along half a cosine, from wherever it is when the target moves.
class Glide {
public:
    Glide(double rate, float start)
        : rate_(rate), target_(isSane(start) ? start : 0.F), value_(target_) {}

    // For a seek: it has come this part of the way to its start.
    void resume(double from, double phase) {
        from_ = from;
        phase_ = phase;
        value_ = phase < 1 ? valueNow() : target_;
    }

    // The first value after a move is still the old one, unless it is to take no time.
    float next(float target, float seconds, float wrapPeriod) {
        if (isSane(target) && target != target_) {
            from_ = wrapNear(value_, target, isSane(wrapPeriod) ? wrapPeriod : 0);
            target_ = target;
            phase_ = 0;
        }
        const double steps = isSane(seconds) ? seconds * rate_ : 0;
        if (phase_ >= 1 || steps <= 0) {
            phase_ = 1;
            return value_ = target_;
        }
        value_ = valueNow();
        phase_ += 1 / steps;
        return value_;
    }

private:
    float valueNow() const {
        constexpr double kPi = 3.141592653589793;
        return static_cast<float>(from_ + (target_ - from_) * (1 - std::cos(kPi * phase_)) / 2);
    }

    double rate_;
    float target_;
    float value_;
    double from_ = 0;
    double phase_ = 1;
};

// A point between two moving values. On a circle it sets out the short way, and keeps to that side.
class Blend {
public:
    float next(float from, float to, float amount, float wrapPeriod) {
        from_ = isSane(from) ? from : from_;
        to_ = isSane(to) ? to : to_;
        amount_ = isSane(amount) ? amount : amount_;
        if (amount_ <= 0 || amount_ >= 1) {
            gap_ = 0;
            return amount_ <= 0 ? from_ : to_;
        }
        gap_ =
            wrapNear(static_cast<double>(to_) - from_, gap_, isSane(wrapPeriod) ? wrapPeriod : 0);
        return static_cast<float>(from_ + gap_ * amount_);
    }

private:
    float from_ = 0;
    float to_ = 0;
    float amount_ = 1;
    double gap_ = 0;
};

} // namespace orbita
