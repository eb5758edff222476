// Measures each oscillator's flow over its range, and prints dsp/oscillator/calibrations.cpp.

#include "tools/measure.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <future>
#include <utility>
#include <vector>

namespace orbita {
namespace {

// How finely a flow is measured. A chaotic one needs many cycles, and has narrow periodic windows.
struct Plan {
    FlowState start;
    int intervals;
    int cycles;
    // A row is left out if its neighbours give its rate within this.
    double cents;
    // Over how many rows to either side the scatter of chaos is smoothed.
    int reach;
};

constexpr std::array<Plan, kNumModels> kPlans{{
    {{2, 0, 0}, 396, 100, 0.5, 0},
    {{0.1, 0, 0}, 1080, 30000, 4, 3},
    {{1, 1, 1}, 2795, 40000, 6, 8},
    {{1, 1, 0}, 550, 10000, 2, 0},
    {{2, 1, 0}, 400, 100, 0.5, 0},
}};

// A rate becomes the mean of those around it that are near it, which leaves a periodic window as it
// is. A gain becomes the lowest around it, as the highest peaks are rare.
std::vector<Calibration> smoothed(const std::vector<Calibration>& rows, const Plan& plan) {
    std::vector<Calibration> result = rows;
    const int last = plan.intervals;
    for (int i = 0; i <= last; ++i) {
        Tuning& tuning = result[i].tuning;
        const int reach = std::min({plan.reach, i, last - i});
        double sum = 0;
        int count = 0;
        for (int j = i - reach; j <= i + reach; ++j) {
            if (std::abs(1200 * std::log2(rows[j].tuning.free.rate / tuning.free.rate)) <
                2.5 * plan.cents) {
                sum += rows[j].tuning.free.rate;
                ++count;
            }
        }
        tuning.free.rate = static_cast<float>(sum / count);
        for (int j = std::max(i - 8 * plan.reach, 0); j <= std::min(i + 8 * plan.reach, last); ++j)
            tuning.gain = std::min(tuning.gain, rows[j].tuning.gain);
    }
    return result;
}

// How badly a line between two rows misses a third; 1 is just bearable.
double miss(const Tuning& low, const Tuning& high, const Tuning& row, double cents) {
    const Tuning guess = between(low, high, row.parameter);
    return std::max({std::abs(1200 * std::log2(guess.free.rate / row.free.rate)) / cents,
                     std::abs(20 * std::log10(guess.gain / row.gain)) / 0.25,
                     std::abs(guess.free.mean - row.free.mean) * row.gain / (0.004 * cents),
                     std::abs(guess.locked.mean - row.locked.mean) * row.gain / (0.004 * cents)});
}

// Keeps the row that is missed worst, until none is missed (after Douglas and Peucker). No gap is
// wider than a 24th of the range, so that each parameter has starts near it.
std::vector<bool> rowsToKeep(const std::vector<Calibration>& rows, double cents) {
    const int last = static_cast<int>(rows.size()) - 1;
    std::vector<bool> keep(rows.size());
    std::vector<std::pair<int, int>> gaps(24);
    for (int i = 0; i < 24; ++i)
        gaps[i] = {i * last / 24, (i + 1) * last / 24};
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
    std::printf("    Calibration{{%#.6gF, %#.4gF, %#.2gF", tuning.parameter, tuning.gain,
                tuning.finestDetail);
    for (const Pace pace : {tuning.free, tuning.locked})
        std::printf(", {%#.5gF, %.3fF}", pace.rate, pace.mean);
    std::printf("}, {{");
    for (const auto& start : row.starts)
        std::printf("{%.3fF, %.3fF, %.3fF},", start[0], start[1], start[2]);
    std::puts("}}},");
}

void printTable(const OscillatorModel& model) {
    const Plan& plan = kPlans[model.number];
    std::vector<Calibration> rows(plan.intervals + 1);
    const auto measureEveryOther = [&](int first) {
        const double step = double{model.highest - model.lowestSustained} / plan.intervals;
        for (int i = first; i <= plan.intervals; i += 2) {
            const auto parameter = static_cast<float>(model.lowestSustained + step * i);
            rows[i] = measure(model, parameter, plan.start, plan.cycles);
        }
    };
    auto odd = std::async(std::launch::async, measureEveryOther, 1);
    measureEveryOther(0);
    odd.get();
    rows = smoothed(rows, plan);
    const std::vector<bool> keep = rowsToKeep(rows, plan.cents);
    std::printf("constexpr std::array %sRows{\n", model.flow().name);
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
    for (int number = 0; number < kNumModels; ++number)
        printTable(modelOf(number));
    std::puts("constexpr std::array kTables{");
    for (int number = 0; number < kNumModels; ++number) {
        const char* name = modelOf(number).flow().name;
        std::printf("    Calibrations{%sRows.data(), %sRows.data() + %sRows.size()},\n", name, name,
                    name);
    }
    std::puts("};\n// clang-format on\n\n} // namespace\n\n"
              "Calibrations calibrationsOf(FlowNumber number) { return kTables[number]; }\n\n"
              "} // namespace orbita");
}
