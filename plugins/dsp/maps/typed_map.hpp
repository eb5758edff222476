#pragma once

#include "dsp/arena.hpp"
#include "dsp/program/program.hpp"

namespace orbita {

using MapPoint = std::array<double, kMaxCoordinates>;

// Runs a map's program over doubles, one operation after another, as sclang's OrbitaProgram does.
class TypedMap {
public:
    // The program must have passed its check. The parameters begin at 0.
    TypedMap(Arena& arena, const Program& program);

    int numCoordinates() const { return results_.size(); }
    int numParameters() const { return numParameters_; }

    // Returns whether that is a change.
    bool setParameter(int index, double value) {
        double& parameter = registers_[numCoordinates() + 1 + index];
        const bool changes = parameter != value;
        parameter = value;
        return changes;
    }

    // Each has a value for each coordinate. They may be the same.
    void apply(const double* from, double* to);

private:
    Slice<double> registers_;
    Slice<Operation> operations_;
    Slice<std::uint16_t> results_;
    int numParameters_;
};

} // namespace orbita
