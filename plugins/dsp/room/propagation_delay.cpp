#include "dsp/room/propagation_delay.hpp"

#include <algorithm>

namespace orbita {

PropagationDelay::PropagationDelay(Arena& arena, double sampleRate, int period, double reach)
    : samplesPerMetre_(sampleRate / kSpeedOfSound), period_(period),
      longestDelay_(reach * samplesPerMetre_ + kShortestDelay),
      knots_(arena.take<Vector3>(static_cast<int>(longestDelay_ / period) + 6)) {}

void PropagationDelay::moveTo(Vector3 position) {
    if (count_++ == 0)
        std::fill(knots_.begin(), knots_.end(), position);
    const Vector3 last = knots_[newest_];
    newest_ = (newest_ == 0 ? knots_.size() : newest_) - 1;
    knots_[newest_] = last + limited(position - last, 0.5 * period_ / samplesPerMetre_);
}

void PropagationDelay::follow(Route& route, Vector3 receiver, double guess) const {
    if (route.knot > 0 && route.knot == count_ - 1) {
        route.oldest = route.middle;
        route.middle = route.newest;
    } else {
        route.oldest = delayTo(receiver, 2, guess);
        route.middle = delayTo(receiver, 1, route.oldest);
    }
    route.newest = delayTo(receiver, 0, 2 * route.middle - route.oldest);
    route.knot = count_;
}

// A quadratic B-spline through the knots.
PropagationDelay::State PropagationDelay::stateAt(double knots) const {
    const int whole = static_cast<int>(knots);
    const double part = knots - whole;
    const auto knot = [&](int age) {
        const int index = newest_ + whole + age;
        return knots_[index < knots_.size() ? index : index - knots_.size()];
    };
    const Vector3 newer = (knot(1) - knot(0)) * (1 - part);
    const Vector3 older = (knot(2) - knot(1)) * part;
    return {knot(1) - newer * ((1 - part) / 2) + older * (part / 2), newer + older};
}

// Solves delay = distance(now - delay) by Newton's method, which mostly needs one step. Should it
// not settle, plain iteration takes over, and at least halves the error each time.
double PropagationDelay::delayTo(Vector3 receiver, int knotsAgo, double delay) const {
    for (int step = 0; step < 32; ++step) {
        delay = std::clamp(delay, kShortestDelay, longestDelay_);
        const State state = stateAt(knotsAgo + delay / period_);
        const Vector3 way = (state.position - receiver) * samplesPerMetre_;
        const double distance = std::sqrt(dot(way, way) + kShortestDelay * kShortestDelay);
        const double approach = dot(way, state.slope) * samplesPerMetre_ / (distance * period_);
        const double error = distance - delay;
        delay += step < 4 ? error / (1 - approach) : error;
        if (std::abs(error) < 0.01)
            break;
    }
    return std::clamp(delay, kShortestDelay, longestDelay_);
}

} // namespace orbita
