#pragma once

#include "dsp/flows/orbit_bounds.hpp"
#include "dsp/flows/taylor_stepper.hpp"

namespace orbita {

// Measures an orbit by running ahead of it, a little at a time. The bounds are those of the first
// lap until the orbit has settled, and stay so if it comes to rest.
class OrbitEstimator {
public:
    using Orbit = TaylorStepper;
    using Bounds = BoundsOf<FlowState>;

    static Orbit startOrbit(const Flow& flow, const FlowParameters& parameters,
                            const FlowState& start) {
        return {flow, parameters, start};
    }

    static StepBudget budgetOf(const Flow&, double sampleRate) {
        const double most = static_cast<int>(kMostStepsPerSecond / sampleRate) + 3;
        return {most, most, 8192};
    }

    // Makes a first measurement at once.
    OrbitEstimator(const TaylorStepper& player, const FlowState& start);

    const Bounds& bounds() const { return bounds_; }

    void attach(const Flow& flow) { stepper_.attach(flow); }

    void setOut(const TaylorStepper& player);

    // Whether further steps would change nothing.
    bool isDone(const TaylorStepper& player) const;

    // Takes one step, unless the orbit is known well enough. After each lap of steps it updates the
    // bounds, and sets out from the player again if the parameters have changed.
    // Returns false if the orbit has run away.
    bool step(const TaylorStepper& player, const FlowState& start);

    static void carryOn(Orbit& player, const FlowState& start) {
        divert(player, player.length(), player.parameters(), start);
    }

    // Takes an endless orbit from `time` in its step to the next step. One that has run away starts
    // again, and one that stands still is nudged, so that it leaves a fixed point that is unstable.
    // Returns false if it had to start again.
    static bool divert(Orbit& stepper, double time, const FlowParameters& parameters,
                       const FlowState& start);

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

    TaylorStepper stepper_;
    Bounds bounds_{};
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
