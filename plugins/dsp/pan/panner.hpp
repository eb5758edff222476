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
            readSound(span, sound);
            if (manner == Move::Manner::Follow)
                follow(move, span, blockSize, sound, sink);
            else
                interpolate(move, manner, span, blockSize, sound, sink);
        });
    }

private:
    static constexpr float kWidestSpread = 1e6F;
    using Knots = Track<4>;

    Move controlMove() const {
        const int size = path_.size();
        Move move{0, 0, spread_.start(), spread_.end()};
        if (path_.isClosed()) {
            const double from = pos_.start();
            move.fromPlace = shortestTurn(from) * size;
            move.toPlace = move.fromPlace + shortestTurn(pos_.end() - from) * size;
        } else {
            move.fromPlace = openPlace(pos_.start(), move.fromSpread, size, law_);
            move.toPlace = openPlace(pos_.end(), move.toSpread, size, law_);
            if (law_ == PanLaw::Sine)
                move.bow = (pos_.end() - pos_.start()) * (move.toSpread - move.fromSpread);
        }
        return move;
    }

    void readSound(Span span, Chunk& sound) {
        Chunk levels;
        in_.fill(span, sound.data());
        level_.fill(span, levels.data());
        for (int i = 0; i < span.count; ++i)
            sound[i] *= levels[i];
    }

    // Places for a position at audio rate. On a closed path they lie within half a turn of the
    // first.
    void readPlaces(Span span, const Chunk& spreads, double* places) {
        Chunk positions;
        pos_.fill(span, positions.data());
        const int size = path_.size();
        if (path_.isClosed()) {
            const double first = shortestTurn(positions[0]);
            for (int i = 0; i < span.count; ++i)
                places[i] = (first + shortestTurn(positions[i] - first)) * size;
        } else {
            for (int i = 0; i < span.count; ++i)
                places[i] = openPlace(positions[i], spreads[i], size, law_);
        }
    }

    template <typename Sink>
    void follow(const Move& move, Span span, int blockSize, const Chunk& sound, Sink& sink) {
        Chunk spreads;
        std::array<double, kChunk> places; // clearing all of it would cost a tenth of the block
        places[0] = 0;
        spread_.fill(span, spreads.data());
        const bool spreadShiftsPlace = law_ == PanLaw::Sine && !path_.isClosed();
        if (pos_.isAudio() || (spread_.isAudio() && spreadShiftsPlace)) {
            readPlaces(span, spreads, places.data());
        } else {
            const double step = 1.0 / blockSize;
            for (int i = 0; i < span.count; ++i)
                places[i] = move.placeAt((span.offset + i) * step);
        }

        const Track<kChunk> track(path_, places.data(), spreads.data(), span.count);
        track.solve(law_, [&](int channel, const Chunk& gains) {
            sink(channel, [&](float* block) {
                float* __restrict out = block + span.offset;
                for (int i = 0; i < span.count; ++i)
                    out[i] += sound[i] * gains[i];
            });
        });
    }

    template <typename Sink>
    void interpolate(const Move& move, Move::Manner manner, Span span, int blockSize, Chunk& sound,
                     Sink& sink) const {
        // The knots are the start, the middle and the end; a cross-fade has no middle.
        const bool glides = manner == Move::Manner::Glide;
        const float middle = glides ? 0.5F : 0.F;
        const std::array places{move.fromPlace, move.placeAt(middle), move.toPlace, move.toPlace};
        const std::array spreads{move.fromSpread, move.spreadAt(middle), move.toSpread,
                                 move.toSpread};
        const Knots knots(path_, places.data(), spreads.data(), 4);

        Chunk times;
        const float step = 1.F / static_cast<float>(blockSize);
        for (int i = 0; i < span.count; ++i)
            times[i] = static_cast<float>(span.offset + i) * step;
        if (!glides && law_ == PanLaw::Power)
            keepPower(knots, times, span.count, sound);

        knots.solve(law_, [&](int channel, const Knots::Row& gains) {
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
        knots.solve(PanLaw::Power,
                    [&](int, const Knots::Row& gains) { overlap += gains[0] * gains[2]; });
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
