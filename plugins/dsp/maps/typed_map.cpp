#include "dsp/maps/typed_map.hpp"

#include "dsp/program/operate.hpp"

#include <algorithm>

namespace orbita {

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
