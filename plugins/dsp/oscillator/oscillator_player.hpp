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
    static constexpr float kCeiling = 0.94F;
    static constexpr float kUsualShare = 0.75F;
    using Chunks = OscillatorControls::Chunks;

    Oscillator<1> startOn(const OscillatorInputs& inputs, double seed) const {
        Chunks chunks;
        return {setup_, 1, {controls_.rehearse(inputs, chunks)}, {seed}};
    }

    [[gnu::noinline]] void startAgain(const OscillatorInputs& inputs) {
        jump_ += oscillator_.upcoming(0);
        oscillator_ = {setup_, 1, {inputs}, {nextSeed_.value_or(0)}};
        jump_ -= oscillator_.upcoming(0);
        share_ =
            atMost(atLeast(std::abs(jump_) / roomAt(oscillator_.upcoming(0)), kUsualShare), 1.F);
        nextSeed_.reset();
    }

    // From a sample to the ceiling, in the direction of the jump.
    float roomAt(float sample) const {
        return atLeast(kCeiling - (jump_ < 0 ? -sample : sample), 0.F);
    }

    // A high note reaches its peak before the jump has faded. The jump then gives way to it.
    void hideJump(float* out, int count) {
        for (int i = 0; i < count && jump_ != 0; ++i) {
            jump_ = std::copysign(atMost(std::abs(jump_), share_ * roomAt(out[i])), jump_);
            out[i] += jump_;
            jump_ = std::abs(jump_) > 1e-6F ? jump_ * fading_ : 0;
        }
    }

    OscillatorSetup setup_;
    OscillatorControls controls_;
    Oscillator<1> oscillator_;
    std::optional<double> nextSeed_;
    float fading_;
    float jump_ = 0;
    // How much of the room the jump may take.
    float share_ = kUsualShare;
};

} // namespace orbita
