#pragma once

#include "dsp/flows/coordinate_survey.hpp"
#include "dsp/flows/orbit_bounds.hpp"
#include "dsp/flows/taylor_stepper.hpp"

namespace orbita {

// What OrbitEstimator is for a built-in flow, with no size to go by. A cycle is the mean time
// from peak to peak of the first coordinate that has peaks, or of a steadier one that is about as
// fast.
class TypedEstimator {
public:
    using Orbit = TypedStepper;
    using Bounds = BoundsOf<TypedState>;

    // A start at which it would stand still or be lost is nudged.
    static Orbit startOrbit(const TypedFlow& flow, const TypedParameters& parameters,
                            const TypedState& start);
    static StepBudget budgetOf(const TypedFlow& flow, double sampleRate);

    // Makes a first measurement at once. The player has come from startOrbit with this start.
    TypedEstimator(const Orbit& player, const TypedState& given);

    const Bounds& bounds() const { return bounds_; }

    // By how much a coordinate goes round, if it is an angle that does. Else 0.
    double turnOf(int index) const { return surveys_[index].turn(); }

    void attach(const TypedFlow& flow) { stepper_.attach(flow); }
    void setOut(const Orbit& player);
    bool isDone(const Orbit& player) const;

    // Takes one step, unless the orbit is known well enough or has run away. Returns false if it
    // runs away now, or if a change has thrown it far out. The bounds then stay as they were.
    bool step(const Orbit& player, const TypedState& start);

    // Takes the player's orbit on to its next step, or from `time` in this one to new parameters.
    // One that is lost starts again, and one that stands still is nudged by a change.
    static void carryOn(Orbit& player, const TypedState& start);
    void divert(Orbit& player, double time, const TypedParameters& parameters,
                const TypedState& start) const;

private:
    bool isThrownOut(const TypedState& start) const;
    void endLap();
    bool isOnItsWay() const;
    void publishRate();
    void publishRange(int index);

    Orbit stepper_;
    Bounds bounds_{};
    std::array<CoordinateSurvey, kMaxCoordinates> surveys_;
    // In steps.
    int lap_;
    int steps_ = 0;
    double time_ = 0;
    bool hasEnough_ = false;
    bool followsChange_ = false;
    // The coordinate that has last set the pace.
    int axis_ = kNoAxis;
};

} // namespace orbita
