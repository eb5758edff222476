#include "dsp/flows/flow_history.hpp"
#include "ugens/events.hpp"

#include <optional>

namespace orbita {
namespace {

// Every coordinate of a flow, centred and scaled.
class ChaosFlow {
public:
    explicit ChaosFlow(Unit* unit)
        : unit_(unit), flow_(findFlow(wholeInput(unit, kFlow, 0, 1 << 16, -1))),
          reset_(unit, kReset) {
        if (flow_ == nullptr || kParameters + flow_->numParameters > int(unit->mNumInputs) ||
            unit->mNumOutputs > 3) {
            Print("ChaosFlow: this plugin does not know the SynthDef's flow. Update the plugin.\n");
            clearOutputs(unit, 1);
            return;
        }
        FlowParameters parameters = flow_->defaults;
        for (int i = 0; i < flow_->numParameters; ++i) {
            parameters[i] = sane(kParameters + i, static_cast<float>(parameters[i]));
            parameters_[i] = Parameter(static_cast<float>(parameters[i]));
        }
        resume(player_.emplace(*flow_, parameters, FlowState{sane(kX, 1), sane(kY, 1), sane(kZ, 0)},
                               SAMPLERATE));
        write(0);
    }

    void next(int count) {
        if (!player_)
            return clearOutputs(unit_, count);
        freq_.beginBlock(inputOf(unit_, kFreq), count);
        for (int i = 0; i < flow_->numParameters; ++i)
            parameters_[i].beginBlock(inputOf(unit_, kParameters + i), count);
        reset_.split(
            count, [this](int) { player_->restart(); },
            [this](Span span) {
                for (int done = 0; done < span.count; done += kTick)
                    render({span.offset + done, std::min(kTick, span.count - done)});
            });
    }

private:
    enum { kFreq, kReset, kFlow, kX, kY, kZ, kParameters };
    // The parameters are read once in this many samples.
    static constexpr int kTick = 8;

    float sane(int index, float fallback) const {
        const float value = unit_->mInBuf[index][0];
        return isSane(value) ? value : fallback;
    }

    // After a seek there is one more input: the buffer in which its past has been played.
    void resume(FlowPlayer& player) const {
        Unit* unit = unit_;
        if (const SndBuf* buffer = bufferOf(unit, kParameters + flow_->numParameters)) {
            LOCK_SNDBUF_SHARED(buffer)
            if (!loadFlowPlayer(buffer->data, buffer->samples, SAMPLERATE, player))
                Print("ChaosFlow: its past was not loaded, so it starts from its beginning.\n");
        }
    }

    void write(int sample) {
        for (uint32 i = 0; i < unit_->mNumOutputs; ++i)
            unit_->mOutBuf[i][sample] = player_->coordinate(static_cast<int>(i));
    }

    void render(Span span) {
        std::array<float, kTick> values{};
        FlowParameters parameters = flow_->defaults;
        for (int i = 0; i < flow_->numParameters; ++i) {
            parameters_[i].fill(span, values.data());
            parameters[i] = values[0];
        }
        player_->set(parameters);
        freq_.fill(span, values.data());
        for (int i = 0; i < span.count; ++i) {
            write(span.offset + i);
            player_->advance(values[i]);
        }
    }

    Unit* unit_;
    const Flow* flow_;
    Trigger reset_;
    Parameter freq_{1};
    std::array<Parameter, kMaxFlowParameters> parameters_;
    std::optional<FlowPlayer> player_;
};

} // namespace

void defineFlowUGens() {
    defineUGen<ChaosFlow>("ChaosFlow");
    // The servers run a /b_gen away from their audio threads.
    DefineBufGen("orbitaFlowHistory", [](World*, SndBuf* buffer, sc_msg_iter*) {
        playFlowHistory(buffer->data, buffer->samples);
    });
}

} // namespace orbita
