#pragma once

#include "dsp/reverb/network.hpp"
#include "dsp/room/follower.hpp"
#include "dsp/room/hall.hpp"
#include "dsp/vectors.hpp"

namespace orbita {

// The outer room: a feedback network of sixteen delays, which any number of sources share.
//
// Its frames have a component for all directions and components along x, y and z. All four take the
// same course, so each source's tail keeps leaning towards that source. Every speaker taps the
// delays at places of its own, which decorrelates it from the others, and mixes the components by
// its direction.
class RoomReverb {
public:
    // `size` is the room's length in metres.
    RoomReverb(Arena& arena, const Hall& hall, double sampleRate, double size);

    // `decay` is in seconds for 60 dB. `damping`, from 0 to 1, shortens that above 5 kHz to a
    // tenth.
    void beginBlock(Input decay, Input damping, int blockSize) {
        decay_.beginBlock(decay, blockSize);
        damping_.beginBlock(damping, blockSize);
    }

    // Takes up to a chunk of frames. The sink is that of RoomPanner.
    template <typename Sink>
    void process(Span span, const Float4* frames, Sink&& sink) {
        run(span, frames);
        for (const Return& each : returns_) {
            Chunk wet;
            tap(each, span.count, wet.data());
            sink(each.channel, [&](float* out) {
                for (int i = 0; i < span.count; ++i)
                    out[span.offset + i] += wet[i];
            });
        }
    }

private:
    static constexpr int kLines = 16;
    static constexpr int kTaps = 4;

    // A delay, and the shelving filter that is all its loss.
    struct Line {
        Delay<Float4> ring;
        // Its own delay, which is a chunk less than the ring's.
        int length;
        float feed;
        float b0, b1, b2, a1, a2;
        Float4 state1, state2;
    };

    struct Tap {
        int line;
        int delay;
    };

    // The first half of its taps are added, and the others subtracted.
    struct Return {
        Float4 mix;
        int channel;
        std::array<Tap, kTaps> taps;
    };

    void placeReturns(const Hall& hall);
    void tune(double decay, double damping);
    void run(Span span, const Float4* frames);
    void tap(const Return& source, int count, float* out) const;

    double sampleRate_;
    Follower decay_{2.F};
    Follower damping_{0.3F};
    double tunedDecay_ = -1;
    double tunedDamping_ = -1;
    int untilTuning_ = 0;
    float offsetTracking_;
    Float4 offset_{};
    std::array<Delay<Float4>, 3> diffusers_{};
    std::array<Line, kLines> lines_{};
    Slice<Return> returns_;
};

} // namespace orbita
