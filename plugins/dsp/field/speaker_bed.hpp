#pragma once

#include "dsp/parameter.hpp"
#include "dsp/room/pan_gains.hpp"

#include <optional>

namespace orbita {

// Plays each speaker of one layout as a source in its direction, in another. Its methods are those
// that Bed asks for.
class SpeakerBed {
public:
    SpeakerBed(Arena& arena, const Hall& hall, const Hall& origin);

    void turnTo(double radians);

    template <typename Use>
    void render(Slice<Chunk> channels, const Chunk& ramp, int count, Use&& use) const {
        for (int output = 0; output < hall_.numOutputs(); ++output) {
            Chunk total;
            bool sounds = false;
            for (int i = 0; i < channels.size(); ++i) {
                const float from = gainsOf(from_, i)[output];
                const float change = gainsOf(to_, i)[output] - from;
                if (from == 0 && change == 0)
                    continue;
                if (!sounds)
                    clear(total.data(), count);
                sounds = true;
                for (int j = 0; j < count; ++j)
                    total[j] += channels[i][j] * (from + change * ramp[j]);
            }
            if (sounds)
                use(output, total);
        }
    }

    void send(Slice<Chunk> channels, const Chunk& ramp, int count, Float4* frames) const {
        std::fill_n(frames, count, Float4{});
        for (int i = 0; i < channels.size(); ++i) {
            const Float4 from = places_[i].sendFrom;
            const Float4 change = places_[i].sendTo - from;
            for (int j = 0; j < count; ++j)
                frames[j] += (from + change * ramp[j]) * channels[i][j];
        }
    }

private:
    struct Place {
        std::optional<PanGains> law;
        Float4 sendFrom;
        Float4 sendTo;
    };

    Slice<float> gainsOf(Slice<float> matrix, int speaker) const {
        return {&matrix[speaker * hall_.numOutputs()], hall_.numOutputs()};
    }

    void place(int speaker, double cosine, double sine, Slice<float> gains);
    void drawHome(int speaker, double pull, Slice<float> gains) const;

    const Hall& hall_;
    const Hall& origin_;
    Slice<Place> places_;
    Slice<float> from_;
    Slice<float> to_;
    // The panner's gains with no turn. There are none unless the hall is the bed's own.
    Slice<float> unturned_;
    std::optional<double> radians_;
    bool isMoving_ = false;
};

} // namespace orbita
