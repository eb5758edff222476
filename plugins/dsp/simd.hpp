#pragma once

#include "dsp/vectors.hpp"

#include <array>
#include <cstdint>
#include <type_traits>

namespace orbita {

// The types for N numbers that are worked on side by side. A lone one is a double, which takes no
// longer than a float.
template <int N>
struct Simd;

template <>
struct Simd<1> {
    using Real = double;
    using Whole = std::uint64_t;
    using Mask = bool;
};

template <>
struct Simd<4> {
    using Real = Float4;
    using Whole = std::uint32_t __attribute__((vector_size(16)));
    using Mask = std::int32_t __attribute__((vector_size(16)));
};

constexpr int kMaxSimdWidth = ORBITA_HAS_WIDE_PATH != 0 ? 8 : 4;

// Only for use within withWideVectors.
template <>
struct Simd<8> {
    using Real = Float8;
    using Whole = std::uint32_t __attribute__((vector_size(32)));
    using Mask = std::int32_t __attribute__((vector_size(32)));
};

// A number at the precision of a double, or of a float or a vector of floats.
template <typename Real>
using ScalarOf = std::conditional_t<std::is_same_v<Real, double>, double, float>;

template <typename Real>
ScalarOf<Real>& simdAt(Real& values, int index) {
    return reinterpret_cast<ScalarOf<Real>*>(&values)[index];
}

template <typename Real>
ScalarOf<Real> simdAt(const Real& values, int index) {
    return reinterpret_cast<const ScalarOf<Real>*>(&values)[index];
}

template <typename To, typename From>
To bitsAs(const From& from) {
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

template <typename Real>
Real splat(ScalarOf<Real> value) {
    return value - Real{};
}

// Both give `bound` for a value that is no number.
template <typename Real>
Real atMost(Real value, Real bound) {
    return value < bound ? value : bound;
}

template <typename Real>
Real atLeast(Real value, Real bound) {
    return value > bound ? value : bound;
}

inline float squareRoot(float value) { return __builtin_sqrtf(value); }

inline Float4 squareRoot(Float4 values) {
    return Float4{squareRoot(values[0]), squareRoot(values[1]), squareRoot(values[2]),
                  squareRoot(values[3])};
}

inline float magnitude(float value) { return __builtin_fabsf(value); }
inline double magnitude(double value) { return __builtin_fabs(value); }

template <typename Real>
Real magnitude(Real values) {
    return bitsAs<Real>(bitsAs<decltype(values < 0.F)>(values) & 0x7fffffff);
}

// To the nearest whole number, for values below 2^22.
template <typename Real>
Real rounded(Real value) {
    constexpr auto kLarge =
        static_cast<ScalarOf<Real>>(std::is_same_v<Real, double> ? 0x3p51 : 0x3p22);
    return (value + kLarge) - kLarge;
}

inline bool both(bool first, bool second) { return first && second; }
inline bool any(bool mask) { return mask; }

template <typename Mask>
Mask both(Mask first, Mask second) {
    return first & second;
}

template <typename Mask>
bool any(Mask mask) {
    using Words = std::uint64_t __attribute__((vector_size(16)));
    Words words{};
    for (const Words half : bitsAs<std::array<Words, sizeof mask / sizeof words>>(mask))
        words |= half;
    return (words[0] | words[1]) != 0;
}

} // namespace orbita
