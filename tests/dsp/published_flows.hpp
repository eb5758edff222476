#pragma once

#include "flow_oscillator_rig.hpp"

namespace orbita::test {

// The 19 cases of J. C. Sprott, "Some simple chaotic flows", Physical Review E 50 (1994).
inline std::vector<TestFlow> sprottsFlows() {
    using namespace terms;
    const std::array<float, kMaxCoordinates> near{0.05F, 0.05F, 0.05F};
    return {{"Sprott A", {y, -x + y * z, 1 - y * y}, {0, 5, 0}},
            {"Sprott B", {y * z, x - y, 1 - x * y}, near},
            {"Sprott C", {y * z, x - y, 1 - x * x}, near},
            {"Sprott D", {-y, x + z, x * z + 3 * y * y}, near},
            {"Sprott E", {y * z, x * x - y, 1 - 4 * x}, near},
            {"Sprott F", {y + z, -x + 0.5 * y, x * x - z}, near},
            {"Sprott G", {0.4 * x + z, x * z - y, -x + y}, near},
            {"Sprott H", {-y + z * z, x + 0.5 * y, x - z}, near},
            {"Sprott I", {-0.2 * y, x + z, x + y * y - z}, near},
            {"Sprott J", {2 * z, -2 * y + z, -x + y + y * y}, near},
            {"Sprott K", {x * y - z, x - y, x + 0.3 * z}, near},
            {"Sprott L", {y + 3.9 * z, 0.9 * x * x - y, 1 - x}, near},
            {"Sprott M", {-z, -(x * x) - y, 1.7 + 1.7 * x + y}, near},
            {"Sprott N", {-2 * y, x + z * z, 1 + y - 2 * z}, near},
            {"Sprott O", {y, x - z, x + x * z + 2.7 * y}, near},
            {"Sprott P", {2.7 * y + z, -x + y * y, x + y}, near},
            {"Sprott Q", {-z, x - y, 3.1 * x + y * y + 0.5 * z}, near},
            {"Sprott R", {0.9 - y, 0.4 + z, x * y - z}, near},
            {"Sprott S", {-x - 4 * y, x + z * z, 1 + x}, near}};
}

// Flows that are known by these names, at their usual chaotic settings.
inline std::vector<TestFlow> otherFlows() {
    using namespace terms;
    const Term w = coordinate(3);
    const Term v = coordinate(4);
    const Term diode = -5.0 / 7 * x - 3.0 / 14 * (abs(x + 1) - abs(x - 1));
    return {
        {"Thomas", {sin(y) - 0.18 * x, sin(z) - 0.18 * y, sin(x) - 0.18 * z}, {2.4F, 0.4F, -1}},
        {"Chua's circuit", {9 * (y - x - diode), x - y + z, -100.0 / 7 * y}, {0.7F}},
        {"Chen", {35 * (y - x), -7 * x - x * z + 28 * y, x * y - 3 * z}, {-10, 0, 37}},
        {"Lu", {36 * (y - x), 20 * y - x * z, x * y - 3 * z}, {0.1F, 0.3F, -0.6F}},
        {"Halvorsen",
         {-1.27 * x - 4 * y - 4 * z - y * y, -1.27 * y - 4 * z - 4 * x - z * z,
          -1.27 * z - 4 * x - 4 * y - x * x},
         {-5}},
        {"Rucklidge", {-2 * x + 6.7 * y - y * z, x, y * y - z}, {1, 0, 4.5F}},
        {"Shimizu-Morioka", {y, x - 0.75 * y - x * z, x * x - 0.45 * z}, {0.1F, 0.1F, 0.1F}},
        {"Moore-Spiegel", {y, z, -z - (6 - 20 + 20 * x * x) * y - 6 * x}, {0.1F}},
        {"Burke-Shaw", {-10 * (x + y), -y - 10 * x * z, 10 * x * y + 13}, {0.6F}},
        {"Langford",
         {(z - 0.7) * x - 3.5 * y, 3.5 * x + (z - 0.7) * y,
          0.6 + 0.95 * z - z * z * z / 3 - (x * x + y * y) * (1 + 0.25 * z) + 0.1 * z * x * x * x},
         {0.1F}},
        {"Arneodo", {y, z, 5.5 * x - 3.5 * y - z - x * x * x}, {0.1F}},
        {"Linz-Sprott", {y, z, -0.6 * z - y + abs(x) - 1}, {}},
        {"Rabinovich-Fabrikant",
         {y * (z - 1 + x * x) + 0.87 * x, x * (3 * z + 1 - x * x) + 0.87 * y,
          -2 * z * (1.1 + x * y)},
         {-1, 0, 0.5F}},
        {"Lorenz 1984",
         {-(y * y) - z * z - 0.25 * x + 2, x * y - 4 * x * z - y + 1, 4 * x * y + x * z - z},
         {0, 0, 1.3F}},
        {"Hindmarsh-Rose",
         {y - x * x * x + 3 * x * x - z + 3.25, 1 - 5 * x * x - y, 0.006 * (4 * (x + 1.6) - z)},
         {-1, 0, 3}},
        {"Hastings-Powell",
         {x * (1 - x) - 5 * x * y / (1 + 3 * x),
          5 * x * y / (1 + 3 * x) - 0.1 * y * z / (1 + 2 * y) - 0.4 * y,
          0.1 * y * z / (1 + 2 * y) - 0.01 * z},
         {0.8F, 0.2F, 9}},
        {"Rossler's hyperchaos",
         {-y - z, x + 0.25 * y + w, 3 + x * z, 0.05 * w - 0.5 * z},
         {-10, -6, 0, 10}},
        {"Lorenz 1996",
         {(y - w) * v - x + 8, (z - v) * x - y + 8, (w - x) * y - z + 8, (v - y) * z - w + 8,
          (x - z) * w - v + 8},
         {8.1F, 8, 8, 8, 8}},
        {"Ueda", {y, 7.5 * cos(t) - 0.05 * y - x * x * x}, {2.5F}},
        {"Forced pendulum", {y, 1.5 * cos(2.0 / 3 * t) - 0.5 * y - sin(x)}, {0.2F}}};
}

} // namespace orbita::test
