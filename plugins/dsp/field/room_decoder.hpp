#pragma once

#include "dsp/field/field_decoder.hpp"

namespace orbita {

// Decodes AmbiX for a hall, and trims and delays its speakers so that all seem equally far away.
class RoomDecoder {
public:
    RoomDecoder(Arena& arena, const Hall& hall, int order, double sampleRate)
        : hall_(hall), decoder_(arena, hall, order),
          inputs_(arena.take<Sound>(decoder_.numChannels())),
          field_(arena.take<Chunk>(decoder_.numChannels())),
          feeds_(arena.take<Feed>(hall.numOutputs())) {
        const auto delayOf = [&](double distance) {
            const double seconds = (hall.farthest - distance) / kSpeedOfSound;
            return static_cast<int>(std::lround(seconds * sampleRate));
        };
        int total = 0;
        for (const Hall::Speaker& speaker : hall.speakers)
            total += std::min(delayOf(speaker.distance), kMostSamples - total);
        const Slice<float> memory = arena.take<float>(total);
        float* next = memory.begin();
        for (int i = 0; i < std::min(feeds_.size(), hall.speakers.size()); ++i) {
            const int room = static_cast<int>(memory.end() - next);
            feeds_[i].ring = {next, std::min(delayOf(hall.speakers[i].distance), room)};
            next = feeds_[i].ring.end();
        }
    }

    void setTrim(int output, float gain) { feeds_[output].trim = gain; }

    // inputOf(channel) gives an Input, and outputOf(channel) a block. An output may be the
    // memory of an input. Channels that the hall does not use are cleared, up to numChannels.
    template <typename InputOf, typename OutputOf>
    void process(InputOf&& inputOf, OutputOf&& outputOf, int numChannels, int blockSize) {
        for (int i = 0; i < inputs_.size(); ++i)
            inputs_[i].beginBlock(inputOf(i), blockSize);
        forEachChunk(blockSize, [&](Span span) {
            for (int i = 0; i < inputs_.size(); ++i)
                inputs_[i].fill(span, field_[i].data());
            for (int channel = 0; channel < numChannels; ++channel)
                clear(outputOf(channel) + span.offset, span.count);
            decoder_.decode(field_, span.count, [&](int output, const Chunk& samples) {
                const int channel = hall_.channel(output);
                if (channel < numChannels)
                    feeds_[output].write(samples, span.count, outputOf(channel) + span.offset);
            });
        });
    }

    // The first sample that process would give, without running. The rest is as there.
    template <typename InputOf, typename OutputOf>
    void rehearse(InputOf&& inputOf, OutputOf&& outputOf, int numChannels) {
        process(inputOf, outputOf, numChannels, 1);
        std::fill(inputs_.begin(), inputs_.end(), Sound());
        for (Feed& feed : feeds_) {
            feed.position = 0;
            std::fill_n(feed.ring.begin(), std::min(feed.ring.size(), 1), 0.F);
        }
    }

private:
    // Of all delays together. It keeps their bytes within an int.
    static constexpr int kMostSamples = 1 << 28;

    struct Feed {
        float trim = 1;
        Slice<float> ring;
        int position = 0;

        void write(const Chunk& samples, int count, float* out) {
            const float gain = trim;
            if (ring.size() == 0) {
                for (int i = 0; i < count; ++i)
                    out[i] = samples[i] * gain;
                return;
            }
            for (int done = 0; done < count;) {
                const int run = std::min(count - done, ring.size() - position);
                float* delayed = &ring[position];
                for (int i = 0; i < run; ++i) {
                    out[done + i] = delayed[i] * gain;
                    delayed[i] = samples[done + i];
                }
                done += run;
                position = position + run < ring.size() ? position + run : 0;
            }
        }
    };

    const Hall& hall_;
    FieldDecoder decoder_;
    Slice<Sound> inputs_;
    Slice<Chunk> field_;
    Slice<Feed> feeds_;
};

} // namespace orbita
