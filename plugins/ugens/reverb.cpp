#include "dsp/reverb/reverb.hpp"
#include "ugens/host.hpp"

#include <optional>

namespace orbita {
namespace {

// The reverberator of ChaosPan.
class ReverbUGen {
public:
    explicit ReverbUGen(Unit* unit)
        : unit_(unit), memory_(unit, Reverb::memorySize(SAMPLERATE), "OrbitaReverb") {
        if (memory_.data() != nullptr)
            reverb_.emplace(SAMPLERATE, memory_.data());
        OUT0(0) = reverb_ ? Reverb::firstSample(inputs()) : 0.F;
    }

    void next(int count) {
        if (reverb_)
            reverb_->process(inputs(), unit_->mOutBuf[0], count);
        else
            clearOutputs(unit_, count);
    }

private:
    enum { kIn, kMix, kRoom, kDamp };

    Reverb::Inputs inputs() const {
        return {inputOf(unit_, kIn), inputOf(unit_, kMix), inputOf(unit_, kRoom),
                inputOf(unit_, kDamp)};
    }

    Unit* unit_;
    RealTimeArray<float> memory_;
    std::optional<Reverb> reverb_;
};

} // namespace

void defineReverbUGens() { defineUGen<ReverbUGen>("OrbitaReverb"); }

} // namespace orbita
