#pragma once

#include "dsp/arena.hpp"
#include "dsp/parameter.hpp"

namespace orbita {

// A level and a ceiling for many channels. They share one gain, so sources keep their places.
//
// Time is cut into steps of a millisecond, and the sound is two steps late. Over each step the gain
// runs in a line to what both that step and the next allow.
class Limiter {
public:
    Limiter(Arena& arena, int numChannels, double sampleRate)
        : numChannels_(numChannels),
          length_(std::max(static_cast<int>(std::lround(sampleRate * kStepSeconds)), 1)),
          lines_(arena.take<float>(2 * numChannels * length_)) {}

    int latency() const { return 2 * length_; }

    // visit(channel, function) calls the function with that channel's block, to be changed in
    // place.
    template <typename Visit>
    void process(Input level, float ceiling, int count, Visit&& visit) {
        level_.beginBlock(level, count);
        ceiling_ = isSane(ceiling) ? std::max(ceiling, 0.F) : ceiling_;
        for (int done = 0; done < count;) {
            const Span span{done, std::min({count - done, length_ - place_ % length_, kChunk})};
            Chunk levels;
            level_.fill(span, levels.data());
            for (int channel = 0; channel < numChannels_; ++channel)
                visit(channel,
                      [&](float* block) { pass(channel, block + done, levels, span.count); });
            done += span.count;
            place_ = (place_ + span.count) % latency();
            if (place_ % length_ == 0)
                beginStep();
        }
    }

private:
    static constexpr double kStepSeconds = 0.001;
    // In each step the gain regains this part of what it lacks, in dB: a release of 0.2 s.
    static constexpr float kRelease = 0.005F;
    // After an accident it comes back from here at the latest: -80 dB.
    static constexpr float kLeastHeld = 1e-4F;

    void pass(int channel, float* samples, const Chunk& levels, int count) {
        float* line = &lines_[channel * latency() + place_];
        const float slope = (to_ - from_) / static_cast<float>(length_);
        const int first = place_ % length_;
        float peak = peak_;
        for (int i = 0; i < count; ++i) {
            const float in = isSane(samples[i]) ? samples[i] * levels[i] : 0.F;
            const float out = line[i] * (from_ + slope * static_cast<float>(first + i));
            samples[i] = std::min(std::max(out, -ceiling_), ceiling_);
            line[i] = in;
            peak = std::max(peak, std::abs(in));
        }
        peak_ = peak;
    }

    void beginStep() {
        const float peak = std::max(peak_, lastPeak_);
        const float released =
            to_ > 0.9999F ? 1.F : std::pow(std::max(to_, kLeastHeld), 1 - kRelease);
        from_ = to_;
        to_ = peak * released > ceiling_ ? ceiling_ / peak : released;
        lastPeak_ = peak_;
        peak_ = 0;
    }

    int numChannels_;
    int length_;
    Slice<float> lines_;
    Parameter level_{1.F, 0.F, 100.F};
    float ceiling_ = 1;
    int place_ = 0;
    float peak_ = 0;
    float lastPeak_ = 0;
    float from_ = 1;
    float to_ = 1;
};

} // namespace orbita
