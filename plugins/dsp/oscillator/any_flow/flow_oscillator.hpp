#pragma once

#include "dsp/oscillator/any_flow/clocks.hpp"
#include "dsp/oscillator/any_flow/flow_voice.hpp"
#include "dsp/oscillator/any_flow/parameter_watch.hpp"
#include "dsp/oscillator/any_flow/tuning_store.hpp"

#include <optional>

namespace orbita {

// Plays any flow at a pitch. It asks a store for the flow's tuning, and is silent until that comes.
// It asks again when the parameters have taken the flow where its voice cannot follow.
class FlowOscillator {
public:
    struct Setup {
        TuningStore* store;
        // A render does the store's work itself, so that it never depends on another thread.
        bool waits;
        // Gets each complaint once, as a sentence.
        void (*tell)(const char*);
        FlowVoice::Rate rate;
        std::array<float, kMaxCoordinates> start;
        Sweep sweep;
    };

    FlowOscillator(const Program& program, const Setup& setup);

    // Call this once, with the first value of each input. Returns the first sample.
    float begin(const FlowInputs& inputs, double seed);

    void beginBlock(const FlowInputs& inputs, int blockSize);

    // Takes effect at the next sample that is rendered.
    void restart(double seed);

    // Renders to block[span]. Spans must be asked for in order.
    void render(Span span, float* block);

private:
    enum Complaint { kRests, kHasNoCycle, kRunsAway, kIsTooSlow };

    void renderChunk(Span span, float* out);
    void follow(const FlowControls::Values& values);
    void review();
    void ask(const ParameterValues& parameters);
    void poll();
    void take(const FlowTuning& tuning);
    void complain(Complaint complaint);

    Program program_;
    Setup setup_;
    FlowControls controls_;
    ParameterWatch watch_;
    FlowVoice voice_;
    TunedOrbit::Setting setting_;
    float freq_ = 0;
    double seed_ = 0;
    bool restarts_ = false;
    // What was last asked for, and what the answer said.
    FlowValues asked_;
    std::optional<TuningStore::Lease> lease_;
    FlowTuning::Verdict verdict_ = FlowTuning::kHasNoCycle;
    // Whether a parameter comes as a sound, which may be there to push a flow that rests.
    bool listens_ = false;
    // In samples, and in reviews.
    int sinceReview_ = 0;
    int numUnpushed_ = 0;
    int numStalled_ = 0;
    unsigned complaints_ = 0;
};

} // namespace orbita
