// Measures each oscillator's flow over its range, and prints dsp/oscillator/calibrations.cpp.

#include "dsp/flows/trajectory.hpp"
#include "dsp/oscillator/timbre.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <utility>
#include <vector>

namespace orbita {
namespace {

constexpr double kLoudness = 0.3;
constexpr double kHighestPeak = 0.92;

// How finely a flow is measured. A chaotic one needs many cycles, and has narrow periodic windows.
struct Plan {
    FlowState start;
    int intervals;
    int cycles;
    // A row is left out if its neighbours give its rate within this.
    double cents;
};

constexpr std::array<Plan, kNumTimbres> kPlans{{
    {{2, 0, 0}, 396, 100, 0.5},
    {{0.1, 0, 0}, 1080, 30000, 4},
    {{1, 1, 1}, 2795, 40000, 6},
    {{1, 1, 0}, 550, 10000, 2},
    {{2, 1, 0}, 400, 100, 0.5},
}};

// Calls visit(value, time) for the voice at several moments of each step, with the time that each
// stands for.
template <typename Visit>
void runCycles(Trajectory& trajectory, int voice, int cycles, Visit&& visit) {
    constexpr int kMoments = 4;
    for (; cycles > 0; trajectory.step()) {
        const double share = trajectory.length() / kMoments;
        for (int i = 0; i < kMoments; ++i)
            visit(evaluate(trajectory.taylor()[voice], (i + 0.5) * share), share);
        cycles -= trajectory.endsCycle() ? 1 : 0;
    }
}

double finestStep(Trajectory trajectory) {
    double finest = 1e9;
    for (int steps = 0; steps < 5000; ++steps, trajectory.step()) {
        if (!trajectory.endsCycle())
            finest = std::min(finest, trajectory.length());
    }
    return finest;
}

Calibration measure(const Timbre& timbre, float parameter) {
    const Plan& plan = kPlans[timbre.number];
    const int voice = timbre.flow().voice;
    const auto ignore = [](double, double) {};
    Trajectory trajectory(timbre.flow(), timbre.parametersAt(parameter), plan.start);
    runCycles(trajectory, voice, 1000, ignore);

    double time = 0;
    double mean = 0;
    runCycles(trajectory, voice, plan.cycles / 5, [&](double value, double share) {
        time += share;
        mean += value * share;
    });
    mean /= std::exchange(time, 0);

    double power = 0;
    double peak = 0;
    double last = 1;
    int rises = 0;
    runCycles(trajectory, voice, plan.cycles, [&](double value, double share) {
        value -= mean;
        time += share;
        power += value * value * share;
        peak = std::max(peak, std::abs(value));
        rises += last < 0 && value >= 0 ? 1 : 0;
        last = value;
    });

    // Lorenz's rate counts only the loops that pass the mean. At high r a few small ones do not.
    const double rate = (timbre.number == kLorenz ? rises : plan.cycles) / time;
    const double gain = std::min(kLoudness / std::sqrt(power / time), kHighestPeak / peak);
    Calibration row{{parameter, static_cast<float>(rate), static_cast<float>(mean),
                     static_cast<float>(gain), static_cast<float>(finestStep(trajectory) * rate)},
                    {}};
    for (auto& start : row.starts) {
        runCycles(trajectory, voice, 7, ignore);
        for (int i = 0; i < 3; ++i)
            start[i] = static_cast<float>(trajectory.start()[i]);
    }
    return row;
}

// How badly a line between two rows misses a third; 1 is just bearable.
double miss(const Tuning& low, const Tuning& high, const Tuning& row, double cents) {
    const double part = (row.parameter - low.parameter) / (high.parameter - low.parameter);
    const auto guess = [&](float Tuning::*field) {
        return low.*field + part * (high.*field - low.*field);
    };
    return std::max({std::abs(1200 * std::log2(guess(&Tuning::rate) / row.rate)) / cents,
                     std::abs(20 * std::log10(guess(&Tuning::gain) / row.gain)) / 0.25,
                     std::abs(guess(&Tuning::mean) - row.mean) * row.gain / (0.004 * cents)});
}

// Keeps the row that is missed worst, until none is missed (after Douglas and Peucker). No gap is
// wider than a 24th of the range, so that each parameter has starts near it.
std::vector<bool> rowsToKeep(const std::vector<Calibration>& rows, double cents) {
    const int last = static_cast<int>(rows.size()) - 1;
    std::vector<bool> keep(rows.size());
    std::vector<std::pair<int, int>> gaps;
    for (int i = 0; i < 24; ++i)
        gaps.emplace_back(i * last / 24, (i + 1) * last / 24);
    while (!gaps.empty()) {
        const auto [low, high] = gaps.back();
        gaps.pop_back();
        keep[low] = keep[high] = true;
        std::pair<double, int> worst{1, low};
        for (int i = low + 1; i < high; ++i)
            worst = std::max(worst,
                             {miss(rows[low].tuning, rows[high].tuning, rows[i].tuning, cents), i});
        if (worst.second != low)
            gaps.insert(gaps.end(), {{low, worst.second}, {worst.second, high}});
    }
    return keep;
}

void print(const Calibration& row) {
    const Tuning& tuning = row.tuning;
    std::printf("    Calibration{{%#.6gF, %#.6gF, %.4fF, %#.4gF, %#.2gF}, {{", tuning.parameter,
                tuning.rate, tuning.mean, tuning.gain, tuning.finestDetail);
    for (const auto& start : row.starts)
        std::printf("{%.3fF, %.3fF, %.3fF},", start[0], start[1], start[2]);
    std::puts("}}},");
}

void printTable(const Timbre& timbre) {
    const Plan& plan = kPlans[timbre.number];
    std::vector<Calibration> rows;
    for (int i = 0; i <= plan.intervals; ++i) {
        const double span = timbre.highest - timbre.lowestSustained;
        rows.push_back(measure(
            timbre, static_cast<float>(timbre.lowestSustained + span * i / plan.intervals)));
    }
    const std::vector<bool> keep = rowsToKeep(rows, plan.cents);
    std::printf("constexpr std::array %sRows{\n", timbre.flow().name);
    for (int i = 0; i <= plan.intervals; ++i) {
        if (keep[i])
            print(rows[i]);
    }
    std::puts("};\n");
}

} // namespace
} // namespace orbita

int main() {
    using namespace orbita;
    std::puts("// Written by scripts/calibrate. Do not edit.\n\n"
              "#include \"dsp/oscillator/calibrations.hpp\"\n\n"
              "namespace orbita {\nnamespace {\n\n// clang-format off");
    for (int number = 0; number < kNumTimbres; ++number)
        printTable(timbreOf(number));
    std::puts("constexpr std::array kTables{");
    for (int number = 0; number < kNumTimbres; ++number) {
        const char* name = timbreOf(number).flow().name;
        std::printf("    Calibrations{%sRows.data(), %sRows.data() + %sRows.size()},\n", name, name,
                    name);
    }
    std::puts("};\n// clang-format on\n\n} // namespace\n\n"
              "Calibrations calibrationsOf(FlowNumber number) { return kTables[number]; }\n\n"
              "} // namespace orbita");
}
