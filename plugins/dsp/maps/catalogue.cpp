#include "dsp/maps/catalogue.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

using State = MapState;
using Parameters = const MapParameters&;
using std::abs;

constexpr double kPi = 3.141592653589793;

// sin(pi * t) from plain arithmetic, as library sines round differently on different systems.
double sinPi(double t) {
    const double whole = std::floor(t + 0.5);
    const double angle = kPi * (t - whole);
    const double square = angle * angle;
    double sum = 1;
    for (int k = 20; k >= 2; k -= 2)
        sum = 1 - square * sum * (1.0 / (k * (k + 1)));
    const double sine = std::clamp(angle * sum, -1.0, 1.0);
    return whole == 2 * std::floor(whole / 2) ? sine : -sine;
}

// clang-format off
constexpr std::array kMaps{
    Map{"logistic", 1, {3.9}, {0.1, 0.9, 0},
        [](State s, Parameters p) { return State{p[0] * s.x * (1 - s.x), 0, 0}; },
        [](State s, Parameters p) { return abs(p[0]) * (abs(s.x) - 1) > 1; },
        nullptr},
    Map{"henon", 2, {1.4, 0.3}, {-0.2, 0.2, 0},
        [](State s, Parameters p) { return State{1 - p[0] * s.x * s.x + p[1] * s.y, s.x, 0}; },
        [](State s, Parameters p) {
            return abs(s.x) >= abs(s.y) && abs(p[0]) * s.x * s.x > (1 + abs(p[1])) * abs(s.x) + 1;
        },
        nullptr},
    Map{"cubic", 1, {3.818}, {-0.9, 0.9, 0},
        [](State s, Parameters p) {
            return State{p[0] * s.x * s.x * s.x + (1 - p[0]) * s.x, 0, 0};
        },
        [](State s, Parameters p) { return abs(p[0]) * s.x * s.x > 1 + abs(1 - p[0]); },
        nullptr},
    Map{"duffing", 2, {2.75, 0.2}, {0.1, 0.9, 0.5},
        [](State s, Parameters p) {
            return State{s.y, p[0] * s.y - p[1] * s.x - s.y * s.y * s.y, 0};
        },
        [](State s, Parameters p) {
            return abs(s.y) >= abs(s.x) && s.y * s.y > 1 + abs(p[0]) + abs(p[1]);
        },
        nullptr},
    Map{"tent", 1, {1.97}, {0.1, 0.9, 0},
        [](State s, Parameters p) { return State{p[0] * std::min(s.x, 1 - s.x), 0, 0}; },
        [](State s, Parameters p) { return p[0] > 1 && s.x < 0; },
        nullptr},
    Map{"sine", 1, {0.99}, {0.1, 0.9, 0},
        [](State s, Parameters p) { return State{sinPi(p[0] * s.x), 0, 0}; },
        [](State, Parameters) { return false; },
        nullptr},
    // The Teager maps run as the linear recurrences that they are, which never divide by zero.
    Map{"teager", 0, {}, {-0.6, -0.4, 1},
        [](State s, Parameters) { return State{s.invariant * s.x - s.y + 1, s.x, s.invariant}; },
        [](State s, Parameters) { return !(abs(s.invariant) < 2); },
        [](double x, double y) { return (x * (x - 1) / y + y - 1) / x; }},
    Map{"teagerUnit", 0, {}, {-1.35, -1.15, 1},
        [](State s, Parameters) { return State{s.invariant * s.x - s.y, s.x, s.invariant}; },
        [](State s, Parameters) { return !(abs(s.invariant) < 2); },
        [](double x, double y) { return ((x * x - 1) / y + y) / x; }},
    Map{"ikeda", 1, {0.9}, {0.1, 0.9, 0},
        [](State s, Parameters p) {
            const double angle = (0.4 - 6 / (s.x * s.x + s.y * s.y + 1)) / kPi;
            const double sine = sinPi(angle);
            const double cosine = sinPi(angle + 0.5);
            return State{(s.x * cosine - s.y * sine) * p[0] + 1,
                         (s.x * sine + s.y * cosine) * p[0], 0};
        },
        [](State s, Parameters p) { return (abs(p[0]) - 1) * std::max(abs(s.x), abs(s.y)) > 1; },
        nullptr},
};
// clang-format on

} // namespace

const Map* findMap(int number) {
    return number >= 0 && number < static_cast<int>(kMaps.size()) ? &kMaps[number] : nullptr;
}

} // namespace orbita
