#pragma once

#include "dsp/program/program.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {

// One operation of a program, on numbers. As in sclang, the sign of NaN is -1.
inline double operate(OpCode code, double a, double b) {
    // clang-format off
    switch (code) {
    case OpCode::kAdd: return a + b;
    case OpCode::kSubtract: return a - b;
    case OpCode::kMultiply: return a * b;
    case OpCode::kDivide: return a / b;
    case OpCode::kPower: return std::pow(a, b);
    case OpCode::kMin: return std::min(a, b);
    case OpCode::kMax: return std::max(a, b);
    case OpCode::kNegate: return -a;
    case OpCode::kSin: return std::sin(a);
    case OpCode::kCos: return std::cos(a);
    case OpCode::kTan: return std::tan(a);
    case OpCode::kTanh: return std::tanh(a);
    case OpCode::kAtan: return std::atan(a);
    case OpCode::kExp: return std::exp(a);
    case OpCode::kLog: return std::log(a);
    case OpCode::kSqrt: return std::sqrt(a);
    case OpCode::kAbs: return std::abs(a);
    case OpCode::kSign: return a == 0 ? 0 : 2 * static_cast<int>(a > 0) - 1;
    case OpCode::kFloor: return std::floor(a);
    }
    // clang-format on
    return 0;
}

} // namespace orbita
