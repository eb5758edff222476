#include "dsp/maps/orbit.hpp"

#include "dsp/maps/revival.hpp"

#include <cmath>

namespace orbita {
namespace {

constexpr double kNeutralMargin = 1e-6;

bool isNear(double x, double y) { return std::abs(x) <= kFarthest && std::abs(y) <= kFarthest; }

} // namespace

Orbit::Orbit(const Map& map, double x, double y) : map_(&map) {
    if (isNear(x, y))
        moveTo(x, y);
    else
        revive();
}

void Orbit::step(const MapParameters& parameters) {
    const MapState next = map_->step(state_, parameters);
    const bool stands =
        std::abs(next.x - state_.x) <= kStandstill && std::abs(next.y - state_.y) <= kStandstill;
    if (!isNear(next.x, next.y) || map_->hasEscaped(next, parameters) ||
        (stands && isUnstable(next, parameters)))
        revive();
    else
        state_ = next;
}

OrbitRange Orbit::survey(const MapParameters& parameters, int steps, OrbitRange fallback) const {
    Orbit ahead = *this;
    OrbitRange range{value(), value()};
    for (int i = 0; i < steps; ++i) {
        ahead.step(parameters);
        range = range.with(ahead.value());
    }
    return range.isWide() ? range : fallback;
}

void Orbit::moveTo(double x, double y) {
    state_ = {x, y, map_->invariant != nullptr ? map_->invariant(x, y) : 0};
}

void Orbit::revive() {
    revivalPhase_ = nextRevivalPhase(revivalPhase_);
    const auto& home = map_->revival;
    moveTo(home.lowestX + revivalPhase_ * (home.highestX - home.lowestX), home.y);
}

// Whether the Jacobian, taken by differences, has an eigenvalue outside the unit circle.
bool Orbit::isUnstable(const MapState& next, const MapParameters& parameters) const {
    const MapState byX = map_->step({state_.x + kNudge, state_.y, state_.invariant}, parameters);
    const MapState byY = map_->step({state_.x, state_.y + kNudge, state_.invariant}, parameters);
    const double xx = (byX.x - next.x) / kNudge;
    const double yx = (byX.y - next.y) / kNudge;
    const double xy = (byY.x - next.x) / kNudge;
    const double yy = (byY.y - next.y) / kNudge;
    const double determinant = xx * yy - xy * yx;
    return std::abs(determinant) > 1 + kNeutralMargin ||
           std::abs(xx + yy) > 1 + determinant + kNeutralMargin;
}

} // namespace orbita
