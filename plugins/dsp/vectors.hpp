#pragma once

#include <cstring>

namespace orbita {

using Float4 = float __attribute__((vector_size(16)));

inline float sum(Float4 lanes) { return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]); }

inline Float4 load4(const float* first) {
    Float4 lanes;
    std::memcpy(&lanes, first, sizeof lanes);
    return lanes;
}

// The binary runs on any processor of its family. withWideVectors(function) compiles the function,
// and all that it calls in headers, once more for wider vectors; call it only if hasWideVectors().
// It does the same operations, with no fused multiply-add, so it gives the same bits.

#if defined(__x86_64__) && defined(__GNUC__)

inline bool hasWideVectors() { return static_cast<bool>(__builtin_cpu_supports("avx2")); }

template <typename Function>
[[gnu::target("avx2"), gnu::flatten]] void withWideVectors(Function&& function) {
    function();
}

#else

inline bool hasWideVectors() { return false; }

template <typename Function>
void withWideVectors(Function&& function) {
    function();
}

#endif

} // namespace orbita
