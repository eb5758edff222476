#include "dsp/reverb/room_reverb.hpp"
#include "dsp/room/room_panner.hpp"
#include "dsp/room/sine_lfo.hpp"
#include "ugens/bus.hpp"
#include "ugens/hall_io.hpp"

namespace orbita {
namespace {

bool buildReverb(Built<RoomReverb>& reverb, Unit* unit, const char* ugenName, const Hall& hall,
                 int sizeInput) {
    return reverb.build(unit, ugenName, hall, SAMPLERATE,
                        boundedInput(unit, sizeInput, 2, 200, 20));
}

// The inputs that both panners begin with.
class Source {
public:
    enum { kIn = 1, kX, kY, kZ, kLevel, kSpread, kReverb, kLaw, kDoppler, kMaxDistance, kEnd };

    Source(Unit* unit, const char* ugenName) : unit_(unit) {
        const auto isAudio = [&](int index) { return INRATE(index) == calc_FullRate; };
        const RoomPanner::Settings settings{
            SAMPLERATE,
            static_cast<RoomLaw>(wholeInput(unit, kLaw, 0, 2, 0)),
            static_cast<Doppler>(wholeInput(unit, kDoppler, 0, 2, 0)),
            boundedInput(unit, kMaxDistance, 1, HallTable::kFarthest, 100),
            isAudio(kX) || isAudio(kY) || isAudio(kZ) || isAudio(kSpread),
            hasReverb()};
        if (buildHall(hall_, unit, ugenName))
            panner_.build(unit, ugenName, *hall_.get(), settings);
    }

    bool hasReverb() const { return sends(unit_, kReverb); }

    RoomPanner::Inputs inputs() const {
        return {inputOf(unit_, kIn),    inputOf(unit_, kX),     inputOf(unit_, kY),
                inputOf(unit_, kZ),     inputOf(unit_, kLevel), inputOf(unit_, kSpread),
                inputOf(unit_, kReverb)};
    }

    // Null if there is none.
    RoomPanner* panner() { return panner_.get(); }
    const Hall* hall() { return hall_.get(); }

private:
    Unit* unit_;
    Built<Hall> hall_;
    Built<RoomPanner> panner_;
};

// Has an output for each channel, and a reverberator of its own.
class RoomPan {
public:
    explicit RoomPan(Unit* unit)
        : unit_(unit), source_(unit, "RoomPan"), panner_(source_.panner()) {
        if (panner_ != nullptr && source_.hasReverb() &&
            !buildReverb(reverb_, unit, "RoomPan", *source_.hall(), kSize))
            panner_ = nullptr;
        clearOutputs(unit, 1);
        if (panner_ != nullptr)
            panner_->rehearse(source_.inputs(), outputSink(unit));
    }

    void next(int count) {
        clearOutputs(unit_, count);
        if (panner_ == nullptr)
            return;
        const auto sink = outputSink(unit_);
        RoomReverb* reverb = reverb_.get();
        if (reverb != nullptr)
            reverb->beginBlock(inputOf(unit_, kDecay), inputOf(unit_, kDamping), count);
        panner_->process(source_.inputs(), count, sink, [&](Span span, const Float4* frames) {
            if (reverb != nullptr)
                reverb->process(span, frames, sink);
        });
    }

private:
    enum { kSize = Source::kEnd, kDecay, kDamping };

    Unit* unit_;
    Source source_;
    RoomPanner* panner_;
    Built<RoomReverb> reverb_;
};

// A source of a scene. It mixes onto the hall's buses, and onto the four of the reverberator.
class RoomOut {
public:
    explicit RoomOut(Unit* unit) : unit_(unit), source_(unit, "ChaosScene") {}

    void next(int count) {
        RoomPanner* panner = source_.panner();
        if (panner == nullptr)
            return;
        const auto send = sendTo(send_.sink(unit_, kSendBus, count));
        panner->process(source_.inputs(), count, outlet_.sink(unit_, kBus, count), send);
    }

private:
    enum { kBus = Source::kEnd, kSendBus };

    Unit* unit_;
    Source source_;
    BusOutlet outlet_{"ChaosScene"};
    BusOutlet send_{"ChaosScene"};
};

// The reverberator of a scene, which mixes onto the hall's buses.
class RoomReturn {
public:
    explicit RoomReturn(Unit* unit) : unit_(unit) {
        if (buildHall(hall_, unit, "ChaosScene"))
            buildReverb(reverb_, unit, "ChaosScene", *hall_.get(), kSize);
    }

    void next(int count) {
        RoomReverb* reverb = reverb_.get();
        if (reverb == nullptr)
            return;
        const auto sink = outlet_.sink(unit_, kBus, count);
        reverb->beginBlock(inputOf(unit_, kDecay), inputOf(unit_, kDamping), count);
        for (int component = 0; component < 4; ++component)
            components_[component].beginBlock(inputOf(unit_, kComponents + component), count);
        forEachChunk(count, [&](Span span) {
            std::array<Float4, kChunk> frames{};
            for (int component = 0; component < 4; ++component) {
                Chunk samples;
                components_[component].fill(span, samples.data());
                for (int i = 0; i < span.count; ++i)
                    frames[i][component] = samples[i];
            }
            reverb->process(span, frames.data(), sink);
        });
    }

private:
    enum { kSize = 1, kDecay, kDamping, kBus, kComponents };

    Unit* unit_;
    Built<Hall> hall_;
    Built<RoomReverb> reverb_;
    std::array<Sound, 4> components_;
    BusOutlet outlet_{"ChaosScene"};
};

class SineLfoUGen {
public:
    explicit SineLfoUGen(Unit* unit) : unit_(unit), lfo_(SAMPLERATE) {
        SineLfo(lfo_).process(inputs(), OUT(0), 1);
    }

    void next(int count) { lfo_.process(inputs(), unit_->mOutBuf[0], count); }

private:
    SineLfo::Inputs inputs() const {
        return {inputOf(unit_, 0), inputOf(unit_, 1), inputOf(unit_, 2), inputOf(unit_, 3)};
    }

    Unit* unit_;
    SineLfo lfo_;
};

} // namespace

void defineRoomUGens() {
    defineUGen<RoomPan>("RoomPan");
    defineUGen<RoomOut>("OrbitaRoomOut");
    defineUGen<RoomReturn>("OrbitaRoomReturn");
    defineUGen<SineLfoUGen>("OrbitaSwing");
}

} // namespace orbita
