#pragma once

#include "dsp/maps/range.hpp"
#include "dsp/maps/typed_map.hpp"

namespace orbita {

// An endless orbit of a typed map: one that dies on an unstable fixed point, runs away or meets a
// pole starts again near its start. sclang's OrbitaTypedOrbit is its twin.
class TypedOrbit {
public:
    // What it remembers besides its point and its parameters.
    struct Memory {
        double revivalPhase = 0;
        // Until stability may be tested again.
        int stepsToWait = 0;
        // It rests on a point that has been found stable under the present parameters.
        bool isStable = false;
    };

    // A coordinate of the start that is too far out is replaced.
    TypedOrbit(Arena& arena, const Program& program, const MapPoint& start);

    int numCoordinates() const { return map_.numCoordinates(); }
    int numParameters() const { return map_.numParameters(); }
    double value() const { return point_[0]; }
    double firstValue() const { return start_[0]; }

    // Returns whether that is a change.
    bool setParameter(int index, double value) {
        const bool changes = map_.setParameter(index, value);
        memory_.isStable = memory_.isStable && !changes;
        return changes;
    }

    // Returns whether it ran away, and so has started again.
    bool step();

    void restart();

    // For a seek, after the parameters have been set.
    void resume(const MapPoint& point, const Memory& memory);

    // The range of this value and the next `steps`, or `fallback` if they hardly differ. The orbit
    // is then at its start again.
    OrbitRange survey(int steps, OrbitRange fallback);

private:
    void rest();
    bool keepsNeighbour();
    void revive();

    TypedMap map_;
    Slice<double> start_;
    Slice<double> point_;
    Memory memory_;
};

} // namespace orbita
