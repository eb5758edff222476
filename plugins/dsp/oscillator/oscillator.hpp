#pragma once

#include "dsp/oscillator/controls.hpp"
#include "dsp/oscillator/phase_locked_orbit.hpp"
#include "dsp/oscillator/segment_reader.hpp"

namespace orbita {

// A flow played at a pitch, for up to N voices side by side.
template <int N>
class Oscillator {
public:
    template <typename Element>
    using ForEach = std::array<Element, N>;

    // Starts on the first value of each input, which all N voices must have. Seed 0 starts where
    // the sound passes zero, and each other seed at a phase of its own.
    Oscillator(const OscillatorSetup& setup, int numVoices, const ForEach<OscillatorInputs>& inputs,
               const ForEach<double>& seeds)
        : orbit_(*setup.model, firstSettings(inputs), choicesOf(seeds)), numVoices_(numVoices),
          sampleTime_(1 / setup.sampleRate), perDetail_(1 / setup.model->samplesInDetail),
          isAudio_(setup.isAudio) {
        fallToZero();
        for (int voice = 0; voice < numVoices_; ++voice) {
            readers_[voice].seek(zeroOf(orbit_.segment(voice)) + phaseOfSeed(seeds[voice]));
            readers_[voice].beginChunk({inputs[voice].freq.data, false}, sampleTime_, kAhead);
        }
        readUntil(0);
        if (isAudio_)
            readAhead();
    }

    // The sample that comes next.
    float upcoming(int voice) const {
        return isAudio_ ? readers_[voice].upcoming() : SegmentReader::limit(now(voice));
    }

    // At most kChunk samples.
    void process(const ForEach<OscillatorInputs>& inputs, const ForEach<float*>& outs, int count) {
        bool changes = false;
        for (int voice = 0; voice < numVoices_; ++voice) {
            readers_[voice].beginChunk(inputs[voice].freq, sampleTime_, count);
            if (isAudio_)
                readers_[voice].chooseFilter(orbit_.finestDetail(voice) * perDetail_, count);
            changes = changes || inputs[voice].parameter.isAudio || inputs[voice].lock.isAudio;
        }
        const int tick = changes ? kControlTick : kChunk;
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
    using Numbers = typename PhaseLockedOrbit<N>::Numbers;
    using Scalar = typename PhaseLockedOrbit<N>::Scalar;
    static constexpr int kAhead = SegmentReader::kAhead;

    static ForEach<OrbitSetting> firstSettings(const ForEach<OscillatorInputs>& inputs) {
        ForEach<OrbitSetting> settings;
        for (int voice = 0; voice < N; ++voice)
            settings[voice] = {inputs[voice].parameter.data[0], inputs[voice].lock.data[0]};
        return settings;
    }

    static ForEach<double> choicesOf(ForEach<double> seeds) {
        for (double& seed : seeds)
            seed = choiceOfSeed(seed);
        return seeds;
    }

    // On to the first segment that ends below zero.
    void fallToZero() {
        typename PhaseLockedOrbit<N>::Trail trail;
        for (int segments = 0; segments < 100; ++segments) {
            Numbers beyond;
            for (int voice = 0; voice < N; ++voice)
                beyond[voice] = orbit_.segment(voice).at(1.F) > 0 ? 0 : -1;
            if (!isAnyBeyond(beyond))
                return;
            orbit_.advance(beyond, trail);
        }
    }

    void readAhead() {
        for (int voice = 0; voice < numVoices_; ++voice) {
            readers_[voice].chooseFilter(orbit_.finestDetail(voice) * perDetail_, 0);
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
        const auto cycles = static_cast<float>(orbit_.cycles(voice));
        return std::clamp(readers_[voice].position(sample) / cycles, 0.F, 1.F);
    }

    float now(int voice) const { return orbit_.segment(voice).at(partAt(voice, 0)); }

    void follow(const ForEach<OscillatorInputs>& inputs, Span span) {
        bool hasChanged = false;
        for (int voice = 0; voice < numVoices_; ++voice) {
            const OrbitSetting old = orbit_.setting(voice);
            const OrbitSetting setting{meanOf(inputs[voice].parameter, span),
                                       meanOf(inputs[voice].lock, span)};
            if (setting.parameter == old.parameter && setting.lock == old.lock)
                continue;
            const float phase = readers_[voice].phase(span.offset);
            if (sinceChange_[voice] + phase < kClosestChanges)
                continue;
            sinceChange_[voice] = -phase;
            orbit_.change(voice, partAt(voice, span.offset), setting);
            readers_[voice].cutAt(span.offset);
            hasChanged = true;
        }
        if (hasChanged)
            orbit_.refresh();
    }

    void readUntil(int sample) {
        Numbers beyond;
        beyond.fill(-1);
        for (int voice = 0; voice < numVoices_; ++voice)
            beyond[voice] = readers_[voice].position(sample) - orbit_.cycles(voice);
        while (isAnyBeyond(beyond)) {
            typename PhaseLockedOrbit<N>::Trail trail;
            orbit_.advance(beyond, trail);
            for (int voice = 0; voice < numVoices_; ++voice) {
                const auto count = static_cast<int>(trail.counts[voice]);
                for (int i = 0; i < count; ++i)
                    readers_[voice].pass(trail.segments[i].ofVoice(voice), sample);
            }
        }
        for (int voice = 0; voice < numVoices_; ++voice)
            readers_[voice].stay(orbit_.segment(voice), sample);
    }

    PhaseLockedOrbit<N> orbit_;
    int numVoices_;
    double sampleTime_;
    double perDetail_;
    bool isAudio_;
    // In cycles, at the start of the chunk.
    ForEach<double> sinceChange_{};
    ForEach<SegmentReader> readers_;
};

} // namespace orbita
