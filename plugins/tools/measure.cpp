#include "tools/measure.hpp"

#include "dsp/flows/taylor_stepper.hpp"

#include <cmath>

namespace orbita {
namespace {

constexpr double kLoudness = 0.25;
constexpr double kHighestPeak = 0.87;

struct Moments {
    double time = 0;
    double sum = 0;
    double squares = 0;

    void add(double value, double share) {
        time += share;
        sum += value * share;
        squares += value * value * share;
    }

    double mean() const { return sum / time; }
    double deviation() const { return std::sqrt(squares / time - mean() * mean()); }
};

struct Statistics {
    Moments free;
    Moments locked;
    double lowest = 1e9;
    double highest = -1e9;
    double finestStep = 1e9;
    int rises = 0;
};

// `rises` counts how often the output passes `level` upwards. The speed warp changes evenly in time
// along a step, as it does in a PhaseLockedOrbit.
Statistics run(const OscillatorModel& model, TaylorStepper& stepper, int cycles, double level = 0) {
    constexpr int kSamples = 4;
    const Polynomial& output = stepper.taylor()[model.flow().outputAxis];
    const auto speedAt = [&](double time) {
        const auto parameter = static_cast<float>(stepper.parameters()[0]);
        return 1.0 + model.warpAt(parameter).at(static_cast<float>(evaluate(output, time)));
    };
    Statistics found;
    for (double last = level; cycles > 0; stepper.step()) {
        const double length = stepper.length();
        const double from = speedAt(0);
        const double to = speedAt(length);
        const double warped = 2 * length / (from + to);
        for (int i = 0; i < kSamples; ++i) {
            const double part = (i + 0.5) / kSamples;
            const double value = evaluate(output, part * length);
            const double along = part + (to - from) / (to + from) * part * (part - 1);
            found.free.add(value, length / kSamples);
            found.locked.add(evaluate(output, along * length), warped / kSamples);
            found.lowest = std::min(found.lowest, value);
            found.highest = std::max(found.highest, value);
            found.rises += last < level && value >= level ? 1 : 0;
            last = value;
        }
        if (stepper.endsCycle())
            --cycles;
        else
            found.finestStep = std::min(found.finestStep, warped);
    }
    return found;
}

Pace paceOf(const Moments& moments, int cycles) {
    return {static_cast<float>(cycles / moments.time), static_cast<float>(moments.mean())};
}

} // namespace

Calibration measure(const OscillatorModel& model, float parameter, const FlowState& start,
                    int cycles) {
    TaylorStepper stepper(model.flow(), model.parametersAt(parameter), start);
    run(model, stepper, 1000);
    const double roughMean = run(model, stepper, cycles / 5).free.mean();
    const Statistics found = run(model, stepper, cycles, roughMean);

    // Lorenz's free rate counts only the loops that pass the mean. At high r a few small ones do
    // not.
    const Pace free = paceOf(found.free, model.number == kLorenz ? found.rises : cycles);
    const Pace locked = paceOf(found.locked, cycles);
    const double peak = std::max(found.highest - free.mean, locked.mean - found.lowest);
    const double gain = std::min(kLoudness / found.locked.deviation(), kHighestPeak / peak);
    Calibration row{{parameter, static_cast<float>(gain),
                     static_cast<float>(found.finestStep * locked.rate), free, locked},
                    {}};
    for (auto& point : row.starts) {
        run(model, stepper, 7);
        for (int i = 0; i < 3; ++i)
            point[i] = static_cast<float>(stepper.start()[i]);
    }
    return row;
}

} // namespace orbita
