#pragma once

#include "dsp/arena.hpp"
#include "dsp/oscillator/oscillator.hpp"

namespace orbita {

// Up to N voices of a bank, each an OscillatorPlayer in single precision and without a reset.
//
// `host` has inputs(voice), seed(voice) and output(voice), which count the voices of the whole
// bank.
template <int N>
class BankGroup {
public:
    template <typename Host>
    BankGroup(const OscillatorSetup& setup, Span voices, const Host& host)
        : voices_(voices), oscillator_(start(setup, voices, host)) {
        controls_.fill(OscillatorControls(setup));
        for (int i = 0; i < voices_.count; ++i)
            host.output(voices_.offset + i)[0] = oscillator_.upcoming(i);
    }

    template <typename Host>
    void process(int blockSize, const Host& host) {
        for (int i = 0; i < voices_.count; ++i)
            controls_[i].beginBlock(host.inputs(voices_.offset + i), blockSize);
        forEachChunk(blockSize, [&](Span span) {
            std::array<OscillatorControls::Chunks, N> chunks;
            std::array<OscillatorInputs, N> inputs;
            std::array<float*, N> outs;
            for (int i = 0; i < voices_.count; ++i) {
                inputs[i] = controls_[i].fill(span, chunks[i]);
                outs[i] = host.output(voices_.offset + i) + span.offset;
            }
            oscillator_.process(inputs, outs, span.count);
        });
    }

private:
    // Spare elements of the vectors start like the last voice, and never move.
    template <typename Host>
    static Oscillator<N> start(const OscillatorSetup& setup, Span voices, const Host& host) {
        std::array<OscillatorControls::Chunks, N> chunks;
        std::array<OscillatorInputs, N> inputs;
        std::array<double, N> seeds;
        for (int i = 0; i < N; ++i) {
            const int voice = voices.offset + std::min(i, voices.count - 1);
            inputs[i] = OscillatorControls(setup).rehearse(host.inputs(voice), chunks[i]);
            seeds[i] = host.seed(voice);
        }
        return {setup, voices.count, inputs, seeds};
    }

    Span voices_;
    std::array<OscillatorControls, N> controls_;
    Oscillator<N> oscillator_;
};

// Many voices of one flow, in groups of N. The host lends the memory.
template <int N>
class Bank {
public:
    static std::size_t bytesFor(int numVoices) {
        return sizeof(Group) * ((numVoices + N - 1) / N) + alignof(Group);
    }

    // Writes the first sample of each output.
    template <typename Host>
    Bank(void* memory, const OscillatorSetup& setup, int numVoices, const Host& host) {
        std::size_t size = bytesFor(numVoices);
        auto* first = static_cast<Group*>(std::align(alignof(Group), sizeof(Group), memory, size));
        groups_ = {first, (numVoices + N - 1) / N};
        for (int i = 0; i < groups_.size(); ++i)
            new (first + i) Group(setup, {i * N, std::min(N, numVoices - i * N)}, host);
    }

    template <typename Host>
    void process(int blockSize, const Host& host) {
        for (Group& group : groups_)
            group.process(blockSize, host);
    }

private:
    using Group = BankGroup<N>;
    static_assert(std::is_trivially_destructible_v<Group>);

    Slice<Group> groups_;
};

} // namespace orbita
