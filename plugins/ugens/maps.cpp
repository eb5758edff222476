#include "dsp/envelope/duration.hpp"
#include "dsp/envelope/envelope.hpp"
#include "ugens/system_inputs.hpp"
#include "ugens/typed_system_inputs.hpp"

#include <limits>
#include <variant>

namespace orbita {
namespace {

// A count that may be endless. An insane one is taken for endless.
double readLength(Unit* unit, int index, int sample) {
    const float length = pull(unit, index, sample);
    return isSane(length) ? std::floor(length) : std::numeric_limits<double>::infinity();
}

// An envelope whose break points are an orbit.
template <typename System>
class MapChaos {
public:
    enum { kDur, kLo = 3, kHi, kShape, kCurvature, kReset, kLength, kDoneAction, kSystem };

    explicit MapChaos(Unit* unit)
        : unit_(unit), system_(unit, kSystem, "MapChaos"), envelope_(SAMPLERATE),
          reset_(unit, kReset) {
        if (system_.end() + 1 + system_.numResumeInputs() + kNumPlaceInputs <=
            static_cast<int>(unit->mNumInputs))
            resume(system_.resume(system_.end() + 1));
        else
            start(0);
        // The initial output is rendered from copies, and so without moving on.
        Envelope envelope = envelope_;
        Parameter lo = lo_;
        Parameter hi = hi_;
        lo.beginBlock(inputOf(unit, kLo), 1);
        hi.beginBlock(inputOf(unit, kHi), 1);
        envelope.render({0, 1}, OUT(0), lo, hi, [](int) { return std::optional<Segment>(); });
        if (system_.isSilent())
            clearOutputs(unit, 1);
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
        // A silent one keeps its time, so that it still frees its synth.
        if (system_.isSilent())
            clearOutputs(unit_, count);
        reportEnd(unit_, envelope_.hasEnded(), kDoneAction);
    }

private:
    // After a seek, these follow the pace and the state of the orbit.
    enum { kSegmentsLeft, kDursToPass, kFrom, kSeconds, kElapsed = 6, kNumPlaceInputs = 9 };
    static constexpr int kMostDursToPass = 1 << 16;

    void resume(int place) {
        segmentsLeft_ = readLength(unit_, place + kSegmentsLeft, 0);
        for (int i = wholeInput(unit_, place + kDursToPass, 0, kMostDursToPass, 0); i > 0; --i)
            pull(unit_, kDur, 0);
        seconds_ = std::max(doubleInput(unit_, place + kSeconds), 0.0);
        readCurvature(0);
        const Segment segment = segmentFrom(boundedInput(unit_, place + kFrom, 0, 1, 0));
        envelope_.start(0, 0, [&](int) { return std::optional(segment); });
        envelope_.moveOn(doubleInput(unit_, place + kElapsed));
    }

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
        const double from = system_.normalised();
        readCurvature(sample);
        system_.step(sample);
        return segmentFrom(from);
    }

    void readCurvature(int sample) {
        const float curvature = pull(unit_, kCurvature, sample);
        if (isSane(curvature))
            curvature_ = curvature;
    }

    Segment segmentFrom(double from) {
        Unit* unit = unit_;
        return {{from, system_.normalised(), toShape(IN0(kShape)), curvature_}, seconds_};
    }

    Unit* unit_;
    System system_;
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
template <typename System>
class Dchaos {
public:
    enum { kScaled, kLo, kHi, kLength, kSystem };

    explicit Dchaos(Unit* unit) : unit_(unit), system_(unit, kSystem, "Dchaos") {
        // A demand-rate bound would lose a value if it were read here.
        if (!ISDEMANDINPUT(kLo) && !ISDEMANDINPUT(kHi))
            readBounds(0);
        // After a seek, the state of the orbit is followed by the number of values that are left.
        started_ = system_.end() + system_.numResumeInputs() < static_cast<int>(unit->mNumInputs);
        if (started_)
            valuesLeft_ = readLength(unit, system_.resume(system_.end()), 0);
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
        const bool isScaled = IN0(kScaled) > 0 && !system_.isSilent();
        OUT0(0) = static_cast<float>(isScaled ? scaleLevel(system_.normalised(), lo_, hi_)
                                              : system_.value());
    }

    Unit* unit_;
    System system_;
    float lo_ = 0;
    float hi_ = 1;
    double valuesLeft_ = 0;
    bool started_ = false;
};

// Makes the kind of body that a unit's map calls for, so that a built-in map's steps pay nothing
// for the typed ones.
template <template <typename> typename Body>
class ForEitherMap {
public:
    explicit ForEitherMap(Unit* unit) : body_(bodyFor(unit)) {}

    void next(int count) {
        if (auto* builtIn = std::get_if<BuiltIn>(&body_))
            builtIn->next(count);
        else if (auto* typed = std::get_if<Typed>(&body_))
            typed->next(count);
    }

private:
    using BuiltIn = Body<SystemInputs>;
    using Typed = Body<TypedSystemInputs>;
    using Either = std::variant<BuiltIn, Typed>;

    static Either bodyFor(Unit* unit) {
        if (isTypedSystem(unit, Typed::kSystem))
            return Either(std::in_place_type<Typed>, unit);
        return Either(std::in_place_type<BuiltIn>, unit);
    }

    Either body_;
};

} // namespace

void defineMapUGens() {
    defineUGen<ForEitherMap<MapChaos>>("MapChaos");
    defineUGen<ForEitherMap<Dchaos>>("Dchaos");
}

} // namespace orbita
