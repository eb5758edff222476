#pragma once

#include "dsp/flows/catalogue.hpp"
#include "dsp/simd.hpp"

#include <algorithm>
#include <cmath>

namespace orbita {

// A moving parameter can drive an orbit far from its attractor. A fence turns it back before it
// would clip, and lies where no orbit goes while the parameter stands still.
//
// `isCrossed` is asked before each step, for all voices at once. `inside` gives one voice a state
// that is well within the fence.

// Chua's attractor stays within a z of 7.5. Not far beyond, the swings grow without end.
struct ChuaFence {
    template <typename Real>
    static auto isCrossed(Real z) {
        return magnitude(z) > 8.5F;
    }

    static FlowState inside(const FlowState& state) {
        const double scale = std::min(6.5 / std::abs(state[2]), 1.0);
        return {state[0] * scale, state[1] * scale, state[2] * scale};
    }
};

// While Lorenz's z is above r, the distance from (0, r) to (y, z) can only shrink. So that distance
// tells how high the coming peak can be, and less y lowers the peak without a jump in z.
//
// `rise` is z - r, and `room` is how far above r the peak may be.
struct LorenzFence {
    // The part of the square of y that lasts until the peak, as measured. The rest is damped away.
    static constexpr float kKept = 0.7F;

    template <typename Real>
    static auto isCrossed(Real y, Real rise, Real room) {
        return both(rise > 0.F, kKept * y * y + rise * rise > room * room);
    }

    static FlowState inside(const FlowState& state, double rise, double room) {
        const double most = 0.99 * std::sqrt(std::max(room * room - rise * rise, 0.0) / kKept);
        return {state[0], std::clamp(state[1], -most, most), state[2]};
    }
};

} // namespace orbita
