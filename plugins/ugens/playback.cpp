#include "dsp/playback/resampler.hpp"
#include "ugens/built.hpp"
#include "ugens/events.hpp"

namespace orbita {
namespace {

// Plays a buffer at its own speed, whatever the server's sample rate. Until the buffer holds
// sound, it waits in silence.
class PlayBuf {
public:
    explicit PlayBuf(Unit* unit)
        : unit_(unit), givenRate_(boundedInput(unit, kSampleRate, 0, 1e9, 0)) {
        play(1);
        elapsed_ = {};
    }

    void next(int count) { play(count); }

private:
    enum { kBuffer, kLoop, kSampleRate, kStart };

    // An output may share its memory with an input, so every input is read first.
    void play(int count) {
        Unit* unit = unit_;
        const bool loops = IN0(kLoop) > 0;
        const double start = startInput();
        // A number that is no buffer's leaves the last buffer in use.
        if (const SndBuf* found = bufferOf(unit, kBuffer))
            buffer_ = found;
        if (buffer_ == nullptr)
            return wait(count, "its buffer's number is not one of the server's");
        const SndBuf* buffer = buffer_;
        LOCK_SNDBUF_SHARED(buffer)
        if (buffer->data == nullptr || buffer->frames < 1)
            return wait(count, "its buffer is empty, or has been freed");
        const double rate = givenRate_ > 0 ? givenRate_ : buffer->samplerate;
        if (!Resampler::canConvert(rate, SAMPLERATE))
            return wait(count, "its sample rate is 0, or over 256 times the server's");
        if (rate != rate_)
            prepare(rate);
        Resampler* resampler = resampler_.get();
        if (resampler == nullptr)
            return clearOutputs(unit, count);
        if (buffer->channels != static_cast<int>(unit->mNumOutputs))
            complain("may lack channels", "their number has changed since it began");

        if (start != startSeconds_)
            start_ = resampler->positionAt(start);
        startSeconds_ = start;
        resampler->play({buffer->data, buffer->frames, buffer->channels, loops},
                        resampler->sum(start_, elapsed_), unit->mOutBuf, count);
        elapsed_ = resampler->after(elapsed_, count);
    }

    double startInput() const {
        constexpr double kLatest = 1e7;
        const double seconds = unit_->mInBuf[kStart][0] + fineDigits(unit_, kStart);
        return std::abs(seconds) <= kLatest ? seconds : 0;
    }

    void prepare(double rate) {
        Unit* unit = unit_;
        rate_ = rate;
        elapsed_.part = 0;
        if (resampler_.build(unit, "OrbitaPlayBuf", rate, SAMPLERATE,
                             static_cast<int>(unit->mNumOutputs)))
            start_ = resampler_.get()->positionAt(startSeconds_);
    }

    void wait(int count, const char* reason) {
        clearOutputs(unit_, count);
        complain("is silent", reason);
    }

    void complain(const char* effect, const char* reason) {
        if (!hasComplained_)
            Print("Orbita: a recording %s, as %s.\n", effect, reason);
        hasComplained_ = true;
    }

    Unit* unit_;
    // 0 stands for the buffer's own.
    double givenRate_;
    const SndBuf* buffer_ = nullptr;
    Built<Resampler> resampler_;
    double rate_ = 0;
    double startSeconds_ = 0;
    Resampler::Position start_;
    Resampler::Position elapsed_;
    bool hasComplained_ = false;
};

} // namespace

void definePlaybackUGens() { defineUGen<PlayBuf>("OrbitaPlayBuf", 0); }

} // namespace orbita
