#pragma once

#include "dsp/oscillator/oscillator.hpp"

#include <optional>

namespace orbita {

// An Oscillator behind its inputs as a host has them, which can start again without a click.
class OscillatorPlayer {
public:
    struct Inputs {
        Input freq;
        Input parameter;
        Input lock;
    };

    struct Setup {
        const Timbre* timbre;
        // Whether the parameter comes as a part of its range, from 0 to 1.
        bool takesShape;
        double sampleRate;
        bool isAudio;
    };

    OscillatorPlayer(const Setup& setup, const Inputs& inputs, double seed)
        : setup_(setup), controls_(setup), oscillator_(startOn(inputs, seed)),
          fading_(static_cast<float>(std::exp(-1 / (kJumpSeconds * setup.sampleRate)))) {}

    float firstSample() const { return oscillator_.upcoming(); }

    void beginBlock(const Inputs& inputs, int blockSize) {
        controls_.beginBlock(inputs, blockSize);
    }

    // Takes effect at the next sample that is rendered.
    void restart(double seed) { nextSeed_ = seed; }

    // Renders to block[span]. Spans must be asked for in order.
    void render(Span span, float* block) {
        forEachChunk(span.count, [&](Span part) {
            Chunks chunks;
            const auto inputs = controls_.fill({span.offset + part.offset, part.count}, chunks);
            if (nextSeed_) {
                jump_ += oscillator_.upcoming();
                oscillator_ = start(inputs, *nextSeed_);
                jump_ -= oscillator_.upcoming();
                nextSeed_.reset();
            }
            float* out = block + span.offset + part.offset;
            oscillator_.process(inputs, out, part.count);
            hideJump(out, part.count);
        });
    }

private:
    static constexpr double kJumpSeconds = 0.0005;
    using Chunks = std::array<Chunk, 3>;

    class Controls {
    public:
        explicit Controls(const Setup& setup)
            : lowest_(setup.takesShape ? setup.timbre->lowest : 0),
              span_(setup.takesShape ? setup.timbre->highest - lowest_ : 1),
              parameter_(setup.takesShape
                             ? Parameter(0.5F, 0, 1)
                             : Parameter(static_cast<float>(setup.timbre->flow().defaults[0]),
                                         setup.timbre->lowest, setup.timbre->highest)) {}

        void beginBlock(const Inputs& inputs, int blockSize) {
            freq_.beginBlock(inputs.freq, blockSize);
            parameter_.beginBlock(inputs.parameter, blockSize);
            lock_.beginBlock(inputs.lock, blockSize);
        }

        Oscillator::Inputs fill(Span span, Chunks& chunks) {
            freq_.fill(span, chunks[0].data());
            parameter_.fill(span, chunks[1].data());
            lock_.fill(span, chunks[2].data());
            for (int i = 0; i < span.count; ++i)
                chunks[1][i] = lowest_ + span_ * chunks[1][i];
            return {chunks[0].data(), chunks[1].data(), chunks[2].data()};
        }

    private:
        float lowest_;
        float span_;
        Parameter freq_{440};
        Parameter parameter_;
        Parameter lock_{1, 0, 1};
    };

    Oscillator start(Oscillator::Inputs inputs, double seed) const {
        return {*setup_.timbre, seed, inputs, setup_.sampleRate, setup_.isAudio};
    }

    Oscillator startOn(const Inputs& inputs, double seed) const {
        Controls rehearsal = controls_;
        Chunks chunks;
        rehearsal.beginBlock(inputs, 1);
        return start(rehearsal.fill({0, 1}, chunks), seed);
    }

    void hideJump(float* out, int count) {
        for (int i = 0; i < count && jump_ != 0; ++i) {
            out[i] = std::clamp(out[i] + jump_, -1.F, 1.F);
            jump_ = std::abs(jump_) > 1e-6F ? jump_ * fading_ : 0;
        }
    }

    Setup setup_;
    Controls controls_;
    Oscillator oscillator_;
    std::optional<double> nextSeed_;
    float fading_;
    float jump_ = 0;
};

} // namespace orbita
