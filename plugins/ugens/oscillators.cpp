#include "dsp/oscillator/bank.hpp"
#include "dsp/oscillator/oscillator_player.hpp"
#include "ugens/events.hpp"

namespace orbita {
namespace {

// Input 0 has the flow's number.
OscillatorSetup setupOf(const Unit* unit, bool takesShape) {
    return {&modelOf(wholeInput(unit, 0, 0, kNumModels - 1, kLorenz)), takesShape, SAMPLERATE,
            unit->mCalcRate == calc_FullRate};
}

// The frequency is followed by the parameter, the lock and the seed.
OscillatorInputs inputsFrom(const Unit* unit, int freq) {
    return {inputOf(unit, freq), inputOf(unit, freq + 1), inputOf(unit, freq + 2)};
}

double seedAt(Unit* unit, int freq, int sample) {
    const float value = pull(unit, freq + 3, sample);
    return isSane(value) ? value : 0;
}

// ChaosOsc, which takes a shape, and its subclasses, which take their system's own parameter.
class OscillatorUGen {
public:
    OscillatorUGen(Unit* unit, bool takesShape)
        : unit_(unit), reset_(unit, kReset),
          player_(setupOf(unit, takesShape), inputsFrom(unit, kFreq), seedAt(unit, kFreq, 0)) {
        OUT0(0) = player_.firstSample();
    }

    void next(int count) {
        player_.beginBlock(inputsFrom(unit_, kFreq), count);
        reset_.split(
            count, [this](int sample) { player_.restart(seedAt(unit_, kFreq, sample)); },
            [this](Span span) { player_.render(span, unit_->mOutBuf[0]); });
    }

private:
    enum { kFreq = 1, kReset = 5 };

    Unit* unit_;
    Trigger reset_;
    OscillatorPlayer player_;
};

template <bool TakesShape>
struct Variant : OscillatorUGen {
    explicit Variant(Unit* unit) : OscillatorUGen(unit, TakesShape) {}
};

// Has four inputs and an output for each voice.
template <int N>
class ChaosBank {
public:
    explicit ChaosBank(Unit* unit)
        : unit_(unit),
          numVoices_(static_cast<int>(std::min(unit->mNumOutputs, (unit->mNumInputs - 1) / 4))),
          memory_(unit, static_cast<int>(Bank<N>::bytesFor(numVoices_)), "ChaosBank") {
        clearOutputs(unit, 1);
        if (memory_.data() != nullptr)
            bank_.emplace(memory_.data(), setupOf(unit, true), numVoices_, *this);
    }

    void next(int count) {
        if (!bank_ || numVoices_ < static_cast<int>(unit_->mNumOutputs))
            clearOutputs(unit_, count);
        if (bank_)
            bank_->process(count, *this);
    }

    OscillatorInputs inputs(int voice) const { return inputsFrom(unit_, 1 + 4 * voice); }
    double seed(int voice) const { return seedAt(unit_, 1 + 4 * voice, 0); }
    float* output(int voice) const { return unit_->mOutBuf[voice]; }

private:
    Unit* unit_;
    int numVoices_;
    RealTimeArray<std::byte> memory_;
    std::optional<Bank<N>> bank_;
};

} // namespace

void defineOscillatorUGens() {
    defineUGen<Variant<true>>("ChaosOsc");
    for (const char* name :
         {"VanDerPolOsc", "ChuaOsc", "LorenzOsc", "RosslerOsc", "LotkaVolterraOsc"})
        defineUGen<Variant<false>>(name);
    if (hasWideVectors())
        defineUGen<ChaosBank<kMaxSimdWidth>>("ChaosBank");
    else
        defineUGen<ChaosBank<4>>("ChaosBank");
}

} // namespace orbita
