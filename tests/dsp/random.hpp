#pragma once

#include <cstdint>

namespace orbita::test {

// The same numbers with every standard library.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    double between(double lowest, double highest) {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U;
        return lowest + (highest - lowest) * static_cast<double>(state_ >> 11) * 0x1p-53;
    }

    float single(double lowest, double highest) {
        return static_cast<float>(between(lowest, highest));
    }

    int below(int limit) { return static_cast<int>(between(0, limit)); }

private:
    std::uint64_t state_;
};

} // namespace orbita::test
