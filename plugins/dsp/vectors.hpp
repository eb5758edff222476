#pragma once

#include <cstdlib>
#include <cstring>

namespace orbita {

using Float4 = float __attribute__((vector_size(16)));

inline float sum(Float4 values) { return (values[0] + values[1]) + (values[2] + values[3]); }

inline Float4 load4(const float* first) {
    Float4 values;
    std::memcpy(&values, first, sizeof values);
    return values;
}

// The plain path stores it in two halves, and would be slow to compute with it.
using Float8 = float __attribute__((vector_size(32)));

struct [[gnu::packed, gnu::may_alias]] Unaligned8 {
    Float8 values;
};

inline void store8(void* first, Float8 values) { static_cast<Unaligned8*>(first)->values = values; }

template <typename Function>
[[gnu::flatten]] void withPlainVectors(Function&& function) {
    function();
}

// The binary runs on any processor of its family. withWideVectors(function) compiles the function,
// and all that it calls in headers, once more for wider vectors; call it only if hasWideVectors().
// It does the same operations, with no fused multiply-add, so it gives the same bits.
// On Windows, GCC does not align the stack for such vectors.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)

#define ORBITA_HAS_WIDE_PATH 1

// Found out as the binary is loaded. ORBITA_PLAIN in the environment keeps to the plain path.
inline const bool kHasWideVectors = [] {
    __builtin_cpu_init();
    return static_cast<bool>(__builtin_cpu_supports("avx2")) &&
           std::getenv("ORBITA_PLAIN") == nullptr;
}();

inline bool hasWideVectors() { return kHasWideVectors; }

template <typename Function>
[[gnu::target("avx2"), gnu::flatten]] void withWideVectors(Function&& function) {
    function();
}

#else

#define ORBITA_HAS_WIDE_PATH 0

inline bool hasWideVectors() { return false; }

template <typename Function>
void withWideVectors(Function&& function) {
    withPlainVectors(function);
}

#endif

} // namespace orbita
