#include "dsp/maps/typed_orbit.hpp"

#include "dsp/maps/range_follower.hpp"
#include "dsp/maps/revival.hpp"

namespace orbita {
namespace {

constexpr double kSpareStart = 0.1;
// A revived coordinate is within this part of its start, or of kLeastSize if that is more.
constexpr double kRevivalReach = 0.1;
constexpr double kLeastSize = 0.01;
constexpr int kNeighbourSteps = 64;
constexpr double kMostGrowth = 1e5;
// Bounds the cost: each of the orbit's steps pays for so many of its neighbour's.
constexpr int kNeighbourStepsPerStep = 8;

// The parts of a direction that no symmetry of a map is likely to share.
double slant(int index) {
    constexpr double kPi = 3.141592653589793;
    return kPi / (kPi + index);
}

bool isNear(double value) { return std::abs(value) <= kFarthest; }

} // namespace

TypedOrbit::TypedOrbit(Arena& arena, const Program& program, const MapPoint& start)
    : map_(arena, program), start_(arena.take<double>(program.numCoordinates)),
      point_(arena.take<double>(program.numCoordinates)) {
    for (int i = 0; i < start_.size(); ++i)
        start_[i] = isNear(start[i]) ? start[i] : kSpareStart;
    restart();
}

bool TypedOrbit::step() {
    MapPoint next;
    map_.apply(point_.begin(), next.data());
    if (memory_.stepsToWait > 0)
        --memory_.stepsToWait;
    bool stands = true;
    for (int i = 0; i < point_.size(); ++i) {
        if (!isNear(next[i])) {
            revive();
            return true;
        }
        stands = stands && std::abs(next[i] - point_[i]) <= kStandstill;
        point_[i] = next[i];
    }
    if (stands)
        rest();
    else
        memory_.isStable = false;
    return false;
}

void TypedOrbit::restart() {
    std::copy(start_.begin(), start_.end(), point_.begin());
    memory_ = {};
}

void TypedOrbit::resume(const MapPoint& point, const Memory& memory) {
    std::copy_n(point.begin(), point_.size(), point_.begin());
    memory_ = memory;
}

OrbitRange TypedOrbit::survey(int steps, OrbitRange fallback) {
    Extremes extremes = Extremes::of(value());
    bool hasEverRunAway = false;
    for (int i = 0; i < steps && !memory_.isStable; ++i) {
        const bool hasJustRunAway = step();
        extremes.add(value(), hasJustRunAway);
        hasEverRunAway = hasEverRunAway || hasJustRunAway;
    }
    restart();
    const OrbitRange range = hasEverRunAway ? extremes.settled : extremes.all;
    return range.isWide() ? range : fallback;
}

void TypedOrbit::rest() {
    if (memory_.isStable || memory_.stepsToWait > 0)
        return;
    memory_.isStable = keepsNeighbour();
    if (!memory_.isStable)
        revive();
}

// A neighbour of a stable point may swing out at first, circle it, or drift off at a steady pace.
// Only that of an unstable one gets twice as far in the second half of its steps as in the first.
bool TypedOrbit::keepsNeighbour() {
    double largest = 0;
    for (const double value : point_)
        largest = std::max(largest, std::abs(value));
    const double size = (largest + 1) * kNudge;
    MapPoint neighbour{};
    for (int i = 0; i < point_.size(); ++i)
        neighbour[i] = slant(i) * size + point_[i];

    double early = size;
    double late = 0;
    for (int count = 0; count < kNeighbourSteps; ++count) {
        map_.apply(neighbour.data(), neighbour.data());
        memory_.stepsToWait = count / kNeighbourStepsPerStep + 1;
        double& farthest = 2 * count < kNeighbourSteps ? early : late;
        for (int i = 0; i < point_.size(); ++i) {
            const double distance = std::abs(neighbour[i] - point_[i]);
            if (!(distance <= size * kMostGrowth))
                return false;
            farthest = std::max(farthest, distance);
        }
    }
    return late <= 2 * early;
}

// The points lie on a line through the start, so some come as near to it as its basin demands.
void TypedOrbit::revive() {
    memory_.isStable = false;
    memory_.revivalPhase = nextRevivalPhase(memory_.revivalPhase);
    const double way = (2 * memory_.revivalPhase - 1) * kRevivalReach;
    for (int i = 0; i < point_.size(); ++i)
        point_[i] = way * slant(i) * std::max(std::abs(start_[i]), kLeastSize) + start_[i];
}

} // namespace orbita
