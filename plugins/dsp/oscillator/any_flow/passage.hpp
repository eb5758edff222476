#pragma once

#include "dsp/oscillator/any_flow/flow_steps.hpp"

#include <vector>

namespace orbita {

// A stretch of an orbit that has been recorded, away from the audio thread.
struct Passage {
    // Where a step begins.
    struct Moment {
        FlowPoint point;
        Coordinates slopes;
    };

    // Goes on until the coordinates have had so many peaks each, or for at most so many steps. It
    // ends early if the orbit is lost, or has no peaks.
    Passage(FlowSteps& steps, int numPeaksWanted, int mostSteps);

    double range(int axis) const { return highest[axis] - lowest[axis]; }
    CycleMarker::Level level(int axis) const;

    // The step from a moment to the next, as the cubic that has its ends and their slopes.
    Polynomial step(std::size_t index, int axis) const;
    double length(std::size_t index) const {
        return moments[index + 1].point.time - moments[index].point.time;
    }

    std::vector<Moment> moments;
    Coordinates lowest{};
    Coordinates highest{};
    std::array<int, kMaxCoordinates> numPeaks{};
    bool isLost = false;
};

} // namespace orbita
