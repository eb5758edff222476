#pragma once

#include "dsp/pan/move.hpp"
#include "dsp/pan/track.hpp"
#include "dsp/parameter.hpp"

namespace orbita {

// Pans one sound along a path, at a cost that depends on the spread and not on the path's length.
//
// It adds its output through a sink: sink(channel, write) calls write(block) with the channel's
// block of samples, or not at all if there is no such channel. Silent channels are never asked for.
class PathPanner {
public:
    struct Inputs {
        Input in;
        Input pos;
        Input spread;
        Input level;
    };

    PathPanner(Path path, PanLaw law)
        : path_(path), law_(law),
          pos_(0.F, path.isClosed() ? -kSaneLimit : 0.F, path.isClosed() ? kSaneLimit : 1.F),
          spread_(2.F, lowestSpread(law), kWidestSpread) {}

    template <typename Sink>
    void process(const Inputs& inputs, int blockSize, Sink&& sink) {
        in_.beginBlock(inputs.in, blockSize);
        pos_.beginBlock(inputs.pos, blockSize);
        spread_.beginBlock(inputs.spread, blockSize);
        level_.beginBlock(inputs.level, blockSize);

        const Move move = controlMove();
        const auto manner = pos_.isAudio() || spread_.isAudio()
                                ? Move::Manner::Follow
                                : move.manner(path_, law_, blockSize);
        forEachChunk(blockSize, [&](Span span) {
            Chunk sound;
            in_.fill(span, level_, sound);
            if (manner == Move::Manner::Follow)
                follow(move, span, blockSize, sound, sink);
            else
                interpolate(move, manner, span, blockSize, sound, sink);
        });
    }

private:
    static constexpr float kWidestSpread = 1e6F;
    using Knots = Track<Float4>;

    Move controlMove() const {
        const int size = path_.size();
        Move move{0, 0, spread_.start(), spread_.end()};
        if (path_.isClosed()) {
            const double from = pos_.start();
            move.fromPlace = shortestWay(from) * size;
            move.toPlace = move.fromPlace + shortestWay(pos_.end() - from) * size;
        } else {
            move.fromPlace = openPlace(pos_.start(), move.fromSpread, size, law_);
            move.toPlace = openPlace(pos_.end(), move.toSpread, size, law_);
            if (law_ == PanLaw::Sine)
                move.bow = (pos_.end() - pos_.start()) * (move.toSpread - move.fromSpread);
        }
        return move;
    }

    // Places for a position at audio rate, from the origin that it returns. On a closed path they
    // lie within half a lap of the first.
    int readPlaces(Span span, const Chunk& spreads, Chunk& places) {
        Chunk positions;
        positions[0] = 0;
        pos_.fill(span, positions.data());
        const int size = path_.size();
        const auto measure = [&](auto placeAt) {
            const int origin = floorToInt(placeAt(0));
            for (int i = 0; i < span.count; ++i)
                places[i] = static_cast<float>(placeAt(i) - origin);
            return origin;
        };
        const double first = shortestWay(positions[0]);
        if (path_.isClosed())
            return measure(
                [&](int i) { return (first + shortestWay(positions[i] - first)) * size; });
        return measure([&](int i) { return openPlace(positions[i], spreads[i], size, law_); });
    }

    static float timeAt(int sample, int blockSize) {
        return static_cast<float>(sample) * (1.F / static_cast<float>(blockSize));
    }

    template <typename Sink>
    void follow(const Move& move, Span span, int blockSize, const Chunk& sound, Sink& sink) {
        Chunk spreads;
        Chunk places;
        spreads[0] = 0;
        spread_.fill(span, spreads.data());
        int origin = floorToInt(move.fromPlace);
        const bool spreadShiftsPlace = law_ == PanLaw::Sine && !path_.isClosed();
        if (pos_.isAudio() || (spread_.isAudio() && spreadShiftsPlace)) {
            origin = readPlaces(span, spreads, places);
        } else {
            for (int i = 0; i < span.count; ++i)
                places[i] = move.placeAt(timeAt(span.offset + i, blockSize), origin);
        }

        const bool isStraight = !pos_.isAudio() && !spread_.isAudio() && move.bow == 0;
        const Track<float> track(path_, origin, places, spreads, span.count, isStraight);
        track.solve(law_, [&](int channel, const Chunk& lobes, const Chunk& scale) {
            sink(channel, [&](float* block) {
                float* __restrict out = block + span.offset;
                for (int i = 0; i < span.count; ++i)
                    out[i] += sound[i] * (lobes[i] * scale[i]);
            });
        });
    }

    template <typename Sink>
    void interpolate(const Move& move, Move::Manner manner, Span span, int blockSize, Chunk& sound,
                     Sink& sink) const {
        // The knots are the start, the middle and the end; a cross-fade has no middle.
        const bool glides = manner == Move::Manner::Glide;
        const float middle = glides ? 0.5F : 0.F;
        const Float4 moments{0, middle, 1, 1};
        const int origin = floorToInt(move.fromPlace);
        const Knots::Row places{move.placeAt(moments, origin)};
        const Knots knots(path_, origin, places, {move.spreadAt(moments)});

        Chunk times;
        for (int i = 0; i < span.count; ++i)
            times[i] = timeAt(span.offset + i, blockSize);
        if (!glides && law_ == PanLaw::Power)
            keepPower(knots, times, span.count, sound);

        knots.solve(law_, [&](int channel, const Knots::Row& lobes, const Knots::Row& scale) {
            const Float4 gains = lobes[0] * scale[0];
            const float start = gains[0];
            const float rise = gains[2] - start;
            const float bend = glides ? 2.F * rise - 4.F * (gains[1] - start) : 0.F;
            const float slope = rise - bend;
            sink(channel, [&](float* block) {
                float* __restrict out = block + span.offset;
                for (int i = 0; i < span.count; ++i)
                    out[i] += sound[i] * (start + times[i] * (slope + times[i] * bend));
            });
        });
    }

    // A straight cross-fade between two sets of unit-power gains sags in the middle: lift it back.
    static void keepPower(const Knots& knots, const Chunk& times, int count, Chunk& sound) {
        float overlap = 0.F;
        knots.solve(PanLaw::Power, [&](int, const Knots::Row& lobes, const Knots::Row& scale) {
            const Float4 gains = lobes[0] * scale[0];
            overlap += gains[0] * gains[2];
        });
        const float sag = 2.F * (1.F - overlap);
        for (int i = 0; i < count; ++i)
            sound[i] /= std::sqrt(1.F - sag * times[i] * (1.F - times[i]));
    }

    Path path_;
    PanLaw law_;
    Sound in_;
    Parameter pos_;
    Parameter spread_;
    Parameter level_{0.F};
};

} // namespace orbita
