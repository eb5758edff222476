#include "dsp/oscillator/bank.hpp"
#include "dsp/oscillator/lfo.hpp"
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

// Has the inputs of ChaosOsc.
class ChaosLfo {
public:
    explicit ChaosLfo(Unit* unit)
        : unit_(unit), reset_(unit, kReset),
          lfo_(*setupOf(unit, true).model, SAMPLERATE, firstSetting(), seedAt(unit, kFreq, 0)) {
        OUT0(0) = lfo_.value();
    }

    void next(int count) {
        const OscillatorInputs inputs = inputsFrom(unit_, kFreq);
        freq_.beginBlock(inputs.freq, count);
        shape_.beginBlock(inputs.parameter, count);
        lock_.beginBlock(inputs.lock, count);
        reset_.split(
            count, [this](int sample) { nextSeed_ = seedAt(unit_, kFreq, sample); },
            [this](Span span) {
                forEachChunk(span.count, [&](Span part) {
                    render({span.offset + part.offset, part.count});
                });
            });
    }

private:
    enum { kFreq = 1, kReset = 5 };

    Lfo::Setting firstSetting() const {
        const auto first = [](Parameter parameter, Input input) {
            parameter.beginBlock(input, 1);
            return parameter.end();
        };
        const OscillatorInputs inputs = inputsFrom(unit_, kFreq);
        return {first(shape_, inputs.parameter), first(lock_, inputs.lock)};
    }

    void render(Span span) {
        Chunk freqs;
        Chunk shapes;
        Chunk locks;
        freq_.fill(span, freqs.data());
        shape_.fill(span, shapes.data());
        lock_.fill(span, locks.data());
        for (int i = 0; i < span.count; ++i) {
            if (nextSeed_)
                lfo_.restart({shapes[i], locks[i]}, *nextSeed_);
            nextSeed_.reset();
            unit_->mOutBuf[0][span.offset + i] = lfo_.value();
            lfo_.advance(freqs[i], {shapes[i], locks[i]});
        }
    }

    Unit* unit_;
    Trigger reset_;
    Parameter freq_{1};
    Parameter shape_{0.5F, 0, 1};
    Parameter lock_{1, 0, 1};
    Lfo lfo_;
    std::optional<double> nextSeed_;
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
    defineUGen<ChaosLfo>("ChaosLFO");
    if (hasWideVectors())
        defineUGen<ChaosBank<kMaxSimdWidth>>("ChaosBank");
    else
        defineUGen<ChaosBank<4>>("ChaosBank");
}

} // namespace orbita
