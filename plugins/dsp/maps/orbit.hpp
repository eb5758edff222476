#pragma once

#include "dsp/maps/catalogue.hpp"
#include "dsp/maps/range.hpp"

namespace orbita {

// An endless orbit: one that dies on an unstable fixed point, or runs away, starts again from a
// new point. sclang's OrbitaOrbit is its twin.
class Orbit {
public:
    Orbit(const Map& map, double x, double y);

    double value() const { return state_.x; }
    void step(const MapParameters& parameters);

    // For a seek: all that an orbit remembers.
    void resume(const MapState& state, double revivalPhase) {
        state_ = state;
        revivalPhase_ = revivalPhase;
    }

    // The range of the next `steps` values and this one, or `fallback` if they hardly differ.
    OrbitRange survey(const MapParameters& parameters, int steps, OrbitRange fallback) const;

private:
    void moveTo(double x, double y);
    void revive();
    bool isUnstable(const MapState& next, const MapParameters& parameters) const;

    const Map* map_;
    MapState state_{};
    double revivalPhase_ = 0;
};

} // namespace orbita
