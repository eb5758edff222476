#pragma once

#include "dsp/flows/trajectory.hpp"

namespace orbita {

// Where an orbit lies and how fast it turns.
struct Frame {
    // Cycles for each unit of the system's time.
    double rate;
    FlowState centre;
    FlowState halfWidth;
};

// Takes an endless orbit from `time` in its step to the next step. One that has run away starts
// again, and one that stands still is nudged, so that it leaves a fixed point that is unstable.
// Returns false if it had to start again.
bool stepEndlessly(Trajectory& trajectory, double time, const FlowParameters& parameters,
                   const FlowState& start);

// Measures an orbit by running ahead of it, a little at a time. The frame is that of the first lap
// until the orbit has settled, and stays so if it comes to rest.
class Scout {
public:
    // Makes a first measurement at once.
    explicit Scout(const Trajectory& player);

    const Frame& frame() const { return frame_; }

    void setOut(const Trajectory& player);

    // Takes one step, unless the orbit is known well enough. After each lap of steps it updates the
    // frame, and sets out from the player again if the parameters have changed.
    // Returns false if the orbit has run away.
    bool step(const Trajectory& player, const FlowState& start);

private:
    // The extremes of each coordinate.
    struct Box {
        FlowState lowest;
        FlowState highest;

        void add(const FlowState& state);
        double width() const;
        double distance() const;
    };

    void endLap();
    void publish(const Box& box);

    Trajectory trajectory_;
    Frame frame_{};
    Box lap_{};
    // The last lap while the orbit is settling, and all laps since then.
    Box known_{};
    bool isSettling_ = true;
    int steps_ = 0;
    int peaks_ = 0;
    // Since the first peak: now, and at the last one.
    double time_ = 0;
    double timeOfLastPeak_ = 0;
};

} // namespace orbita
