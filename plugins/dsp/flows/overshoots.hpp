#pragma once

#include "dsp/flows/orbit_bounds.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace orbita {

// Remembers where a played orbit has gone beyond its bounds. An estimator measures at fixed
// parameters, so it cannot foresee how far moving ones swing the orbit.
template <typename State>
class Overshoots {
public:
    using Bounds = BoundsOf<State>;

    // Each is forgotten when the orbit has not come near it for an `age` of 1 in all.
    void watch(const State& state, const Bounds& bounds, int count, double age) {
        for (int i = 0; i < count; ++i) {
            above_[i].watch(state[i], bounds.centre[i], bounds.halfWidth[i], age);
            below_[i].watch(-state[i], -bounds.centre[i], bounds.halfWidth[i], age);
        }
    }

    // Nothing if the bounds hold them all.
    std::optional<Bounds> widen(Bounds bounds, int count) const {
        bool isWider = false;
        for (int i = 0; i < count; ++i) {
            const double up =
                std::max(above_[i].place - bounds.centre[i] - bounds.halfWidth[i], 0.0);
            const double down =
                std::max(below_[i].place + bounds.centre[i] - bounds.halfWidth[i], 0.0);
            bounds.centre[i] += (up - down) / 2;
            bounds.halfWidth[i] += (up + down) / 2;
            isWider = isWider || up + down > 0;
        }
        return isWider ? std::optional(bounds) : std::nullopt;
    }

private:
    static constexpr double kNowhere = -1e300;
    // In half widths: the room that is left beyond an overshoot, what counts as near it, and how
    // far out one is believed, as the orbit may be running away.
    static constexpr double kMargin = 0.1;
    static constexpr double kNear = 0.3;
    static constexpr double kFarthest = 3;

    struct Edge {
        double place = kNowhere;
        double age = 0;

        void watch(double value, double centre, double halfWidth, double passed) {
            if (value > centre + halfWidth)
                place = std::max(
                    place, std::min(value + kMargin * halfWidth, centre + kFarthest * halfWidth));
            age = value > place - kNear * halfWidth ? 0 : age + passed;
            if (age > 1)
                place = kNowhere;
        }
    };

    std::array<Edge, std::tuple_size_v<State>> above_;
    std::array<Edge, std::tuple_size_v<State>> below_;
};

} // namespace orbita
