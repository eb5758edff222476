#include "dsp/oscillator/any_flow/passage.hpp"

#include <cmath>

namespace orbita {
namespace {

constexpr int kMostStepsWithoutPeak = 3000;
// A coordinate with this many times fewer peaks than another is not waited for.
constexpr int kRarest = 6;

bool hasEnough(const std::array<int, kMaxCoordinates>& numPeaks, int wanted) {
    const int most = *std::max_element(numPeaks.begin(), numPeaks.end());
    return std::all_of(numPeaks.begin(), numPeaks.end(),
                       [=](int count) { return count >= wanted || count * kRarest < most; });
}

} // namespace

Passage::Passage(FlowSteps& steps, int numPeaksWanted, int mostSteps)
    : lowest(steps.point().state), highest(lowest) {
    moments.reserve(std::min(32 * numPeaksWanted, mostSteps));
    for (int count = 0, lastPeak = 0; count < mostSteps; ++count) {
        isLost = steps.isLost();
        if (isLost || count - lastPeak > kMostStepsWithoutPeak)
            return;
        Moment moment{steps.point(), {}};
        for (int i = 0; i < steps.numCoordinates(); ++i) {
            moment.slopes[i] = steps.series(i)[1];
            lowest[i] = std::min(lowest[i], moment.point.state[i]);
            highest[i] = std::max(highest[i], moment.point.state[i]);
            if (count > 0 && moments.back().slopes[i] > 0 && moment.slopes[i] <= 0) {
                ++numPeaks[i];
                lastPeak = count;
            }
        }
        moments.push_back(moment);
        if (lastPeak == count && hasEnough(numPeaks, numPeaksWanted))
            return;
        steps.leave(steps.length());
    }
}

CycleMarker::Level Passage::level(int axis) const {
    const double middle = (lowest[axis] + highest[axis]) / 2;
    double sum = 0;
    double squares = 0;
    for (std::size_t i = 0; i + 1 < moments.size(); ++i) {
        const double from = moments[i].point.state[axis] - middle;
        const double to = moments[i + 1].point.state[axis] - middle;
        sum += length(i) * (from + to) / 2;
        squares += length(i) * (from * from + to * to) / 2;
    }
    const double time = moments.back().point.time - moments.front().point.time;
    const double mean = sum / time;
    return {middle + mean, std::sqrt(std::max(squares / time - mean * mean, 0.0))};
}

Polynomial Passage::step(std::size_t index, int axis) const {
    const Moment& from = moments[index];
    const Moment& to = moments[index + 1];
    const double time = length(index);
    const double chord = (to.point.state[axis] - from.point.state[axis]) / time;
    return {from.point.state[axis], from.slopes[axis],
            (3 * chord - 2 * from.slopes[axis] - to.slopes[axis]) / time,
            (from.slopes[axis] + to.slopes[axis] - 2 * chord) / (time * time)};
}

} // namespace orbita
