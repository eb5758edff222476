#include "dsp/oscillator/oscillator_player.hpp"
#include "ugens/events.hpp"

namespace orbita {
namespace {

// ChaosOsc, which takes a shape, and its subclasses, which take their system's own parameter.
class OscillatorUGen {
public:
    OscillatorUGen(Unit* unit, bool takesShape)
        : unit_(unit), reset_(unit, kReset),
          player_({&timbreOf(wholeInput(unit, kSystem, 0, kNumTimbres - 1, kLorenz)), takesShape,
                   SAMPLERATE, unit->mCalcRate == calc_FullRate},
                  inputs(), seed(0)) {
        OUT0(0) = player_.firstSample();
    }

    void next(int count) {
        player_.beginBlock(inputs(), count);
        reset_.split(
            count, [this](int sample) { player_.restart(seed(sample)); },
            [this](Span span) { player_.render(span, unit_->mOutBuf[0]); });
    }

private:
    enum { kSystem, kFreq, kParameter, kLock, kSeed, kReset };

    OscillatorPlayer::Inputs inputs() const {
        return {inputOf(unit_, kFreq), inputOf(unit_, kParameter), inputOf(unit_, kLock)};
    }

    double seed(int sample) const {
        const float value = pull(unit_, kSeed, sample);
        return isSane(value) ? value : 0;
    }

    Unit* unit_;
    Trigger reset_;
    OscillatorPlayer player_;
};

template <bool TakesShape>
struct Variant : OscillatorUGen {
    explicit Variant(Unit* unit) : OscillatorUGen(unit, TakesShape) {}
};

} // namespace

void defineOscillatorUGens() {
    defineUGen<Variant<true>>("ChaosOsc");
    for (const char* name :
         {"VanDerPolOsc", "ChuaOsc", "LorenzOsc", "RosslerOsc", "LotkaVolterraOsc"})
        defineUGen<Variant<false>>(name);
}

} // namespace orbita
