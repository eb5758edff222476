#pragma once

#include "dsp/envelope/shape.hpp"
#include "dsp/parameter.hpp"

#include <optional>

namespace orbita {

struct Segment {
    Way way;
    double seconds;
};

// Maps the levels 0..1 to lo..hi.
inline double scaleLevel(double level, double lo, double hi) {
    return std::clamp(lo + level * (hi - lo), std::min(lo, hi), std::max(lo, hi));
}

// Plays segments one after another, and holds the last level when they end. A segment starts at
// the fraction of a sample where the one before it ended, so time does not drift.
//
// The segments come from a source: source(sample) gives the one that starts at that sample of the
// block, or nothing at the end.
class Envelope {
public:
    explicit Envelope(double sampleRate)
        : sampleRate_(sampleRate),
          mostSegments_(static_cast<int>(kMostSegmentsPerSecond / sampleRate) + 2) {}

    // `level` is held if the source has no segment at all.
    template <typename Source>
    void start(double level, int sample, Source&& source) {
        way_ = {level, level, Shape::Hold, 0};
        elapsed_ = length_ = 0;
        ended_ = false;
        beginSegment(sample, source);
    }

    // For a seek: it is so many seconds into the segment that it has started with.
    void moveOn(double seconds) { elapsed_ = seconds * sampleRate_; }

    // The segments' seconds that pass in one second. It must be positive.
    void setPace(double pace) { pace_ = pace; }

    bool hasEnded() const { return ended_; }

    // Renders to block[span], with the levels as they are.
    template <typename Source>
    void render(Span span, float* block, Source&& source) {
        forEachRun(span, source, [&](Span run, double phase, double step) {
            way_.render(phase, step, block + run.offset, run.count);
        });
    }

    // The same, with the levels scaled to lo..hi before the shape is applied, as in an Env.
    template <typename Source>
    void render(Span span, float* block, Parameter& lo, Parameter& hi, Source&& source) {
        forEachRun(span, source, [&](Span run, double phase, double step) {
            float* out = block + run.offset;
            if (lo.isSteady() && hi.isSteady())
                return scaled(lo.end(), hi.end()).render(phase, step, out, run.count);
            forEachChunk(run.count, [&](Span chunk) {
                Chunk los;
                Chunk his;
                lo.fill({run.offset + chunk.offset, chunk.count}, los.data());
                hi.fill({run.offset + chunk.offset, chunk.count}, his.data());
                for (int i = 0, at = chunk.offset; i < chunk.count; ++i, ++at)
                    out[at] = scaled(los[i], his[i]).at(phase + step * at);
            });
        });
    }

private:
    // Bounds the work when segments take no time. Those left over are caught up with later.
    static constexpr double kMostSegmentsPerSecond = 262144;
    // A break point that is meant to fall on a sample does, however its time was rounded.
    static constexpr double kSlack = 1e-6;

    Way scaled(double lo, double hi) const {
        return {scaleLevel(way_.from, lo, hi), scaleLevel(way_.to, lo, hi), way_.shape,
                way_.curvature};
    }

    bool isDue() const { return !ended_ && elapsed_ >= length_ - kSlack; }

    template <typename Source>
    void beginSegment(int sample, Source& source) {
        elapsed_ -= length_;
        if (const std::optional<Segment> segment = source(sample)) {
            way_ = segment->way;
            length_ = segment->seconds * sampleRate_;
            step_ = 1 / std::max(length_, kSlack);
        } else {
            way_ = {way_.to, way_.to, Shape::Hold, 0};
            ended_ = true;
        }
    }

    // Calls function(run, phase, step) for each run of samples within one segment.
    template <typename Source, typename Function>
    void forEachRun(Span span, Source& source, Function&& function) {
        const int end = span.offset + span.count;
        for (int sample = span.offset; sample < end;) {
            for (int begun = 0; begun < mostSegments_ && isDue(); ++begun)
                beginSegment(sample, source);
            int count = end - sample;
            if (ended_) {
                function(Span{sample, count}, 0.0, 0.0);
            } else if (isDue()) {
                count = 1;
                function(Span{sample, count}, 1.0, 0.0);
            } else {
                const double left = length_ - kSlack - elapsed_;
                if (left < count * pace_)
                    count = std::min(count, static_cast<int>(std::ceil(left / pace_)));
                function(Span{sample, count}, std::max(elapsed_, 0.0) * step_, step_ * pace_);
            }
            elapsed_ += count * pace_;
            sample += count;
        }
    }

    double sampleRate_;
    int mostSegments_;
    Way way_{0, 0, Shape::Hold, 0};
    double pace_ = 1;
    // In samples, at a pace of 1.
    double elapsed_ = 0;
    double length_ = 0;
    double step_ = 0;
    bool ended_ = true;
};

} // namespace orbita
