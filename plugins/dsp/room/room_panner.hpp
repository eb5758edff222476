#pragma once

#include "dsp/room/doppler_delay_line.hpp"
#include "dsp/room/follower.hpp"
#include "dsp/room/pan_gains.hpp"

#include <optional>
#include <utility>

namespace orbita {

// The numbers are the `doppler` input of the UGens.
enum class Doppler { Speaker = 0, Listener = 1, None = 2 };

// Moves one source through a hall. Gains and delays are found at knots, whatever the block size,
// and joined by lines and splines. With Doppler, the gains are those of where the sound set out.
class RoomPanner {
public:
    struct Settings {
        double sampleRate;
        RoomLaw law;
        Doppler doppler;
        double maxDistance;
        // Whether a position or the spread comes at audio rate, and so needs closer knots.
        bool isFast;
        bool hasReverb;
    };

    struct Inputs {
        Input in, x, y, z, level, spread, reverb;
    };

    RoomPanner(Arena& arena, const Hall& hall, const Settings& settings)
        : hall_(hall), settings_(settings), period_(settings.isFast ? 16 : kChunk),
          panGains_(hall, settings.law), from_(arena.take<float>(hall.numOutputs())),
          to_(arena.take<float>(hall.numOutputs())) {
        if (settings.doppler == Doppler::None)
            return;
        propagation_.emplace(arena, settings.sampleRate, period_,
                             settings.maxDistance + hall.farthest);
        delayLine_.emplace(arena, propagation_->longestDelay());
        if (settings.doppler == Doppler::Speaker)
            routes_ = arena.take<PropagationDelay::Route>(hall.speakers.size());
    }

    // sink(channel, write) has to call write(samples) with that channel's block, which it adds to.
    // send(span, frames) gets the reverberator's input for a part of the block.
    template <typename Sink, typename Send>
    void process(const Inputs& inputs, int blockSize, Sink&& sink, Send&& send) {
        beginBlock(inputs, blockSize);
        for (int offset = 0; offset < blockSize;) {
            if (phase_ == 0)
                passKnot(offset);
            const Span span{offset, std::min(period_ - phase_, blockSize - offset)};
            render(span, sink, send);
            offset += span.count;
            phase_ = phase_ + span.count < period_ ? phase_ + span.count : 0;
        }
    }

    // The first sample that process would give, without running. With Doppler it is silence.
    template <typename Sink>
    void rehearse(const Inputs& inputs, Sink&& sink) const {
        if (!propagation_)
            RoomPanner(*this).process(inputs, 1, sink, [](Span, const Float4*) {});
    }

private:
    void beginBlock(const Inputs& inputs, int blockSize) {
        in_.beginBlock(inputs.in, blockSize);
        level_.beginBlock(inputs.level, blockSize);
        x_.beginBlock(inputs.x, blockSize);
        y_.beginBlock(inputs.y, blockSize);
        z_.beginBlock(inputs.z, blockSize);
        spread_.beginBlock(inputs.spread, blockSize);
        reverb_.beginBlock(inputs.reverb, blockSize);
    }

    void passKnot(int offset) {
        const int end = offset + period_;
        const Vector3 position =
            propagation_ ? propagate(offset) : rampedPosition(isNew_ ? 0 : end);
        if (std::exchange(isNew_, false)) {
            aim(position, 0, true);
            aim(propagation_ ? position : rampedPosition(end), end, false);
        } else {
            aim(position, end, false);
        }
        for (int i = 0; i < routes_.size(); ++i) {
            if (sounds(i))
                propagation_->follow(routes_[i], hall_.speakers[i].position, listener_.newest);
        }
    }

    Vector3 rampedPosition(int offset) {
        return {x_.ramped(offset), y_.ramped(offset), z_.ramped(offset)};
    }

    // Returns where the sound that the listener hears now set out.
    Vector3 propagate(int offset) {
        const Vector3 position{x_.smooth(offset), y_.smooth(offset), z_.smooth(offset)};
        propagation_->moveTo(limited(position, settings_.maxDistance));
        propagation_->follow(listener_, {}, 0);
        return propagation_->positionAt(listener_.newest);
    }

    // Sets the gains to reach by the next knot.
    void aim(Vector3 position, int offset, bool isFirst) {
        const double spread = std::clamp(spread_.ramped(offset), 0.0, 1.0);
        std::copy(to_.begin(), to_.end(), from_.begin());
        if (isFirst || !(position == position_) || spread != placedSpread_)
            panGains_.place(position, spread, to_);
        position_ = position;
        placedSpread_ = spread;
        if (settings_.hasReverb) {
            const auto amount = static_cast<float>(std::clamp(reverb_.ramped(offset), 0.0, 4.0));
            sendFrom_ = std::exchange(sendTo_, panGains_.send() * amount);
        }
    }

    bool sounds(int output) const { return from_[output] != 0 || to_[output] != 0; }

    template <typename Sink, typename Send>
    void render(Span span, Sink& sink, Send& send) {
        const Span inPeriod{phase_, span.count};
        Chunk sound;
        Chunk ramp;
        in_.fill(span, level_, sound);
        for (int i = 0; i < span.count; ++i)
            ramp[i] = static_cast<float>(phase_ + i) * (1.F / static_cast<float>(period_));
        if (delayLine_) {
            delayLine_->write(sound.data(), span.count);
            if (routes_.size() == 0 || settings_.hasReverb)
                delayLine_->read(listener_, period_, inPeriod, sound.data());
        }
        std::array<Float4, kChunk> frames;
        for (int i = 0; settings_.hasReverb && i < span.count; ++i)
            frames[i] = (sendFrom_ + (sendTo_ - sendFrom_) * ramp[i]) * sound[i];

        for (int output = 0; output < to_.size(); ++output) {
            if (!sounds(output))
                continue;
            if (routes_.size() > 0)
                delayLine_->read(routes_[output], period_, inPeriod, sound.data());
            const float from = from_[output];
            const float change = to_[output] - from;
            sink(hall_.channel(output), [&](float* out) {
                for (int i = 0; i < span.count; ++i)
                    out[span.offset + i] += sound[i] * (from + change * ramp[i]);
            });
        }
        if (settings_.hasReverb)
            send(span, frames.data());
    }

    const Hall& hall_;
    Settings settings_;
    int period_;
    int phase_ = 0;
    bool isNew_ = true;

    Sound in_;
    Parameter level_{1.F};
    Follower x_{1.F};
    Follower y_;
    Follower z_;
    Follower spread_;
    Follower reverb_;

    PanGains panGains_;
    Vector3 position_;
    double placedSpread_ = 0;
    Slice<float> from_;
    Slice<float> to_;
    Float4 sendFrom_{};
    Float4 sendTo_{};

    std::optional<PropagationDelay> propagation_;
    std::optional<DopplerDelayLine> delayLine_;
    PropagationDelay::Route listener_;
    Slice<PropagationDelay::Route> routes_;
};

} // namespace orbita
