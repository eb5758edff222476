#pragma once

#include "dsp/oscillator/oscillator.hpp"

#include <optional>

namespace orbita {

// An Oscillator behind its inputs as a host has them, which can start again without a click.
class OscillatorPlayer {
public:
    OscillatorPlayer(const OscillatorSetup& setup, const OscillatorInputs& inputs, double seed)
        : setup_(setup), controls_(setup), oscillator_(startOn(inputs, seed)),
          fading_(static_cast<float>(std::exp(-1 / (kJumpSeconds * setup.sampleRate)))) {}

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
            hideJump(out, part.count);
        });
    }

private:
    static constexpr double kJumpSeconds = 0.0005;
    using Chunks = OscillatorControls::Chunks;

    Oscillator<1> startOn(const OscillatorInputs& inputs, double seed) const {
        Chunks chunks;
        return {setup_, 1, {controls_.rehearse(inputs, chunks)}, {seed}};
    }

    [[gnu::noinline]] void startAgain(const OscillatorInputs& inputs) {
        jump_ += oscillator_.upcoming(0);
        oscillator_ = {setup_, 1, {inputs}, {nextSeed_.value_or(0)}};
        jump_ -= oscillator_.upcoming(0);
        nextSeed_.reset();
    }

    void hideJump(float* out, int count) {
        for (int i = 0; i < count && jump_ != 0; ++i) {
            out[i] = std::clamp(out[i] + jump_, -1.F, 1.F);
            jump_ = std::abs(jump_) > 1e-6F ? jump_ * fading_ : 0;
        }
    }

    OscillatorSetup setup_;
    OscillatorControls controls_;
    Oscillator<1> oscillator_;
    std::optional<double> nextSeed_;
    float fading_;
    float jump_ = 0;
};

} // namespace orbita
