#pragma once

#include "dsp/oscillator/oscillator_player.hpp"
#include "spectrum.hpp"

#include <functional>

namespace orbita::test {

// Plays an oscillator with every input at audio rate.
class OscillatorRig {
public:
    // A constant, or a function of the seconds since the note began.
    struct Signal {
        std::function<double(double)> at;

        Signal(double value) : at([value](double) { return value; }) {}
        template <typename Function, typename = std::invoke_result_t<Function, double>>
        Signal(Function function) : at(function) {}
    };

    struct Note {
        int system;
        Signal freq;
        Signal parameter;
        Signal lock = 1.0;
        double seed = 0;
        double sampleRate = 48000;
    };

    explicit OscillatorRig(Note note)
        : note_(std::move(note)),
          player_({&modelOf(note_.system), false, note_.sampleRate, true}, fill(1), note_.seed) {}

    Samples play(double seconds) {
        Samples samples(static_cast<std::size_t>(seconds * note_.sampleRate));
        forEachChunk(static_cast<int>(samples.size()), [&](Span span) {
            player_.beginBlock(fill(span.count), span.count);
            player_.render({0, span.count}, &samples[span.offset]);
            frames_ += span.count;
        });
        return samples;
    }

    // The same after leaving out so many seconds.
    Samples playAfter(double wait, double seconds) {
        play(wait);
        return play(seconds);
    }

    void reset() { player_.restart(note_.seed); }

private:
    OscillatorInputs fill(int count) {
        for (int i = 0; i < count; ++i) {
            const double time = (frames_ + i) / note_.sampleRate;
            freq_[i] = static_cast<float>(note_.freq.at(time));
            parameter_[i] = static_cast<float>(note_.parameter.at(time));
            lock_[i] = static_cast<float>(note_.lock.at(time));
        }
        return {{freq_.data(), true}, {parameter_.data(), true}, {lock_.data(), true}};
    }

    Note note_;
    double frames_ = 0;
    Chunk freq_{};
    Chunk parameter_{};
    Chunk lock_{};
    OscillatorPlayer player_;
};

} // namespace orbita::test
