// The kernels with no server round them, on the plain path and on the wide one.

#include "../dsp/bank_rig.hpp"
#include "../dsp/equations.hpp"
#include "../dsp/room_rig.hpp"
#include "dsp/envelope/envelope.hpp"
#include "dsp/flows/taylor_stepper.hpp"
#include "dsp/oscillator/oscillator_player.hpp"
#include "dsp/pan/panner.hpp"

#include <benchmark/benchmark.h>

#include <chrono>

namespace orbita::test {
namespace {

using benchmark::State;

Input control(const float& value) { return {&value, false}; }

// Times function(), which makes one block of so many voices. Argument 0 picks the wide path.
template <typename Function>
void timeBlocks(State& state, int numVoices, Function&& function) {
    const bool isWide = state.range(0) != 0;
    if (isWide && !hasWideVectors())
        return state.SkipWithError("this processor has no wide path");
    for ([[maybe_unused]] const auto round : state) {
        isWide ? withWideVectors(function) : withPlainVectors(function);
        benchmark::ClobberMemory();
    }
    using benchmark::Counter;
    state.counters["sample"] =
        Counter(kChunk * numVoices, Counter::kIsIterationInvariantRate | Counter::kInvert);
}

struct Buses {
    std::vector<Chunk> blocks = std::vector<Chunk>(Path::kMaxSize);

    auto sink() {
        return [this](int channel, auto&& write) { write(blocks[channel].data()); };
    }
};

void pan(State& state) {
    std::vector<Path::Entry> entries(state.range(1));
    for (std::size_t i = 0; i < entries.size(); ++i)
        entries[i].channel = static_cast<int>(i);
    PathPanner panner(Path(entries.data(), static_cast<int>(entries.size()), true), PanLaw::Power);
    const bool isAudio = state.range(2) != 0;
    const float step = 18.F / 48000 / static_cast<float>(entries.size());
    const Chunk sound{};
    Chunk positions{};
    Buses buses;
    timeBlocks(state, 1, [&] {
        const float start = positions.back() < 1 ? positions.back() : 0;
        for (int i = 0; i < kChunk; ++i)
            positions[i] = start + step * static_cast<float>(i + 1);
        panner.process({{sound.data(), true}, {positions.data(), isAudio}, control(4), control(1)},
                       kChunk, buses.sink());
    });
}
BENCHMARK(pan)->ArgNames({"wide", "path", "audio"})->ArgsProduct({{0, 1}, {18, 1024}, {0, 1}});

void room(State& state) {
    RoomRig rig;
    rig.settings.doppler = Doppler::Speaker;
    const Hall& hall = rig.makeHall();
    auto& panner = rig.make<RoomPanner>(hall, rig.settings);
    const Chunk sound{};
    std::complex<float> place = 6;
    Buses buses;
    timeBlocks(state, 1, [&] {
        place *= std::complex<float>(0.999998F, 0.002F);
        panner.process({{sound.data(), true},
                        control(place.real()),
                        control(place.imag()),
                        control(0),
                        control(1),
                        control(0),
                        control(0)},
                       kChunk, buses.sink(), [](Span, const Float4*) {});
    });
}
BENCHMARK(room)->ArgName("wide")->DenseRange(0, 1);

void envelope(State& state) {
    Envelope envelope(48000);
    double level = 0.3;
    const auto source = [&](int) {
        const double from = std::exchange(level, 3.9 * level * (1 - level));
        return std::optional(Segment{{from, level, Shape::Linear, 0}, 0.01});
    };
    envelope.start(level, 0, source);
    Chunk block;
    timeBlocks(state, 1, [&] {
        envelope.render({0, kChunk}, block.data(), source);
        benchmark::DoNotOptimize(block);
    });
}
BENCHMARK(envelope)->ArgName("wide")->DenseRange(0, 1);

template <typename AnyStepper>
double timeSteps(AnyStepper& stepper, int count) {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < count; ++i)
        stepper.step();
    benchmark::DoNotOptimize(stepper);
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / count;
}

// A step of Lorenz's system, built in and typed, each in its fastest round. The target for their
// ratio is 2.5 at most.
void typedStep(State& state) {
    const Flow& flow = *findFlow(kLorenz);
    TypedFlow typedFlow(flowProgram(terms::lorenz(), 3));
    typedFlow.outputAxis = flow.outputAxis;
    TaylorStepper builtIn(flow, flow.defaults, {1, 1, 20});
    TypedStepper typed(typedFlow, {28, 10, 8.0 / 3}, {1, 1, 20});
    double builtInTime = 1;
    double typedTime = 1;
    for ([[maybe_unused]] const auto round : state) {
        builtInTime = std::min(builtInTime, timeSteps(builtIn, 5000));
        typedTime = std::min(typedTime, timeSteps(typed, 5000));
    }
    state.counters["builtIn"] = builtInTime;
    state.counters["typed"] = typedTime;
    state.counters["ratio"] = typedTime / builtInTime;
}
BENCHMARK(typedStep);

void oscillator(State& state) {
    const OscillatorModel& model = modelOf(static_cast<int>(state.range(1)));
    const auto freq = static_cast<float>(state.range(2));
    const auto parameter = static_cast<float>(model.flow().defaults[0]);
    const float lock = 1;
    const OscillatorInputs inputs{control(freq), control(parameter), control(lock)};
    OscillatorPlayer player({&model, false, 48000, true}, inputs, 0);
    Chunk block;
    state.SetLabel(model.flow().name);
    timeBlocks(state, 1, [&] {
        player.beginBlock(inputs, kChunk);
        player.render({0, kChunk}, block.data());
        benchmark::DoNotOptimize(block);
    });
}
BENCHMARK(oscillator)
    ->ArgNames({"wide", "system", "hertz"})
    ->ArgsProduct({{1}, benchmark::CreateDenseRange(0, kNumModels - 1, 1), {55, 440, 3520}});

template <int N>
void bank(State& state) {
    std::vector<BankVoice> voices(128);
    for (int i = 0; i < 128; ++i)
        voices[i] = {418 + static_cast<float>(i) / 3, 8.F / 60, 1, static_cast<float>(i)};
    BankRig<N> rig(kLorenz, voices);
    timeBlocks(state, 128, [&] { rig.process(); });
}
BENCHMARK(bank<4>)->ArgName("wide")->Arg(0);
BENCHMARK(bank<kMaxSimdWidth>)->ArgName("wide")->Arg(1);

// A second of 64 oscillators that start together. Each block counts with its fastest round.
void worstBlock(State& state) {
    using Clock = std::chrono::steady_clock;
    const OscillatorSetup setup{&modelOf(static_cast<int>(state.range(0))), true, 48000, true};
    const float freq = 440;
    const float shape = 0.3F;
    const float lock = 1;
    const OscillatorInputs inputs{control(freq), control(shape), control(lock)};
    std::vector<double> times(750, 1e9);
    std::vector<std::optional<OscillatorPlayer>> players(64);
    Chunk block;
    const auto play = [&](bool starts) {
        for (int i = 0; i < 64; ++i) {
            auto& player = starts ? players[i].emplace(setup, inputs, i) : players[i].value();
            player.beginBlock(inputs, kChunk);
            player.render({0, kChunk}, block.data());
            benchmark::DoNotOptimize(block);
        }
    };
    for ([[maybe_unused]] const auto round : state) {
        for (double& time : times) {
            const auto start = Clock::now();
            const auto function = [&] { play(&time == times.data()); };
            hasWideVectors() ? withWideVectors(function) : withPlainVectors(function);
            time = std::min(time, std::chrono::duration<double>(Clock::now() - start).count());
        }
    }
    state.SetLabel(setup.model->flow().name);
    state.counters["mean"] = std::accumulate(times.begin(), times.end(), 0.0) / 750;
    state.counters["worst"] = *std::max_element(times.begin(), times.end());
    state.counters["worstAfterFirst"] = *std::max_element(times.begin() + 1, times.end());
}
BENCHMARK(worstBlock)->ArgName("system")->DenseRange(0, kNumModels - 1);

} // namespace
} // namespace orbita::test

BENCHMARK_MAIN();
