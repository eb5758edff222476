#include "dsp/field/bed.hpp"
#include "dsp/field/room_decoder.hpp"
#include "ugens/bus.hpp"
#include "ugens/hall_io.hpp"

namespace orbita {
namespace {

constexpr float kSilence = 0;

// An input that a SynthDef lacks is silent.
Input soundAt(const Unit* unit, int index) {
    return index < static_cast<int>(unit->mNumInputs) ? inputOf(unit, index)
                                                      : Input{&kSilence, false};
}

// After the channels of the field may come a trim for each speaker.
class RoomDecode {
public:
    explicit RoomDecode(Unit* unit) : unit_(unit) {
        const int order = wholeInput(unit, kOrder, 1, HallTable::kHighestOrder, 1);
        if (!buildHall(hall_, unit, "RoomDecode") ||
            !decoder_.build(unit, "RoomDecode", *hall_.get(), order, SAMPLERATE)) {
            clearOutputs(unit, 1);
            return;
        }
        const int firstTrim = kField + numHarmonics(order);
        for (int i = 0; i < hall_.get()->speakers.size(); ++i) {
            const double trim = boundedInput(unit, firstTrim + i, -kSaneLimit, kSaneLimit, 1);
            decoder_.get()->setTrim(i, static_cast<float>(trim));
        }
        decoder_.get()->rehearse(inputs(), outputs(), static_cast<int>(unit->mNumOutputs));
    }

    void next(int count) {
        if (RoomDecoder* decoder = decoder_.get())
            decoder->process(inputs(), outputs(), static_cast<int>(unit_->mNumOutputs), count);
        else
            clearOutputs(unit_, count);
    }

private:
    enum { kOrder = 1, kField };

    struct Inputs {
        const Unit* unit;
        Input operator()(int channel) const { return soundAt(unit, kField + channel); }
    };

    struct Outputs {
        const Unit* unit;
        float* operator()(int channel) const { return OUT(channel); }
    };

    Inputs inputs() const { return {unit_}; }
    Outputs outputs() const { return {unit_}; }

    Unit* unit_;
    Built<Hall> hall_;
    Built<RoomDecoder> decoder_;
};

// A bed of a scene. It mixes onto the hall's buses, and onto the four of the reverberator. Its
// channels are its last inputs or, if it has none of those, the buses from kSoundBus on.
class BedOut {
public:
    explicit BedOut(Unit* unit) : unit_(unit) {
        if (!buildHall(hall_, unit, "ChaosBed") || !buildHall(origin_, unit, "ChaosBed", kOrigin))
            return;
        if (origin_.get()->order > 0)
            build(field_);
        else
            build(speakers_);
    }

    void next(int count) {
        run(field_, count);
        run(speakers_, count);
    }

private:
    enum { kOrigin = 1, kAzimuth, kLevel, kReverb, kBus, kSendBus, kSoundBus, kChannels };

    template <typename Kind>
    void build(Built<Bed<Kind>>& bed) {
        const typename Bed<Kind>::Settings settings{
            unit_->mInput[kAzimuth]->mCalcRate == calc_FullRate, sends(unit_, kReverb)};
        bed.build(unit_, "ChaosBed", *hall_.get(), *origin_.get(), settings);
    }

    template <typename Kind>
    void run(Built<Bed<Kind>>& bed, int count) {
        if (bed.get() == nullptr)
            return;
        bed.get()->process(
            {inputOf(unit_, kAzimuth), inputOf(unit_, kLevel), inputOf(unit_, kReverb)},
            [&](int channel) { return soundOf(channel, count); }, count,
            outlet_.sink(unit_, kBus, count), sendTo(send_.sink(unit_, kSendBus, count)));
    }

    // The buses need no lock, as only earlier synths of the voice's own group write to them.
    Input soundOf(int channel, int count) const {
        if (unit_->mNumInputs > kChannels)
            return soundAt(unit_, kChannels + channel);
        const World* world = unit_->mWorld;
        const auto numBuses = static_cast<int>(world->mNumAudioBusChannels);
        const int bus = wholeInput(unit_, kSoundBus, 0, numBuses, numBuses) + channel;
        if (bus >= numBuses || count != world->mBufLength ||
            world->mAudioBusTouched[bus] != world->mBufCounter)
            return {&kSilence, false};
        return {world->mAudioBus + static_cast<std::ptrdiff_t>(bus) * count, true};
    }

    Unit* unit_;
    Built<Hall> hall_;
    Built<Hall> origin_;
    Built<Bed<FieldBed>> field_;
    Built<Bed<SpeakerBed>> speakers_;
    BusOutlet outlet_{"ChaosBed"};
    BusOutlet send_{"ChaosBed"};
};

} // namespace

void defineDecodeUGens() {
    // Its outputs take over the wires of its inputs, of which a server has only 64 by default.
    defineUGen<RoomDecode>("RoomDecode", 0);
    defineUGen<BedOut>("OrbitaBedOut");
}

} // namespace orbita
