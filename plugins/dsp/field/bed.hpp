#pragma once

#include "dsp/field/field_bed.hpp"
#include "dsp/field/speaker_bed.hpp"

#include <utility>

namespace orbita {

// Plays channels that were made for one layout, its origin, in a hall, and turns them about the
// vertical. `Kind` is SpeakerBed or FieldBed, as the origin is. Its gains are found at knots, and
// joined by lines.
template <typename Kind>
class Bed {
public:
    struct Settings {
        // Whether the azimuth comes at audio rate, and so needs closer knots.
        bool isFast;
        bool hasReverb;
    };

    // The azimuth is in degrees, anticlockwise.
    struct Inputs {
        Input azimuth, level, reverb;
    };

    Bed(Arena& arena, const Hall& hall, const Hall& origin, const Settings& settings)
        : hall_(hall), origin_(origin), hasReverb_(settings.hasReverb),
          period_(settings.isFast ? 16 : kChunk), kind_(arena, hall, origin),
          sounds_(arena.take<Sound>(origin.numOutputs())),
          channels_(arena.take<Chunk>(origin.numOutputs())) {}

    // inputOf(channel) gives an Input. `sink` and `send` are as for a RoomPanner.
    template <typename InputOf, typename Sink, typename Send>
    void process(const Inputs& inputs, InputOf&& inputOf, int blockSize, Sink&& sink, Send&& send) {
        for (int i = 0; i < sounds_.size(); ++i)
            sounds_[i].beginBlock(inputOf(origin_.channel(i)), blockSize);
        azimuth_.beginBlock(inputs.azimuth, blockSize);
        level_.beginBlock(inputs.level, blockSize);
        reverb_.beginBlock(inputs.reverb, blockSize);
        if (std::exchange(isNew_, false))
            turnTo(azimuth_.end());
        for (int offset = 0; offset < blockSize;) {
            if (phase_ == 0)
                turnTo(azimuthAt(std::min(offset + period_, blockSize), blockSize));
            const Span span{offset, std::min(period_ - phase_, blockSize - offset)};
            render(span, sink, send);
            offset += span.count;
            phase_ = phase_ + span.count < period_ ? phase_ + span.count : 0;
        }
    }

private:
    void turnTo(double degrees) {
        kind_.turnTo(std::remainder(degrees, 360) * (3.141592653589793 / 180));
    }

    // At control rate it goes the shorter way round.
    double azimuthAt(int end, int blockSize) {
        if (azimuth_.isAudio()) {
            float degrees = 0;
            azimuth_.fill({end - 1, 1}, &degrees);
            return degrees;
        }
        const double way = std::remainder(1.0 * azimuth_.end() - azimuth_.start(), 360);
        return azimuth_.end() - way * (blockSize - end) / blockSize;
    }

    template <typename Sink, typename Send>
    void render(Span span, Sink& sink, Send& send) {
        Chunk levels;
        Chunk ramp;
        level_.fill(span, levels.data());
        for (int i = 0; i < span.count; ++i)
            ramp[i] = static_cast<float>(phase_ + i) * (1.F / static_cast<float>(period_));
        for (int channel = 0; channel < sounds_.size(); ++channel) {
            Chunk& samples = channels_[channel];
            sounds_[channel].fill(span, samples.data());
            for (int i = 0; i < span.count; ++i)
                samples[i] *= levels[i];
        }
        kind_.render(channels_, ramp, span.count, [&](int output, const Chunk& samples) {
            sink(hall_.channel(output), [&](float* out) {
                for (int i = 0; i < span.count; ++i)
                    out[span.offset + i] += samples[i];
            });
        });
        if (!hasReverb_)
            return;
        std::array<Float4, kChunk> frames;
        kind_.send(channels_, ramp, span.count, frames.data());
        reverb_.fill(span, levels.data());
        for (int i = 0; i < span.count; ++i)
            frames[i] *= levels[i];
        send(span, frames.data());
    }

    const Hall& hall_;
    const Hall& origin_;
    bool hasReverb_;
    int period_;
    int phase_ = 0;
    bool isNew_ = true;

    Kind kind_;
    Slice<Sound> sounds_;
    Slice<Chunk> channels_;
    Parameter azimuth_;
    Parameter level_{1.F};
    Parameter reverb_{0.F, 0.F, 4.F};
};

} // namespace orbita
