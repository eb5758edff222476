#pragma once

#include "dsp/oscillator/any_flow/flow_oscillator.hpp"
#include "equations.hpp"
#include "oscillator_rig.hpp"

#include <string>

namespace orbita::test {

struct TestFlow {
    const char* name;
    std::vector<Term> derivatives;
    std::array<float, kMaxCoordinates> start;
};

// Plays an oscillator on any flow as a render does, and keeps its complaints.
class FlowOscillatorRig {
public:
    using Signal = OscillatorRig::Signal;

    struct Note {
        Signal freq;
        std::vector<Signal> parameters{};
        double lock = 1;
        double seed = 0;
        double sampleRate = 48000;
        // Otherwise they come at control rate.
        bool hasAudioParameters = false;
    };

    static inline std::vector<std::string> complaints;

    static TuningStore& sharedStore() {
        static const auto store = std::make_unique<TuningStore>();
        return *store;
    }

    // With a store of its own it is live: that has to be served.
    FlowOscillatorRig(const TestFlow& flow, Note note, TuningStore* liveStore = nullptr)
        : note_(std::move(note)), parameters_(note_.parameters.size()),
          oscillator_(flowProgram(flow.derivatives, static_cast<int>(parameters_.size())),
                      {liveStore != nullptr ? liveStore : &sharedStore(),
                       liveStore == nullptr,
                       [](const char* complaint) { complaints.emplace_back(complaint); },
                       {note_.sampleRate, true},
                       flow.start,
                       {}}) {
        oscillator_.begin(fill(1), note_.seed);
    }

    Samples play(double seconds) {
        Samples samples(static_cast<std::size_t>(seconds * note_.sampleRate));
        forEachChunk(static_cast<int>(samples.size()), [&](Span span) {
            oscillator_.beginBlock(fill(span.count), span.count);
            oscillator_.render({0, span.count}, &samples[span.offset]);
            frames_ += span.count;
        });
        return samples;
    }

    Samples playAfter(double wait, double seconds) {
        play(wait);
        return play(seconds);
    }

    void reset() { oscillator_.restart(note_.seed); }

private:
    Input fill(const Signal& signal, Chunk& chunk, int count, bool isAudio) const {
        for (int i = 0; i < (isAudio ? count : 1); ++i)
            chunk[i] = static_cast<float>(signal.at((frames_ + i) / note_.sampleRate));
        return {chunk.data(), isAudio};
    }

    FlowInputs fill(int count) {
        FlowInputs inputs{fill(note_.freq, own_[0], count, false),
                          fill(0.5, own_[1], count, false),
                          fill(note_.lock, own_[2], count, false),
                          {}};
        for (std::size_t i = 0; i < parameters_.size(); ++i)
            inputs.parameters[i] =
                fill(note_.parameters[i], parameters_[i], count, note_.hasAudioParameters);
        return inputs;
    }

    Note note_;
    double frames_ = 0;
    std::array<Chunk, 3> own_{};
    std::vector<Chunk> parameters_;
    FlowOscillator oscillator_;
};

} // namespace orbita::test
