#include "dsp/oscillator/oscillator_model.hpp"

#include "dsp/oscillator/calibrations.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

// Up to here Lorenz's attractor keeps well away from the fixed points.
constexpr float kHollow = 27;

FlowState unchanged(FlowState state, double, double) { return state; }

// The leaps of a high epsilon are so fast that at a low one they would swing far beyond the cycle.
// No cycle is faster than this bound.
FlowState carryVanDerPol(FlowState state, double, double to) {
    const double fastest = 2.1 + 1.35 * to;
    return {state[0], std::clamp(state[1], -fastest, fastest), state[2]};
}

// Keeps the fixed points on the fixed points, and the peaks of z on its peaks.
FlowState carryLorenz(FlowState state, double from, double to) {
    const double growth = (to - 1) / (from - 1);
    return {state[0] * std::sqrt(growth), state[1] * std::sqrt(growth), state[2] * growth};
}

FlowState carryRossler(FlowState state, double from, double to) {
    return {state[0] * to / from, state[1] * to / from, state[2] * to / from};
}

// Lorenz's offset is removed slowly, to leave the heights of its peaks as they are. Chua's is
// removed fast, as its orbit may settle on either of two mirrored scrolls.
constexpr std::array<OscillatorModel, kNumModels> kModels{{
    {kVanDerPol, 0.1F, 10, 0.1F, 0.6, 64, 0.9, carryVanDerPol},
    {kChua, 26.2F, 37, 26.2F, 0.9, 24, 1.4, unchanged},
    {kLorenz, 20, 80, 24.1F, 0.5, 256, 2, carryLorenz},
    {kRossler, 2.5F, 8, 2.5F, 0.6, 64, 1, carryRossler},
    {kLotkaVolterra, 0, 1, 0, 0.6, 64, 1.3, unchanged},
}};

// Lorenz's system as it rings down to its fixed point at z = r - 1.
struct Ringing {
    double r;

    double restX() const { return std::sqrt(8.0 / 3 * (r - 1)); }

    // The frequency of the spiral: exact where it neither grows nor decays, and close below.
    double rate() const { return std::sqrt(8.0 / 3 * (r + 10) - 0.9 * (24.74 - r)) / 6.283185307; }

    // A peak of z inside the unstable cycle, which closes in on the fixed point at r = 24.74.
    FlowState strike() const {
        const double z = r - 1 + 2.9 * std::sqrt(24.74 - r);
        const double size = std::sqrt(8.0 / 3 * z);
        return {size * z / (r - 1), size * (r - 1) / z, z};
    }
};

// The last calibration that is not above the parameter, and never the very last.
const Calibration* rowAt(FlowNumber number, float parameter) {
    const Calibrations rows = calibrationsOf(number);
    const auto isAbove = [](float value, const Calibration& row) {
        return value < row.tuning.parameter;
    };
    return std::upper_bound(rows.begin + 1, rows.end - 1, parameter, isAbove) - 1;
}

} // namespace

const OscillatorModel& modelOf(int number) { return kModels[number]; }

FlowParameters OscillatorModel::parametersAt(double parameter) const {
    FlowParameters parameters = flow().defaults;
    parameters[0] = parameter;
    return parameters;
}

Tuning OscillatorModel::tuningAt(float parameter) const {
    const Calibration* row = rowAt(number, parameter);
    if (parameter >= lowestSustained)
        return between(row[0].tuning, row[1].tuning, parameter);
    const Pace pace{static_cast<float>(Ringing{parameter}.rate()), parameter - 1};
    return {parameter, row->tuning.gain, row->tuning.finestDetail, pace, pace};
}

FlowState OscillatorModel::startAt(float parameter, double choice) const {
    constexpr double kScatter = 2e-3;
    if (parameter < lowestSustained)
        return Ringing{parameter}.strike();
    const Calibration* row = rowAt(number, parameter);
    if (row[1].tuning.parameter - parameter < parameter - row->tuning.parameter)
        ++row;
    const double place = choice * Calibration::kStarts;
    const auto& start = row->starts[static_cast<int>(place)];
    const double scale = 1 + kScatter * (place - std::floor(place));
    return carry({start[0] * scale, start[1] * scale, start[2] * scale}, row->tuning.parameter,
                 parameter);
}

FlowState OscillatorModel::settle(const FlowState& state, float parameter) const {
    return flow().settle != nullptr ? flow().settle(state, parametersAt(parameter)) : state;
}

bool OscillatorModel::needsTending(float parameter) const {
    return number == kLorenz ? parameter <= kHollow : flow().settle != nullptr;
}

bool OscillatorModel::needsStrike(const FlowState& state, float from, float to) const {
    if (number != kLorenz || to < lowestSustained || std::min(from, to) > kHollow)
        return false;
    const Ringing ringing{to};
    return std::abs(std::abs(state[0]) - ringing.restX()) + std::abs(state[2] - (to - 1)) < 0.8;
}

} // namespace orbita
