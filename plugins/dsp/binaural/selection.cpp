#include "dsp/binaural/selection.hpp"

#include "dsp/binaural/sofa_refusal.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace orbita {
namespace {

using List = std::vector<Measurement>;

// What is larger was never measured: netCDF fills gaps with 1e37.
constexpr double kLargest = 1e12;

double energyOf(const float* taps, int count) {
    return std::accumulate(taps, taps + count, 0.0,
                           [](double total, double tap) { return total + tap * tap; });
}

bool hasNumbers(const Measurement& each, const Measurements& all) {
    const auto isGood = [&](int ear) {
        return energyOf(each.taps[ear], all.length) < kLargest * kLargest &&
               std::abs(each.delays[ear]) < 10 * all.sampleRate;
    };
    return length(each.position) < kLargest && isGood(0) && isGood(1);
}

template <typename Test>
void keepIf(List& list, const Test& test) {
    const auto fails = [&](const Measurement& each) { return !test(each); };
    list.erase(std::remove_if(list.begin(), list.end(), fails), list.end());
}

void keepUsable(Measurements& all) {
    List& list = all.list;
    const std::size_t count = list.size();
    keepIf(list, [&](const Measurement& each) { return hasNumbers(each, all); });
    if ((count - list.size()) * 10 > count) {
        throw SofaRefusal::broken(std::to_string(count - list.size()) + " of its " +
                                  std::to_string(count) +
                                  " measurements hold NaN, infinity or a number far out of range");
    }
    keepIf(list, [&](const Measurement& each) {
        return energyOf(each.taps[0], all.length) + energyOf(each.taps[1], all.length) > 1e-24;
    });
    if (list.empty())
        throw SofaRefusal::notAHead("it holds only silence");
    keepIf(list, [](const Measurement& each) { return length(each.position) > 1e-6; });
}

// Takes the farthest shell that is nearly as full as the fullest, as its waves are nearest to
// plane. Distances that are scattered make no shell, and are all kept.
void keepOneShell(List& list) {
    constexpr double kGap = 1.05;
    constexpr std::size_t kLeastInShell = 12;
    std::vector<double> distances(list.size());
    std::transform(list.begin(), list.end(), distances.begin(),
                   [](const Measurement& each) { return length(each.position); });
    std::sort(distances.begin(), distances.end());
    std::size_t fullest = 0;
    std::pair<double, double> shell;
    for (std::size_t first = 0, end = 1; end <= distances.size(); ++end) {
        if (end < distances.size() && distances[end] < distances[end - 1] * kGap)
            continue;
        fullest = std::max(fullest, end - first);
        if ((end - first) * 5 >= fullest * 4)
            shell = {distances[first], distances[end - 1]};
        first = end;
    }
    if (fullest < kLeastInShell)
        return;
    keepIf(list, [&](const Measurement& each) {
        const double distance = length(each.position);
        return distance >= shell.first && distance <= shell.second;
    });
}

// Keeps the first direction in each cube of this size.
List thinned(const List& list, double size) {
    std::set<std::array<long, 3>> taken;
    List kept;
    for (const Measurement& each : list) {
        const Vector3 at = directionOf(each.position) * (1 / size);
        if (taken.insert({std::lround(at.x), std::lround(at.y), std::lround(at.z)}).second)
            kept.push_back(each);
    }
    return kept;
}

void keepDistinct(List& list) {
    list = thinned(list, 1.0 / 1021);
    const List all = list;
    for (int cubes = 30; list.size() > kMaxHeadDirections; cubes -= 2)
        list = thinned(all, 1.0 / cubes);
}

// Many published files put the first receiver on the right, and hold the left ear first all the
// same. So the claim counts only if the second ear is the louder one for sound from the left.
void putLeftFirst(Measurements& all) {
    if (!all.claimsRightFirst)
        return;
    double agreement = 0;
    for (const Measurement& each : all.list) {
        const double first = energyOf(each.taps[0], all.length);
        const double second = energyOf(each.taps[1], all.length);
        agreement += directionOf(each.position).y * (second - first) / (second + first);
    }
    if (agreement < 0.02 * static_cast<double>(all.list.size()))
        return;
    for (Measurement& each : all.list) {
        std::swap(each.taps[0], each.taps[1]);
        std::swap(each.delays[0], each.delays[1]);
    }
}

} // namespace

std::size_t selectMeasurements(Measurements& measurements) {
    List& list = measurements.list;
    const std::size_t count = list.size();
    keepUsable(measurements);
    const std::size_t numUnusable = count - list.size();
    keepOneShell(list);
    keepDistinct(list);
    if (list.size() < kMinHeadDirections) {
        throw SofaRefusal::notAHead("it has too few directions, " + std::to_string(list.size()) +
                                    " where at least " + std::to_string(kMinHeadDirections) +
                                    " are needed");
    }
    putLeftFirst(measurements);
    return numUnusable;
}

} // namespace orbita
