#include "dsp/envelope/series_table.hpp"
#include "ugens/events.hpp"

namespace orbita {
namespace {

// Plays a ChaosSeries from a buffer. Until the buffer holds one, it waits at zero.
class SeriesGen {
public:
    explicit SeriesGen(Unit* unit) : unit_(unit), envelope_(SAMPLERATE), reset_(unit, kReset) {
        SeriesGen rehearsal = *this;
        rehearsal.render(1, false);
    }

    void next(int count) {
        envelope_.setPace(paceInput(unit_, kPace));
        render(count, true);
        reportEnd(unit_, started_ && envelope_.hasEnded(), kDoneAction);
    }

private:
    enum { kBuffer, kReset, kLoop, kDoneAction, kPace, kFirstSegment, kElapsed };

    void render(int count, bool live) {
        Unit* unit = unit_;
        // A number that is no buffer's leaves the last buffer in use.
        if (const SndBuf* found = bufferOf(unit, kBuffer))
            buffer_ = found;
        if (buffer_ == nullptr)
            return wait(count, live);
        const SndBuf* buffer = buffer_;
        LOCK_SNDBUF_SHARED(buffer)
        const SeriesTable table(buffer->data, buffer->samples);
        if (!started_ && !table.isValid())
            return wait(count, live);

        const auto source = [&](int) -> std::optional<Segment> {
            if (index_ >= table.numSegments() && IN0(kLoop) > 0)
                index_ = 0;
            if (index_ >= table.numSegments())
                return std::nullopt;
            return table.segment(index_++);
        };
        const auto startAt = [&](int index, int sample) {
            index_ = index;
            if (table.isValid())
                envelope_.start(table.level(index), sample, source);
        };
        const auto start = [&](int sample) { startAt(0, sample); };
        if (!started_) {
            startAt(wholeInput(unit, kFirstSegment, 0, table.numSegments(), 0), 0);
            envelope_.moveOn(doubleInput(unit, kElapsed));
        }
        started_ = true;
        const auto play = [&](Span span) { envelope_.render(span, OUT(0), source); };
        if (live)
            reset_.split(count, start, play);
        else
            play({0, count});
    }

    void wait(int count, bool live) {
        clearOutputs(unit_, count);
        // A LocalBuf that found no memory is number -1, and has said so itself.
        const double number = unit_->mInBuf[kBuffer][0];
        if (live && !complained_ && number != -1)
            Print("ChaosSeries: buffer %g holds no series. Make it with asBuffer.\n", number);
        complained_ = true;
    }

    Unit* unit_;
    const SndBuf* buffer_ = nullptr;
    Envelope envelope_;
    Trigger reset_;
    int index_ = 0;
    bool started_ = false;
    bool complained_ = false;
};

} // namespace

void defineSeriesUGens() { defineUGen<SeriesGen>("OrbitaSeriesGen"); }

} // namespace orbita
