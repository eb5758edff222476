#include "dsp/oscillator/any_flow/flow_oscillator.hpp"

#include "ugens/events.hpp"
#include "ugens/program_inputs.hpp"
#include "ugens/service.hpp"

namespace orbita {
namespace {

// The first note of a flow waits for this, and then for its tuning.
constexpr std::chrono::milliseconds kPause{5};

// It is never freed, as its thread may be at work when the process ends.
TuningStore* store = nullptr;

// ChaosOsc on any flow. The program is followed by the start and the parameters.
class FlowOscUGen {
public:
    explicit FlowOscUGen(Unit* unit) : unit_(unit) {
        clearOutputs(unit, 1);
        Program program;
        if (!readProgram(unit, kProgram, Program::kFlow, "ChaosOsc", program))
            return;
        const int firstOfStart = kProgram + program.numFloats();
        firstParameter_ = firstOfStart + program.numCoordinates;
        numParameters_ = program.numParameters;
        if (firstParameter_ + numParameters_ > static_cast<int>(unit->mNumInputs) ||
            unit->mNumOutputs != 1) {
            reportRefusal("ChaosOsc", "its inputs and outputs do not match them");
            return;
        }
        std::size_t size = sizeof(FlowOscillator) + alignof(FlowOscillator);
        void* memory = memory_.emplace(unit, static_cast<int>(size), "ChaosOsc").data();
        if (memory == nullptr)
            return;
        oscillator_ =
            new (std::align(alignof(FlowOscillator), sizeof(FlowOscillator), memory, size))
                FlowOscillator(program, setupFrom(firstOfStart));
        reset_.emplace(unit, kReset);
        OUT0(0) = oscillator_->begin(inputs(), seedAt(0));
    }

    ~FlowOscUGen() {
        if (oscillator_ != nullptr)
            oscillator_->~FlowOscillator();
    }

    FlowOscUGen(const FlowOscUGen&) = delete;
    FlowOscUGen& operator=(const FlowOscUGen&) = delete;

    void next(int count) {
        if (oscillator_ == nullptr || !reset_)
            return clearOutputs(unit_, count);
        oscillator_->beginBlock(inputs(), count);
        reset_->split(
            count, [this](int sample) { oscillator_->restart(seedAt(sample)); },
            [this](Span span) { oscillator_->render(span, unit_->mOutBuf[0]); });
    }

private:
    enum { kFreq, kShape, kLock, kSeed, kReset, kSwept, kLowest, kHighest, kPasses, kProgram };

    float sane(int index) const {
        return static_cast<float>(boundedInput(unit_, index, -kSaneLimit, kSaneLimit, 0));
    }

    FlowOscillator::Setup setupFrom(int firstOfStart) const {
        FlowOscillator::Setup setup{
            store,
            !unit_->mWorld->mRealTime,
            [](const char* complaint) { Print("WARNING: ChaosOsc: %s\n", complaint); },
            {unit_->mRate->mSampleRate, unit_->mCalcRate == calc_FullRate},
            {},
            {wholeInput(unit_, kSwept, 0, numParameters_ - 1, -1), sane(kLowest), sane(kHighest),
             sane(kPasses) > 0}};
        for (int i = firstOfStart; i < firstParameter_; ++i)
            setup.start[i - firstOfStart] = sane(i);
        return setup;
    }

    FlowInputs inputs() const {
        FlowInputs all{inputOf(unit_, kFreq), inputOf(unit_, kShape), inputOf(unit_, kLock), {}};
        for (int i = 0; i < numParameters_; ++i)
            all.parameters[i] = inputOf(unit_, firstParameter_ + i);
        return all;
    }

    double seedAt(int sample) const {
        const float value = pull(unit_, kSeed, sample);
        return isSane(value) ? value : 0;
    }

    Unit* unit_;
    int firstParameter_ = 0;
    int numParameters_ = 0;
    std::optional<Trigger> reset_;
    std::optional<RealTimeArray<std::byte>> memory_;
    FlowOscillator* oscillator_ = nullptr;
};

} // namespace

void defineFlowOscillatorUGens() {
    if (store == nullptr) {
        store = new TuningStore;
        serveForever(*store, kPause);
    }
    defineUGen<FlowOscUGen>("OrbitaFlowOsc");
}

} // namespace orbita
