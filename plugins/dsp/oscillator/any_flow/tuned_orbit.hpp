#pragma once

#include "dsp/oscillator/any_flow/cycle_lock.hpp"
#include "dsp/oscillator/any_flow/flow_steps.hpp"
#include "dsp/oscillator/any_flow/level_keeper.hpp"
#include "dsp/oscillator/poly_segment.hpp"

namespace orbita {

// What a PhaseLockedOrbit is for the calibrated flows: the sound of any flow against the phase of a
// note, segment by segment. It sets out from a tuning, and learns the period and the level anew as
// they change.
class TunedOrbit {
public:
    struct Setting {
        ParameterValues parameters{};
        float lock = 1;
        // Whether a parameter swings to and fro, as a sound does.
        bool isDriven = false;
    };

    explicit TunedOrbit(const Program& program) : steps_(program) {}

    // A choice from 0 to 1 picks the start.
    void start(const FlowTuning& tuning, const Setting& setting, double choice);
    // From the same tuning. What has been learnt is kept if the parameters have moved.
    void startAgain(const Setting& setting, double choice);

    const Setting& setting() const { return setting_; }
    const PolySegment& segment() const { return segment_; }
    // Its phase is that at the start of the segment.
    LinePhase& line() { return lock_.line(); }
    // In cycles. It is not known once the parameters have moved.
    double finestDetail() const { return hasMoved_ ? 0 : tuning_.finestDetail; }

    void advance();
    // Begins a new segment at `part` of the present one, with no jump.
    void change(float part, const Setting& setting);

    // It has run away or met a pole, and its segments are flat.
    bool isLost() const { return isLost_; }
    // It is played with no lock, and its level is left to die away.
    bool rings() const { return tuning_.verdict == FlowTuning::kRests; }
    bool isStalled() const { return lock_.isStalled(); }
    // It has become too small to be kept at its level.
    bool hasFaded() const { return keeper_.gain() > mostGain_; }
    // Its period, level or line is far from the tuning's, so another mark may now be better.
    bool hasStrayed() const;

    // Goes on, from now on as if tuned to what it has learnt. Refuses a tuning with another period,
    // another size
    // or a much stronger line.
    bool confirm(const FlowTuning& tuning);
    // Goes on as one that rings.
    void letRing(const FlowTuning& tuning);

private:
    bool isWeakerThan(const FlowTuning& tuning) const;
    void setOut(const Setting& setting, double choice);
    void leave(float part);
    void begin();
    double gainOf(const LevelKeeper& keeper) const { return std::min(keeper.gain(), mostGain_); }

    FlowSteps steps_;
    FlowTuning tuning_;
    Setting setting_;
    CycleMarker marker_;
    CycleLock lock_;
    LevelKeeper keeper_;
    double tunedGain_ = 1;
    double mostGain_ = 1;
    // For how many more cycles the level is followed quickly.
    double hurry_ = 0;
    bool hasMoved_ = false;
    bool isLost_ = false;

    // The present segment: its length in the flow's time, and how things stand at its ends.
    PolySegment segment_{};
    double length_ = 0;
    CycleLock::Stretch stretch_{};
    LevelKeeper endKeeper_;
    double firstLevel_ = 0;
    double lastLevel_ = 0;
    bool endsOnMark_ = false;
};

} // namespace orbita
