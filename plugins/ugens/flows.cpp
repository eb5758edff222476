#include "dsp/flows/flow_history.hpp"
#include "ugens/events.hpp"
#include "ugens/program_inputs.hpp"

#include <numeric>
#include <optional>

namespace orbita {
namespace {

constexpr const char* kName = "ChaosFlow";
enum { kFreq, kReset, kFlow, kSystem };

// A player and the inputs that move it.
template <typename Player>
class FlowInputs {
public:
    using Parameters = typename Player::Parameters;

    // The parameters are the inputs from `first` on.
    FlowInputs(Unit* unit, int first, const typename Player::System& flow, const Parameters& values,
               const typename Player::State& start)
        : unit_(unit), first_(first), reset_(unit, kReset), values_(values),
          player_(flow, values, start, SAMPLERATE) {
        for (int i = 0; i < flow.numParameters; ++i)
            parameters_[i] = Parameter(static_cast<float>(values[i]));
    }

    const Player& player() const { return player_; }

    // After a seek there is one more input: the buffer in which its past has been played. A typed
    // flow needs its program for that.
    template <typename... Programs>
    void begin(const Programs&... program) {
        Unit* unit = unit_;
        if (const SndBuf* buffer = bufferOf(unit, first_ + player_.flow().numParameters)) {
            LOCK_SNDBUF_SHARED(buffer)
            if (!loadFlowPlayer(buffer->data, buffer->samples, SAMPLERATE, program..., player_))
                Print("ChaosFlow: its past was not loaded, so it starts from its beginning.\n");
        }
        write(0);
    }

    void next(int count) {
        freq_.beginBlock(inputOf(unit_, kFreq), count);
        for (int i = 0; i < player_.flow().numParameters; ++i)
            parameters_[i].beginBlock(inputOf(unit_, first_ + i), count);
        reset_.split(
            count, [this](int) { player_.restart(); },
            [this](Span span) {
                for (int done = 0; done < span.count; done += kTick)
                    render({span.offset + done, std::min(kTick, span.count - done)});
            });
    }

private:
    // The parameters are read once in this many samples.
    static constexpr int kTick = 8;

    void write(int sample) {
        for (uint32 i = 0; i < unit_->mNumOutputs; ++i)
            unit_->mOutBuf[i][sample] = player_.coordinate(static_cast<int>(i));
    }

    void render(Span span) {
        std::array<float, kTick> values{};
        for (int i = 0; i < player_.flow().numParameters; ++i) {
            parameters_[i].fill(span, values.data());
            values_[i] = values[0];
            // A sound that drives the flow aliases less as its mean.
            if (Player::kIsTyped && parameters_[i].isAudio())
                values_[i] = std::accumulate(values.begin(), values.end(), 0.0) / span.count;
        }
        player_.set(values_);
        freq_.fill(span, values.data());
        for (int i = 0; i < span.count; ++i) {
            write(span.offset + i);
            player_.advance(values[i]);
        }
    }

    Unit* unit_;
    int first_;
    Trigger reset_;
    Parameter freq_{1};
    std::array<Parameter, std::tuple_size_v<Parameters>> parameters_;
    Parameters values_;
    Player player_;
};

// Too large to lie in every unit.
struct TypedPart {
    TypedPart(Unit* unit, int first, const Program& program, const TypedParameters& parameters,
              const TypedState& start)
        : flow(playedFlow(program)), inputs(unit, first, flow, parameters, start) {}

    TypedFlow flow;
    FlowInputs<TypedFlowPlayer> inputs;
};
static_assert(std::is_trivially_destructible_v<TypedPart>);

// Every coordinate of a flow, centred and scaled.
class ChaosFlow {
public:
    explicit ChaosFlow(Unit* unit) : unit_(unit) {
        clearOutputs(unit, 1);
        isTypedSystem(unit, kFlow) ? makeTyped() : makeBuiltIn();
    }

    void next(int count) {
        if (builtIn_)
            builtIn_->next(count);
        else if (typed_ != nullptr)
            typed_->inputs.next(count);
        else
            clearOutputs(unit_, count);
    }

private:
    void makeBuiltIn() {
        constexpr int kParameters = kSystem + 3;
        const Flow* flow = findFlow(wholeInput(unit_, kFlow, 0, 1 << 16, -1));
        if (flow == nullptr || !fits(kParameters + flow->numParameters, 3)) {
            Print("ChaosFlow: this plugin does not know the SynthDef's flow. Update the plugin.\n");
            return;
        }
        FlowParameters parameters = flow->defaults;
        for (int i = 0; i < flow->numParameters; ++i)
            parameters[i] = sane(kParameters + i, static_cast<float>(parameters[i]));
        const FlowState start{sane(kSystem, 1), sane(kSystem + 1, 1), sane(kSystem + 2, 0)};
        builtIn_.emplace(unit_, kParameters, *flow, parameters, start).begin();
    }

    // The program is followed by the start and the parameters.
    void makeTyped() {
        Program program;
        if (!readProgram(unit_, kSystem, Program::kFlow, kName, program))
            return;
        const int first = kSystem + program.numFloats() + program.numCoordinates;
        if (!fits(first + program.numParameters, program.numCoordinates))
            return reportRefusal(kName, "they do not match the unit's inputs and outputs");
        TypedState start{};
        TypedParameters parameters{};
        for (int i = 0; i < program.numCoordinates; ++i)
            start[i] = sane(first - program.numCoordinates + i, 0);
        for (int i = 0; i < program.numParameters; ++i)
            parameters[i] = sane(first + i, 0);
        if (memory_.emplace(unit_, 1, kName).data() == nullptr)
            return;
        typed_ = new (memory_->data()) TypedPart(unit_, first, program, parameters, start);
        typed_->inputs.begin(program);
        if (typed_->inputs.player().isStuck())
            Print("ChaosFlow: the equations have no value at their start, so it stands still. "
                  "Change the start or the parameters.\n");
    }

    bool fits(int numInputs, int numOutputs) const {
        return numInputs <= static_cast<int>(unit_->mNumInputs) &&
               static_cast<int>(unit_->mNumOutputs) <= numOutputs;
    }

    float sane(int index, float fallback) const {
        const float value = unit_->mInBuf[index][0];
        return isSane(value) ? value : fallback;
    }

    Unit* unit_;
    std::optional<FlowInputs<FlowPlayer>> builtIn_;
    std::optional<RealTimeArray<TypedPart>> memory_;
    TypedPart* typed_ = nullptr;
};

} // namespace

void defineFlowUGens() {
    defineUGen<ChaosFlow>(kName);
    // The servers run a /b_gen away from their audio threads.
    DefineBufGen("orbitaFlowHistory", [](World*, SndBuf* buffer, sc_msg_iter*) {
        playFlowHistory(buffer->data, buffer->samples);
    });
}

} // namespace orbita
