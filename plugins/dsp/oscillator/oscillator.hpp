#pragma once

#include "dsp/oscillator/controls.hpp"
#include "dsp/oscillator/wave.hpp"
#include "dsp/oscillator/wave_reader.hpp"

#include <numeric>

namespace orbita {

// A flow played at a pitch, for up to N voices side by side.
template <int N>
class Oscillator {
public:
    template <typename Element>
    using ForEach = std::array<Element, N>;

    // Starts on the first value of each input, which every lane must have. Seed 0 starts where the
    // sound passes zero, and each other seed at a phase of its own.
    Oscillator(const OscillatorSetup& setup, int numVoices, const ForEach<OscillatorInputs>& inputs,
               const ForEach<double>& seeds)
        : wave_(*setup.timbre, firstSettings(inputs), choicesOf(seeds)), numVoices_(numVoices),
          sampleTime_(1 / setup.sampleRate), perDetail_(1 / setup.timbre->samplesInDetail),
          isAudio_(setup.isAudio) {
        fallToZero();
        for (int voice = 0; voice < numVoices_; ++voice) {
            readers_[voice].seek(zeroOf(wave_.piece(voice)) +
                                 fraction(seeds[voice] * 0.5698402909980532));
            readers_[voice].beginChunk({inputs[voice].freq.data, false}, sampleTime_, kAhead);
        }
        readUntil(0);
        if (isAudio_)
            readAhead();
    }

    // The sample that comes next.
    float upcoming(int voice) const {
        return isAudio_ ? readers_[voice].upcoming() : WaveReader::limit(now(voice));
    }

    // At most kChunk samples.
    void process(const ForEach<OscillatorInputs>& inputs, const ForEach<float*>& outs, int count) {
        bool changes = false;
        for (int voice = 0; voice < numVoices_; ++voice) {
            readers_[voice].beginChunk(inputs[voice].freq, sampleTime_, count);
            if (isAudio_)
                readers_[voice].chooseFilter(wave_.finestDetail(voice) * perDetail_, count);
            changes = changes || inputs[voice].parameter.isAudio || inputs[voice].lock.isAudio;
        }
        const int tick = changes ? kTick : kChunk;
        for (int offset = 0; offset < count; offset += tick) {
            const Span span{offset, std::min(tick, count - offset)};
            follow(inputs, span);
            readUntil(offset + span.count);
        }
        for (int voice = 0; voice < numVoices_; ++voice) {
            sinceChange_[voice] += readers_[voice].phase(count);
            readers_[voice].endChunk(outs[voice], count, isAudio_);
        }
    }

private:
    using Numbers = typename Wave<N>::Numbers;
    using Scalar = typename Wave<N>::Scalar;
    static constexpr int kAhead = WaveReader::kAhead;
    // A moving parameter is followed by its mean over this many samples.
    static constexpr int kTick = 8;
    // In cycles. Steps that were cut any shorter would be lost in rounding.
    static constexpr float kClosestChanges = 1e-3F;

    static double fraction(double value) { return value - std::floor(value); }

    static float mean(Input input, Span span) {
        if (!input.isAudio)
            return input.data[0];
        const float* first = input.data + span.offset;
        return static_cast<float>(std::accumulate(first, first + span.count, 0.0) / span.count);
    }

    static ForEach<WaveSetting> firstSettings(const ForEach<OscillatorInputs>& inputs) {
        ForEach<WaveSetting> settings;
        for (int voice = 0; voice < N; ++voice)
            settings[voice] = {inputs[voice].parameter.data[0], inputs[voice].lock.data[0]};
        return settings;
    }

    static ForEach<double> choicesOf(ForEach<double> seeds) {
        for (double& seed : seeds)
            seed = fraction(seed * 0.7548776662466927);
        return seeds;
    }

    // In cycles.
    static float zeroOf(const Piece& piece) {
        float early = 0;
        float width = 0.5F;
        for (int halvings = 0; halvings < 19; ++halvings, width /= 2)
            early += piece.at(early + width) > 0 ? width : 0;
        return early * piece.cycles;
    }

    // On to the first piece that ends below zero.
    void fallToZero() {
        typename Wave<N>::Trail trail;
        for (int pieces = 0; pieces < 100; ++pieces) {
            Numbers beyond;
            for (int voice = 0; voice < N; ++voice)
                beyond[voice] = wave_.piece(voice).at(1.F) > 0 ? 0 : -1;
            if (!isAnyBeyond(beyond))
                return;
            wave_.advance(beyond, trail);
        }
    }

    void readAhead() {
        for (int voice = 0; voice < numVoices_; ++voice) {
            readers_[voice].chooseFilter(wave_.finestDetail(voice) * perDetail_, 0);
            readers_[voice].settle(now(voice));
        }
        readUntil(kAhead);
        Chunk unheard;
        for (int voice = 0; voice < numVoices_; ++voice)
            readers_[voice].endChunk(unheard.data(), kAhead, true);
    }

    static bool isAnyBeyond(const Numbers& beyond) {
        return std::any_of(beyond.begin(), beyond.end(), [](Scalar each) { return each >= 0; });
    }

    float partAt(int voice, int sample) const {
        const auto cycles = static_cast<float>(wave_.cycles(voice));
        return std::clamp(readers_[voice].position(sample) / cycles, 0.F, 1.F);
    }

    float now(int voice) const { return wave_.piece(voice).at(partAt(voice, 0)); }

    void follow(const ForEach<OscillatorInputs>& inputs, Span span) {
        bool hasChanged = false;
        for (int voice = 0; voice < numVoices_; ++voice) {
            const WaveSetting old = wave_.setting(voice);
            const WaveSetting setting{mean(inputs[voice].parameter, span),
                                      mean(inputs[voice].lock, span)};
            if (setting.parameter == old.parameter && setting.lock == old.lock)
                continue;
            const float phase = readers_[voice].phase(span.offset);
            if (sinceChange_[voice] + phase < kClosestChanges)
                continue;
            sinceChange_[voice] = -phase;
            wave_.change(voice, partAt(voice, span.offset), setting);
            readers_[voice].cutAt(span.offset);
            hasChanged = true;
        }
        if (hasChanged)
            wave_.refresh();
    }

    void readUntil(int sample) {
        Numbers beyond;
        beyond.fill(-1);
        for (int voice = 0; voice < numVoices_; ++voice)
            beyond[voice] = readers_[voice].position(sample) - wave_.cycles(voice);
        while (isAnyBeyond(beyond)) {
            typename Wave<N>::Trail trail;
            wave_.advance(beyond, trail);
            for (int voice = 0; voice < numVoices_; ++voice) {
                const auto count = static_cast<int>(trail.counts[voice]);
                for (int i = 0; i < count; ++i)
                    readers_[voice].pass(trail.pieces[i].inLane(voice), sample);
            }
        }
        for (int voice = 0; voice < numVoices_; ++voice)
            readers_[voice].stay(wave_.piece(voice), sample);
    }

    Wave<N> wave_;
    int numVoices_;
    double sampleTime_;
    double perDetail_;
    bool isAudio_;
    // In cycles, at the start of the chunk.
    ForEach<double> sinceChange_{};
    ForEach<WaveReader> readers_;
};

} // namespace orbita
