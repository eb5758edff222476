#pragma once

#include "dsp/playback/recording.hpp"
#include "dsp/playback/sinc_kernel.hpp"
#include "dsp/vectors.hpp"

#include <array>
#include <cmath>

namespace orbita {

// Plays a Recording at another sample rate, or copies it if the rates are the same.
//
// It keeps no history, but reads the frames on both sides of each position. So it adds no delay,
// and a sample is the same wherever the playing began.
class Resampler {
public:
    // The most frames that may pass for each sample that is played.
    static constexpr double kLongestStride = 256;

    // A place in the recording. `part` counts 1 / outputRate of a frame, so that with whole sample
    // rates it is a whole number, and hours of playing gather no error.
    struct Position {
        std::int64_t frame = 0;
        double part = 0;
    };

    static bool canConvert(double recordingRate, double outputRate) {
        return recordingRate > 0 && recordingRate <= kLongestStride * outputRate;
    }

    Resampler(Arena& arena, double recordingRate, double outputRate, int numChannels)
        : recordingRate_(recordingRate), outputRate_(outputRate),
          numChannels_(numChannels), step_{static_cast<std::int64_t>(recordingRate / outputRate),
                                           std::fmod(recordingRate, outputRate)},
          kernel_(arena, recordingRate / outputRate) {
        if (isCopying())
            return;
        windowSize_ = kernel_.numTaps() + static_cast<int>(kRun * recordingRate / outputRate) + 1;
        weights_ = arena.take<float>(kernel_.numTaps());
        windows_ = arena.take<float>(windowSize_ * numChannels);
    }

    // If it is copying, this is the nearest frame.
    Position positionAt(double seconds) const {
        if (isCopying())
            return {std::llround(seconds * recordingRate_), 0};
        const double parts = std::round(seconds * recordingRate_ * outputRate_);
        const double frame = std::floor(parts / outputRate_);
        const double part = std::clamp(parts - frame * outputRate_, 0.0, outputRate_ - 1);
        return {static_cast<std::int64_t>(frame), part};
    }

    Position sum(Position first, Position second) const {
        const double part = first.part + second.part;
        if (part < outputRate_)
            return {first.frame + second.frame, part};
        return {first.frame + second.frame + 1, part - outputRate_};
    }

    // The position so many samples later.
    Position after(Position position, int count) const {
        const double parts = position.part + count * step_.part;
        const auto frames = static_cast<std::int64_t>(parts / outputRate_);
        return {position.frame + count * step_.frame + frames,
                std::max(parts - static_cast<double>(frames) * outputRate_, 0.0)};
    }

    // Channels that the recording lacks are silent.
    void play(const Recording& recording, Position position, float* const* outputs, int count) {
        const bool hasEnded = recording.hasEndedAt(position.frame - kernel_.numEarlierTaps());
        const int numChannels = hasEnded ? 0 : std::min(numChannels_, recording.numChannels);
        for (int channel = numChannels; channel < numChannels_; ++channel)
            std::fill_n(outputs[channel], count, 0.F);
        if (isCopying() || hasEnded) {
            for (int channel = 0; channel < numChannels; ++channel)
                recording.copy(channel, position.frame, count, outputs[channel]);
            return;
        }
        for (int done = 0; done < count; done += kRun) {
            const int length = std::min(kRun, count - done);
            const std::int64_t first = position.frame;
            const auto span = static_cast<int>(after(position, length).frame - first);
            for (int channel = 0; channel < numChannels; ++channel) {
                recording.copy(channel, first - kernel_.numEarlierTaps(),
                               std::min(kernel_.numTaps() + span, windowSize_),
                               &windows_[channel * windowSize_]);
            }
            for (int i = done; i < done + length; ++i) {
                const auto offset = static_cast<int>(position.frame - first);
                kernel_.writeWeights(position.part / outputRate_, weights_.begin());
                for (int channel = 0; channel < numChannels; ++channel)
                    outputs[channel][i] = weighted(&windows_[channel * windowSize_ + offset]);
                position = sum(position, step_);
            }
        }
    }

private:
    // The frames for so many samples are taken out of the recording at once.
    static constexpr int kRun = 64;

    bool isCopying() const { return recordingRate_ == outputRate_; }

    // The order of the additions is fixed, so vectors of any width give the same bits.
    float weighted(const float* frames) const {
        constexpr int kWidth = 8;
        const float* weights = weights_.begin();
        const std::ptrdiff_t size = weights_.size();
        std::array<float, kWidth> sums{};
        for (std::ptrdiff_t group = 0; group < size; group += SincKernel::kTapsInGroup) {
#pragma GCC unroll 1
            for (int i = 0; i < kWidth; ++i) {
                sums[i] += weights[group + i] * frames[group + i] +
                           weights[group + kWidth + i] * frames[group + kWidth + i];
            }
        }
        return orbita::sum(load4(sums.data()) + load4(sums.data() + 4));
    }

    double recordingRate_;
    double outputRate_;
    int numChannels_;
    Position step_;
    SincKernel kernel_;
    int windowSize_ = 0;
    Slice<float> weights_;
    // For each channel, the frames that one run needs.
    Slice<float> windows_;
};

} // namespace orbita
