#pragma once

#include "dsp/oscillator/jump_hider.hpp"
#include "dsp/oscillator/oscillator.hpp"

#include <optional>

namespace orbita {

// An Oscillator behind its inputs as a host has them, which can start again without a click.
class OscillatorPlayer {
public:
    OscillatorPlayer(const OscillatorSetup& setup, const OscillatorInputs& inputs, double seed)
        : setup_(setup), controls_(setup), oscillator_(startOn(inputs, seed)),
          jump_(setup.sampleRate) {}

    float firstSample() const { return oscillator_.upcoming(0); }

    void beginBlock(const OscillatorInputs& inputs, int blockSize) {
        controls_.beginBlock(inputs, blockSize);
    }

    // Takes effect at the next sample that is rendered.
    void restart(double seed) { nextSeed_ = seed; }

    // Renders to block[span]. Spans must be asked for in order.
    void render(Span span, float* block) {
        forEachChunk(span.count, [&](Span part) {
            Chunks chunks;
            const auto inputs = controls_.fill({span.offset + part.offset, part.count}, chunks);
            if (nextSeed_)
                startAgain(inputs);
            float* out = block + span.offset + part.offset;
            oscillator_.process({inputs}, {out}, part.count);
            jump_.hide(out, part.count);
        });
    }

private:
    using Chunks = OscillatorControls::Chunks;

    Oscillator<1> startOn(const OscillatorInputs& inputs, double seed) const {
        Chunks chunks;
        return {setup_, 1, {controls_.rehearse(inputs, chunks)}, {seed}};
    }

    [[gnu::noinline]] void startAgain(const OscillatorInputs& inputs) {
        const float before = oscillator_.upcoming(0);
        oscillator_ = {setup_, 1, {inputs}, {nextSeed_.value_or(0)}};
        jump_.add(before, oscillator_.upcoming(0));
        nextSeed_.reset();
    }

    OscillatorSetup setup_;
    OscillatorControls controls_;
    Oscillator<1> oscillator_;
    std::optional<double> nextSeed_;
    JumpHider jump_;
};

} // namespace orbita
