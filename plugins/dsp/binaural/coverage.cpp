#include "dsp/binaural/coverage.hpp"

namespace orbita {
namespace {

constexpr int kNumCells = 6000;
// A cell further than this from every measurement lies in a gap: 8 degrees.
constexpr double kReach = 0.14;
constexpr double kGapWeight = 0.1;
// How much more a step to the side counts, in the search for what fills a gap.
constexpr double kSideways = 5;

// Cells of equal area, on a Fibonacci spiral.
Vector3 centreOfCell(int index) {
    const double z = 1 - (2.0 * index + 1) / kNumCells;
    const double azimuth = index * std::acos(-1.0) * (3 - std::sqrt(5.0));
    const double radius = std::sqrt(1 - z * z);
    return {radius * std::cos(azimuth), radius * std::sin(azimuth), z};
}

int nearest(const std::vector<Vector3>& directions, Vector3 to, double sideways) {
    int best = 0;
    double least = HUGE_VAL;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        Vector3 way = directions[i] - to;
        way.y *= sideways;
        if (dot(way, way) < least) {
            least = dot(way, way);
            best = static_cast<int>(i);
        }
    }
    return best;
}

} // namespace

std::vector<FitPoint> coverSphere(const std::vector<Vector3>& measured) {
    std::vector<FitPoint> points;
    std::vector<int> numCells(measured.size());
    for (int cell = 0; cell < kNumCells; ++cell) {
        const Vector3 centre = centreOfCell(cell);
        const int index = nearest(measured, centre, 1);
        if (length(measured[index] - centre) <= kReach)
            ++numCells[index];
        else
            points.push_back({centre, nearest(measured, centre, kSideways), kGapWeight});
    }
    for (std::size_t i = 0; i < measured.size(); ++i) {
        if (numCells[i] > 0)
            points.push_back({measured[i], static_cast<int>(i), static_cast<double>(numCells[i])});
    }
    double total = 0;
    for (const FitPoint& point : points)
        total += point.weight;
    for (FitPoint& point : points)
        point.weight /= total;
    return points;
}

} // namespace orbita
