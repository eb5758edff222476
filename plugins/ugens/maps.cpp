#include "dsp/envelope/duration.hpp"
#include "dsp/envelope/envelope.hpp"
#include "ugens/system_inputs.hpp"

#include <limits>

namespace orbita {
namespace {

// A count that may be endless. An insane one is taken for endless.
double readLength(Unit* unit, int index, int sample) {
    const float length = pull(unit, index, sample);
    return isSane(length) ? std::floor(length) : std::numeric_limits<double>::infinity();
}

// An envelope whose break points are an orbit.
class MapChaos {
public:
    explicit MapChaos(Unit* unit)
        : unit_(unit), system_(unit, kSystem), envelope_(SAMPLERATE), reset_(unit, kReset) {
        start(0);
        // The initial output is rendered from copies, and so without moving on.
        Envelope envelope = envelope_;
        Parameter lo = lo_;
        Parameter hi = hi_;
        lo.beginBlock(inputOf(unit, kLo), 1);
        hi.beginBlock(inputOf(unit, kHi), 1);
        envelope.render({0, 1}, OUT(0), lo, hi, [](int) { return std::optional<Segment>(); });
    }

    void next(int count) {
        envelope_.setPace(paceInput(unit_, system_.end()));
        lo_.beginBlock(inputOf(unit_, kLo), count);
        hi_.beginBlock(inputOf(unit_, kHi), count);
        reset_.split(
            count, [this](int sample) { restart(sample); },
            [this](Span span) {
                envelope_.render(span, unit_->mOutBuf[0], lo_, hi_,
                                 [this](int sample) { return nextSegment(sample); });
            });
        reportEnd(unit_, envelope_.hasEnded(), kDoneAction);
    }

private:
    enum { kDur, kLo = 3, kHi, kShape, kCurvature, kReset, kLength, kDoneAction, kSystem };

    void start(int sample) {
        segmentsLeft_ = readLength(unit_, kLength, sample);
        envelope_.start(system_.normalised(), sample, [this](int at) { return nextSegment(at); });
    }

    void restart(int sample) {
        system_.restart();
        ResetInput(unit_, kDur);
        ResetInput(unit_, kCurvature);
        start(sample);
    }

    std::optional<Segment> nextSegment(int sample) {
        Unit* unit = unit_;
        if (segmentsLeft_ < 1)
            return std::nullopt;
        segmentsLeft_ -= 1;

        const float dur = pull(unit, kDur, sample);
        if (std::isnan(dur) && ISDEMANDINPUT(kDur))
            return std::nullopt;
        if (isSane(dur)) {
            const double fine = fineDigits(unit, kDur);
            seconds_ = std::max(fine != 0 ? dur + fine : intendedSeconds(dur, SAMPLERATE), 0.0);
        }
        const float curvature = pull(unit, kCurvature, sample);
        if (isSane(curvature))
            curvature_ = curvature;

        const double from = system_.normalised();
        system_.step(sample);
        return Segment{{from, system_.normalised(), toShape(IN0(kShape)), curvature_}, seconds_};
    }

    Unit* unit_;
    SystemInputs system_;
    Envelope envelope_;
    Trigger reset_;
    Parameter lo_{0.F};
    Parameter hi_{1.F};
    double segmentsLeft_ = 0;
    // Short until there is a sane duration, so that the first one is soon heard.
    double seconds_ = 0.01;
    double curvature_ = 0;
};

// An orbit at demand rate.
class Dchaos {
public:
    explicit Dchaos(Unit* unit) : unit_(unit), system_(unit, kSystem) {
        // A demand-rate bound would lose a value if it were read here.
        if (!ISDEMANDINPUT(kLo) && !ISDEMANDINPUT(kHi))
            readBounds(0);
        writeValue();
    }

    // The server passes 0 for a reset, else the sample of the demand, counted from 1.
    void next(int demand) {
        if (demand == 0)
            return restart();
        const int sample = demand - 1;
        const bool first = !started_;
        started_ = true;
        if (first)
            valuesLeft_ = readLength(unit_, kLength, sample);
        if (valuesLeft_ < 1) {
            unit_->mOutBuf[0][0] = std::numeric_limits<float>::quiet_NaN();
            return;
        }
        valuesLeft_ -= 1;
        if (!first)
            system_.step(sample);
        readBounds(sample);
        writeValue();
    }

private:
    enum { kScaled, kLo, kHi, kLength, kSystem };

    void restart() {
        system_.restart();
        ResetInput(unit_, kLo);
        ResetInput(unit_, kHi);
        started_ = false;
    }

    void readBounds(int sample) {
        const float lo = pull(unit_, kLo, sample);
        const float hi = pull(unit_, kHi, sample);
        lo_ = isSane(lo) ? lo : lo_;
        hi_ = isSane(hi) ? hi : hi_;
    }

    void writeValue() {
        Unit* unit = unit_;
        OUT0(0) = static_cast<float>(IN0(kScaled) > 0 ? scaleLevel(system_.normalised(), lo_, hi_)
                                                      : system_.value());
    }

    Unit* unit_;
    SystemInputs system_;
    float lo_ = 0;
    float hi_ = 1;
    double valuesLeft_ = 0;
    bool started_ = false;
};

} // namespace

void defineMapUGens() {
    defineUGen<MapChaos>("MapChaos");
    defineUGen<Dchaos>("Dchaos");
}

} // namespace orbita
