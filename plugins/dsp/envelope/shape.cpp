#include "dsp/envelope/shape.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

constexpr double kPi = 3.141592653589793;
constexpr double kFlattestCurve = 1e-3;
constexpr double kSteepestCurve = 500;

double signedRoot(double x) { return std::copysign(std::sqrt(std::abs(x)), x); }

// Each shape is one of three families, which a cheap recurrence steps from sample to sample.
struct Run {
    double phase;
    double step;
    float* out;
    int count;

    template <typename Function>
    void line(double from, double to, Function&& function) const {
        const double start = from + phase * (to - from);
        const double slope = step * (to - from);
        for (int i = 0; i < count; ++i)
            out[i] = static_cast<float>(function(start + slope * i));
    }

    // base + scale * exp(rate * phase)
    void exponential(double base, double scale, double rate) const {
        double term = scale * std::exp(rate * phase);
        const double growth = count > 1 ? std::exp(rate * step) : 1;
        for (int i = 0; i < count; ++i, term *= growth)
            out[i] = static_cast<float>(base + term);
    }

    // base + scale * cos(rate * phase + shift)
    void cosine(double base, double scale, double rate, double shift) const {
        const double angle = rate * phase + shift;
        double now = scale * std::cos(angle);
        double before = count > 1 ? scale * std::cos(angle - rate * step) : 0;
        const double feedback = count > 1 ? 2 * std::cos(rate * step) : 0;
        for (int i = 0; i < count; ++i) {
            out[i] = static_cast<float>(base + now);
            const double next = feedback * now - before;
            before = now;
            now = next;
        }
    }
};

void renderShape(const Way& way, const Run& run) {
    const double from = way.from;
    const double to = way.to;
    const auto same = [](double x) { return x; };
    switch (way.shape) {
    case Shape::Step:
        return run.line(to, to, same);
    case Shape::Hold:
        return run.line(from, from, same);
    case Shape::Exponential:
        if (from * to > 0)
            return run.exponential(0, from, std::log(to / from));
        break;
    case Shape::Sine:
        return run.cosine(0.5 * (from + to), 0.5 * (from - to), kPi, 0);
    case Shape::Welch:
        return run.cosine(std::min(from, to), std::abs(to - from), kPi / 2,
                          from < to ? -kPi / 2 : 0);
    case Shape::Curve:
        if (std::abs(way.curvature) >= kFlattestCurve) {
            const double rate = std::clamp(way.curvature, -kSteepestCurve, kSteepestCurve);
            const double scale = (to - from) / std::expm1(rate);
            return run.exponential(from - scale, scale, rate);
        }
        break;
    case Shape::Squared:
        return run.line(signedRoot(from), signedRoot(to), [](double x) { return x * std::abs(x); });
    case Shape::Cubed:
        return run.line(std::cbrt(from), std::cbrt(to), [](double x) { return x * x * x; });
    case Shape::Linear:
        break;
    }
    run.line(from, to, same);
}

} // namespace

Shape toShape(float number) {
    const bool known = number >= 0 && number <= static_cast<float>(Shape::Hold);
    return known ? static_cast<Shape>(static_cast<int>(number)) : Shape::Linear;
}

float Way::at(double phase) const {
    float value = 0;
    render(phase, 0, &value, 1);
    return value;
}

void Way::renderFreely(double phase, double step, float* out, int count) const {
    renderShape(*this, {phase, step, out, count});
}

} // namespace orbita
