#pragma once

#include "dsp/oscillator/bank.hpp"
#include "spectrum.hpp"

#include <optional>
#include <vector>

namespace orbita::test {

struct BankVoice {
    float freq;
    float shape;
    float lock = 1;
    float seed = 0;
};

// The host of a Bank<N>, whose inputs are at control rate and may be changed between blocks.
template <int N>
class BankRig {
public:
    using Voice = BankVoice;

    BankRig(int system, std::vector<Voice> someVoices)
        : voices(std::move(someVoices)), blocks_(voices.size()),
          memory_(Bank<N>::bytesFor(static_cast<int>(voices.size()))) {
        bank_.emplace(memory_.data(), OscillatorSetup{&modelOf(system), true, 48000, true},
                      static_cast<int>(voices.size()), *this);
    }

    const std::vector<Chunk>& process() {
        withBestVectors([this] { bank_->process(kChunk, *this); });
        return blocks_;
    }

    // Returns each voice.
    std::vector<Samples> play(double seconds) {
        std::vector<Samples> channels(voices.size());
        for (int frames = 0; frames < seconds * 48000; frames += kChunk) {
            process();
            for (std::size_t i = 0; i < voices.size(); ++i)
                channels[i].insert(channels[i].end(), blocks_[i].begin(), blocks_[i].end());
        }
        return channels;
    }

    OscillatorInputs inputs(int index) const {
        const Voice& voice = voices[index];
        return {{&voice.freq, false}, {&voice.shape, false}, {&voice.lock, false}};
    }
    double seed(int index) const { return voices[index].seed; }
    float* output(int index) const { return blocks_[index].data(); }

    std::vector<Voice> voices;

private:
    // Groups of four take the plain path throughout.
    template <typename Function>
    static void withBestVectors(Function&& function) {
        if (N == 4)
            withPlainVectors(function);
        else
            withWideVectors(function);
    }

    mutable std::vector<Chunk> blocks_;
    std::vector<std::byte> memory_;
    std::optional<Bank<N>> bank_;
};

} // namespace orbita::test
