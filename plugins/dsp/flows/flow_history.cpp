#include "dsp/flows/flow_history.hpp"

#include "dsp/parameter.hpp"

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace orbita {
namespace {

constexpr float kVersion = 1;
enum { kNumRows = 1, kFlow, kX, kY, kZ, kSampleRate, kHeader = kSampleRate + 3 };
enum { kRestarts = 3, kFreq, kParameters, kStride = kParameters + kMaxFlowParameters };
// A day at 48 kHz, and at 100 cycles a second. They bound the work.
constexpr double kMostSamples = 5e9;
constexpr double kMostCycles = 1e7;

static_assert(std::is_trivially_copyable_v<FlowPlayer>);
using Bytes = std::array<unsigned char, sizeof(FlowPlayer)>;

struct State {
    std::uint64_t seal;
    Bytes player;
};
static_assert(sizeof(State) <= kFlowStateFloats * sizeof(float));

// FNV-1a. It starts from the flow's address, so no other flow's or program's state passes.
std::uint64_t sealOf(const Bytes& bytes, const Flow& flow) {
    std::uint64_t hash = 0xcbf29ce484222325U ^ reinterpret_cast<std::uintptr_t>(&flow);
    for (const unsigned char byte : bytes)
        hash = (hash ^ byte) * 0x100000001b3U;
    return hash;
}

double sumOfThree(const float* parts) {
    return parts[0] + (static_cast<double>(parts[1]) + parts[2]);
}

const float* rowOf(const float* data, int index) {
    return data + kHeader + static_cast<std::ptrdiff_t>(index) * kStride;
}

FlowParameters parametersOf(const float* row, const Flow& flow) {
    FlowParameters parameters = flow.defaults;
    std::copy_n(row + kParameters, flow.numParameters, parameters.begin());
    return parameters;
}

// The number of rows, or 0 if it is no history.
int checkedRows(const float* data, int size) {
    if (data == nullptr || size < kFlowStateFloats || data[0] != kVersion ||
        !std::all_of(data, data + kHeader, isSane))
        return 0;
    const auto numRows = static_cast<int>(data[kNumRows]);
    const double sampleRate = sumOfThree(data + kSampleRate);
    if (numRows < 1 || numRows > (size - kHeader) / kStride || sampleRate < 1 || sampleRate > 1e7)
        return 0;
    double samples = 0;
    double cycles = 0;
    for (int i = 0; i < numRows; ++i) {
        const float* row = rowOf(data, i);
        const double count = sumOfThree(row);
        if (!(count >= 0) || !std::all_of(row + kRestarts, row + kStride, isSane))
            return 0;
        samples += count;
        cycles += count * std::abs(row[kFreq]) / sampleRate;
    }
    return samples <= kMostSamples && cycles <= kMostCycles ? numRows : 0;
}

} // namespace

bool playFlowHistory(float* data, int size) {
    const int numRows = checkedRows(data, size);
    const Flow* flow = numRows > 0 ? findFlow(static_cast<int>(data[kFlow])) : nullptr;
    if (flow == nullptr)
        return false;

    FlowPlayer player(*flow, parametersOf(rowOf(data, 0), *flow), {data[kX], data[kY], data[kZ]},
                      sumOfThree(data + kSampleRate));
    for (int i = 0; i < numRows; ++i) {
        const float* row = rowOf(data, i);
        if (row[kRestarts] > 0)
            player.restart();
        player.set(parametersOf(row, *flow));
        player.skip(row[kFreq], static_cast<std::int64_t>(sumOfThree(row)));
    }

    State state{};
    std::memcpy(state.player.data(), &player, sizeof(player));
    state.seal = sealOf(state.player, *flow);
    std::memcpy(data, &state, sizeof(state));
    return true;
}

bool loadFlowPlayer(const float* data, int size, double sampleRate, FlowPlayer& player) {
    if (data == nullptr || size < kFlowStateFloats)
        return false;
    const Flow& flow = player.flow();
    State state{};
    std::memcpy(&state, data, sizeof(state));
    if (state.seal != sealOf(state.player, flow))
        return false;
    std::memcpy(static_cast<void*>(&player), state.player.data(), sizeof(player));
    player.attach(flow, sampleRate);
    return true;
}

} // namespace orbita
