#pragma once

#include "dsp/oscillator/any_flow/flow_controls.hpp"
#include "dsp/oscillator/any_flow/offset_guard.hpp"
#include "dsp/oscillator/any_flow/tuned_orbit.hpp"
#include "dsp/oscillator/jump_hider.hpp"
#include "dsp/oscillator/segment_reader.hpp"

namespace orbita {

// Turns a TunedOrbit into samples, at a bounded cost. It starts and stops without a click.
class FlowVoice {
public:
    struct Rate {
        double sampleRate;
        bool isAudio;
    };

    FlowVoice(const Program& program, Rate rate);

    bool isPlaying() const { return isPlaying_; }
    TunedOrbit& orbit() { return orbit_; }

    // The sample that comes next.
    float upcoming() const;

    // With no tuning it starts again from the last. Seed 0 starts where the sound passes zero.
    void start(const FlowTuning* tuning, const TunedOrbit::Setting& setting, float freq,
               double seed);
    void stop();

    // A chunk is at most kChunk samples, and its spans are played in order.
    void beginChunk(Input freq, int count);
    void play(Span span, const TunedOrbit::Setting& setting);
    void endChunk(float* out, int count);

    // The part of the steps since the last call that had to be played too slowly.
    double takeSlowedPart();

private:
    float partAt(int sample) const;
    void readUntil(int sample);
    void takeSegment();

    TunedOrbit orbit_;
    Rate rate_;
    double stepsPerSample_;
    bool isPlaying_ = false;
    // Whether any sample has been given.
    bool hasBegun_ = false;
    // The orbit's, but longer while there are no steps to spare.
    PolySegment segment_{};
    double spareSteps_ = 0;
    double stride_ = 0;
    int numSteps_ = 0;
    int numSlowed_ = 0;
    // In cycles, at the start of the chunk.
    double sinceChange_ = 0;
    SegmentReader reader_;
    OffsetGuard guard_;
    JumpHider jump_;
};

} // namespace orbita
