#include "dsp/flows/flow_history.hpp"

#include "dsp/parameter.hpp"

#include <cstdint>
#include <cstring>
#include <numeric>
#include <type_traits>

namespace orbita {
namespace {

constexpr float kVersion = 1;
enum { kNumRows = 1, kFlow, kSystem };
enum { kRestarts = 3, kFreq, kParameters };
// A day at 48 kHz, and at 100 cycles a second. They bound the work.
constexpr double kMostSamples = 5e9;
constexpr double kMostCycles = 1e7;
// A typed flow may take any number of steps in a cycle. This is their number times their cost.
constexpr double kMostCost = 1.5e9;
constexpr std::int64_t kSamplesAtOnce = 1 << 16;

template <typename Player>
struct State {
    static_assert(std::is_trivially_copyable_v<Player>);
    static constexpr int kFloats = Player::kIsTyped ? kTypedFlowStateFloats : kFlowStateFloats;

    std::uint64_t seal;
    std::array<unsigned char, sizeof(Player)> player;
};

// FNV-1a.
std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
    return (hash ^ value) * 0x100000001b3U;
}

// A seal starts from an address, so no other flow's or server's state passes.
std::uint64_t keyOf(const Flow& flow) {
    return 0xcbf29ce484222325U ^ reinterpret_cast<std::uintptr_t>(&flow);
}

std::uint64_t keyOf(const Program& program) {
    std::uint64_t hash = keyOf(*findFlow(0));
    for (const int count : {program.numCoordinates, program.numParameters, program.numConstants,
                            program.numOperations})
        hash = mix(hash, count);
    for (const double constant : program.constants)
        hash =
            mix(mix(hash, bitsAs<std::uint64_t>(constant) >> 32), bitsAs<std::uint64_t>(constant));
    for (const auto [code, a, b] : program.operations)
        hash = mix(mix(mix(hash, static_cast<int>(code)), a), b);
    return std::accumulate(program.results.begin(), program.results.end(), hash, mix);
}

template <typename Player>
std::uint64_t sealOf(const State<Player>& state, std::uint64_t key) {
    return std::accumulate(state.player.begin(), state.player.end(), key, mix);
}

double sumOfThree(const float* parts) {
    return parts[0] + (static_cast<double>(parts[1]) + parts[2]);
}

// What follows the system in a history.
struct Layout {
    int start;
    int numCoordinates;
    int numParameters;
    int stride;

    int sampleRate() const { return start + numCoordinates; }
    int header() const { return sampleRate() + 3; }

    const float* rowOf(const float* data, int index) const {
        return data + header() + static_cast<std::ptrdiff_t>(index) * stride;
    }
};

// The number of rows, or 0 if it is no history.
int checkedRows(const float* data, int size, const Layout& layout) {
    if (!isSane(data[kNumRows]) ||
        !std::all_of(data + layout.start, data + layout.header(), isSane))
        return 0;
    const auto numRows = static_cast<int>(data[kNumRows]);
    const double sampleRate = sumOfThree(data + layout.sampleRate());
    if (numRows < 1 || numRows > (size - layout.header()) / layout.stride || sampleRate < 1 ||
        sampleRate > 1e7)
        return 0;
    double samples = 0;
    double cycles = 0;
    for (int i = 0; i < numRows; ++i) {
        const float* row = layout.rowOf(data, i);
        const double count = sumOfThree(row);
        if (!(count >= 0) || !std::all_of(row + kRestarts, row + layout.stride, isSane))
            return 0;
        samples += count;
        cycles += count * std::abs(row[kFreq]) / sampleRate;
    }
    return samples <= kMostSamples && cycles <= kMostCycles ? numRows : 0;
}

template <typename Player>
bool play(float* data, int size, const Layout& layout, const typename Player::System& flow,
          typename Player::Parameters parameters, std::uint64_t key) {
    static_assert(sizeof(State<Player>) <= State<Player>::kFloats * sizeof(float));
    const int numRows = size >= State<Player>::kFloats ? checkedRows(data, size, layout) : 0;
    if (numRows == 0)
        return false;
    const auto parametersOf = [&](int index) {
        std::copy_n(layout.rowOf(data, index) + kParameters, layout.numParameters,
                    parameters.begin());
        return parameters;
    };
    typename Player::State start{};
    std::copy_n(data + layout.start, layout.numCoordinates, start.begin());
    Player player(flow, parametersOf(0), start, sumOfThree(data + layout.sampleRate()));
    for (int i = 0; i < numRows; ++i) {
        const float* row = layout.rowOf(data, i);
        if (row[kRestarts] > 0)
            player.restart();
        player.set(parametersOf(i));
        for (auto left = static_cast<std::int64_t>(sumOfThree(row)); left > 0;
             left -= kSamplesAtOnce) {
            player.skip(row[kFreq], std::min(left, kSamplesAtOnce));
            if constexpr (Player::kIsTyped) {
                if (static_cast<double>(player.stepsPlayed()) * flow.cost() > kMostCost)
                    return false;
            }
        }
    }

    State<Player> state{};
    std::memcpy(state.player.data(), &player, sizeof(player));
    state.seal = sealOf(state, key);
    std::memcpy(data, &state, sizeof(state));
    return true;
}

template <typename Player>
bool load(const float* data, int size, double sampleRate, std::uint64_t key, Player& player) {
    if (data == nullptr || size < State<Player>::kFloats)
        return false;
    const auto& flow = player.flow();
    State<Player> state{};
    std::memcpy(&state, data, sizeof(state));
    if (state.seal != sealOf(state, key))
        return false;
    std::memcpy(static_cast<void*>(&player), state.player.data(), sizeof(player));
    player.attach(flow, sampleRate);
    return true;
}

bool playTyped(float* data, int size) {
    static_assert(kSystem + kMaxProgramFloats + kMaxCoordinates + 3 < kTypedFlowStateFloats);
    Program program;
    if (program.read(data + kSystem, size - kSystem, Program::kFlow) != nullptr)
        return false;
    const Layout layout{kSystem + program.numFloats(), program.numCoordinates,
                        program.numParameters, kParameters + program.numParameters};
    return play<TypedFlowPlayer>(data, size, layout, playedFlow(program), {}, keyOf(program));
}

} // namespace

bool playFlowHistory(float* data, int size) {
    if (data == nullptr || size < kFlowStateFloats || data[0] != kVersion || !isSane(data[kFlow]))
        return false;
    if (data[kFlow] == -1)
        return playTyped(data, size);
    const Flow* flow = findFlow(static_cast<int>(data[kFlow]));
    return flow != nullptr &&
           play<FlowPlayer>(data, size,
                            {kSystem, 3, flow->numParameters, kParameters + kMaxFlowParameters},
                            *flow, flow->defaults, keyOf(*flow));
}

bool loadFlowPlayer(const float* data, int size, double sampleRate, FlowPlayer& player) {
    return load(data, size, sampleRate, keyOf(player.flow()), player);
}

bool loadFlowPlayer(const float* data, int size, double sampleRate, const Program& program,
                    TypedFlowPlayer& player) {
    return load(data, size, sampleRate, keyOf(program), player);
}

} // namespace orbita
