#include "ugens/built.hpp"
#include "ugens/bus_inlet.hpp"
#include "ugens/heads.hpp"

namespace orbita {
namespace {

// Both UGens begin with these inputs. The bytes of the head's path follow those of the field.
enum { kYaw, kPitch, kRoll, kOrder, kField };

// The field of RoomBinaural: an input for each channel.
class WiredField {
public:
    static constexpr const char* kUGenName = "RoomBinaural";
    // A note keeps its attack when its head is already there.
    static constexpr bool kAlwaysFadesIn = false;

    static int numInputs(int order) { return numHarmonics(order); }

    void beginBlock(const Unit* unit, int order, int blockSize) {
        for (int channel = 0; channel < numHarmonics(order); ++channel)
            sounds_[channel].beginBlock(inputOf(unit, kField + channel), blockSize);
    }

    void fill(int channel, Span span, float* samples) { sounds_[channel].fill(span, samples); }

    void rewind() { sounds_.fill({}); }

private:
    std::array<Sound, numHarmonics(kHighestBinauralOrder)> sounds_;
};

// The field of OrbitaBinaural: the audio buses from one that an input names.
class BusField {
public:
    static constexpr const char* kUGenName = "OrbitaBinaural";
    static constexpr bool kAlwaysFadesIn = true;

    static int numInputs(int) { return 1; }

    void beginBlock(const Unit* unit, int, int) { inlet_.beginBlock(unit, kField); }

    void fill(int channel, Span span, float* samples) { inlet_.read(channel, span, samples); }

    void rewind() {}

private:
    BusInlet inlet_{kUGenName};
};

// Gives the left ear, the right ear and, if there is a third output, how far they have faded in.
template <typename Field>
class BinauralUGen {
public:
    explicit BinauralUGen(Unit* unit)
        : unit_(unit), order_(wholeInput(unit, kOrder, 1, kHighestBinauralOrder, 0)),
          fadeStep_(static_cast<float>(SAMPLEDUR / kFadeSeconds)) {
        clearOutputs(unit, 1);
        if (!hasItsInputs()) {
            Print("ERROR: %s: its inputs are not those of this version of Orbita.\n",
                  Field::kUGenName);
            return;
        }
        if (!decoder_.build(unit, Field::kUGenName, order_, SAMPLERATE))
            return;
        ask();
        const bool isLive = unit->mWorld->mRealTime;
        if (!isLive)
            waitForFilters();
        if (!isLive || (!Field::kAlwaysFadesIn && lease_->result() != nullptr))
            fade_ = 1;
        const float fade = fade_;
        next(1);
        fade_ = fade;
        decoder_.get()->rewind();
        field_.rewind();
    }

    void next(int count) {
        const BinauralDecoder::Filters* filters = lease_ ? poll() : nullptr;
        if (filters == nullptr) {
            clearOutputs(unit_, count);
            return;
        }
        field_.beginBlock(unit_, order_, count);
        decoder_.get()->process(
            *filters, {inputOf(unit_, kYaw), inputOf(unit_, kPitch), inputOf(unit_, kRoll)}, count,
            [this](int channel, Span span, float* samples) { field_.fill(channel, span, samples); },
            unit_->mOutBuf[0], unit_->mOutBuf[1]);
        applyFade(count);
    }

private:
    static constexpr double kFadeSeconds = 0.05;

    int firstOfPath() const { return kField + Field::numInputs(order_); }
    int pathLength() const { return static_cast<int>(unit_->mNumInputs) - firstOfPath(); }

    bool hasItsInputs() const {
        return order_ > 0 && unit_->mCalcRate == calc_FullRate && unit_->mNumOutputs >= 2 &&
               pathLength() >= 0 && pathLength() <= static_cast<int>(FilterStore::kLongestPath);
    }

    void ask() {
        std::array<char, FilterStore::kLongestPath> path;
        for (int i = 0; i < pathLength(); ++i)
            path[i] = static_cast<char>(wholeInput(unit_, firstOfPath() + i, 1, 255, '?'));
        const std::string_view text(path.data(), pathLength());
        lease_.emplace(headStore(), FilterStore::Request{text, order_, unit_->mRate->mSampleRate});
    }

    // Only a render can do the work itself.
    void waitForFilters() {
        headStore().serve();
        if (lease_->isOutdated() || lease_->isRefused()) {
            ask();
            headStore().serve();
        }
    }

    // Null while there is nothing to play with. A failure ends the lease.
    const BinauralDecoder::Filters* poll() {
        if (lease_->isOutdated() && fade_ == 0)
            ask();
        if (lease_->isRefused()) {
            Print("ERROR: RoomBinaural: more than %d heads and orders are in use at once.\n",
                  FilterStore::kNumEntries - FilterStore::kMostIdle);
            lease_.reset();
            return nullptr;
        }
        const FilterStore::Result* result = lease_->result();
        if (result == nullptr)
            return nullptr;
        const BinauralDecoder::Filters* filters = result->filters.get();
        if (!result->message.empty() && lease_->isFirstToTell()) {
            Print("%s: RoomBinaural: %s\n", filters != nullptr ? "WARNING" : "ERROR",
                  result->message.c_str());
        }
        if (filters == nullptr)
            lease_.reset();
        return filters;
    }

    // The filters of a file that has changed fade out, before the new ones are asked for.
    void applyFade(int count) {
        const float step = lease_->isOutdated() ? -fadeStep_ : fadeStep_;
        float* ready = unit_->mNumOutputs > 2 ? unit_->mOutBuf[2] : nullptr;
        if (fade_ == 1 && step > 0) {
            if (ready != nullptr)
                std::fill_n(ready, count, 1.F);
            return;
        }
        for (int i = 0; i < count; ++i) {
            const float gain = std::min(fade_ * fade_ * (3 - 2 * fade_), 1.F);
            unit_->mOutBuf[0][i] *= gain;
            unit_->mOutBuf[1][i] *= gain;
            if (ready != nullptr)
                ready[i] = gain;
            fade_ = std::clamp(fade_ + step, 0.F, 1.F);
        }
    }

    Unit* unit_;
    int order_;
    float fadeStep_;
    float fade_ = 0;
    Field field_;
    Built<BinauralDecoder> decoder_;
    std::optional<FilterStore::Lease> lease_;
};

} // namespace

void defineBinauralUGens() {
    startServingHeads();
    defineUGen<BinauralUGen<WiredField>>(WiredField::kUGenName);
    defineUGen<BinauralUGen<BusField>>(BusField::kUGenName);
}

} // namespace orbita
