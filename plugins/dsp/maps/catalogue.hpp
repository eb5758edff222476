#pragma once

#include <array>

namespace orbita {

constexpr int kMaxMapParameters = 4;
using MapParameters = std::array<double, kMaxMapParameters>;

// A map of one dimension leaves y at 0. `invariant` is a constant that the start fixes.
struct MapState {
    double x;
    double y;
    double invariant;
};

// One discrete system. Each function does the same operations, in the same order, as its twin in
// sclang's OrbitaMaps: chaos makes a different orbit out of any difference in rounding.
struct Map {
    const char* name;
    int numParameters;
    MapParameters defaults;
    // A revived orbit starts at an x in this interval, with this y.
    struct {
        double lowestX;
        double highestX;
        double y;
    } revival;
    MapState (*step)(MapState, const MapParameters&);
    // True only where the orbit is sure to run away.
    bool (*hasEscaped)(MapState, const MapParameters&);
    // Null if the map has none.
    double (*invariant)(double x, double y);
};

// The number is stored in SynthDefs, so new maps join at the end. Null if there is no such map.
const Map* findMap(int number);

} // namespace orbita
