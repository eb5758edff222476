#include "dsp/maps/typed_map.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {
namespace {

// As in sclang, that of NaN is -1.
double signOf(double a) {
    if (a > 0)
        return 1;
    return a == 0 ? 0 : -1;
}

double operate(OpCode code, double a, double b) {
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
    case OpCode::kSign: return signOf(a);
    case OpCode::kFloor: return std::floor(a);
    }
    // clang-format on
    return 0;
}

} // namespace

TypedMap::TypedMap(Arena& arena, const Program& program)
    : registers_(arena.take<double>(program.numRegisters())),
      operations_(arena.take<Operation>(program.numOperations)),
      results_(arena.take<std::uint16_t>(program.numCoordinates)),
      numParameters_(program.numParameters) {
    if (registers_.size() == 0)
        return;
    std::copy_n(program.constants.begin(), program.numConstants,
                registers_.begin() + program.firstConstant());
    std::copy_n(program.operations.begin(), program.numOperations, operations_.begin());
    std::copy_n(program.results.begin(), program.numCoordinates, results_.begin());
}

void TypedMap::apply(const double* from, double* to) {
    std::copy_n(from, numCoordinates(), registers_.begin());
    double* result = registers_.end() - operations_.size();
    for (const Operation& each : operations_)
        *result++ = operate(each.code, registers_[each.a], registers_[each.b]);
    for (const std::uint16_t index : results_)
        *to++ = registers_[index];
}

} // namespace orbita
