#pragma once

#include "dsp/binaural/convolver.hpp"
#include "dsp/binaural/rotator.hpp"
#include "dsp/parameter.hpp"

namespace orbita {

// AmbiX to two ears, on a head that turns.
class BinauralDecoder {
public:
    // What decoders of one head, order and rate share. It is made off the audio thread.
    struct Filters {
        Filters(const EarFilters& fitted, int order, double sampleRate)
            : kernel(fitted.convertedTo(sampleRate)), rotator(order) {}

        Convolver::Kernel kernel;
        Rotator rotator;
    };

    // Yaw, pitch and roll, in degrees.
    using Angles = std::array<Input, 3>;

    BinauralDecoder(Arena& arena, int order, double sampleRate)
        : numChannels_(numHarmonics(order)),
          convolver_(arena, numChannels_, EarFilters::lengthAt(sampleRate)), neck_(sampleRate) {}

    // fill(channel, span, samples) writes a span of a channel's block.
    template <typename Fill>
    void process(const Filters& filters, const Angles& angles, int blockSize, Fill&& fill,
                 float* left, float* right) {
        for (std::size_t i = 0; i < angles.size(); ++i)
            angles_[i].beginBlock(angles[i], blockSize);
        for (int offset = 0; offset < blockSize;) {
            const Span span{offset, std::min(convolver_.room(), blockSize - offset)};
            float* samples = convolver_.input();
            for (int channel = 0; channel < numChannels_; ++channel, samples += Convolver::kStride)
                fill(channel, span, samples);
            turn(filters.rotator, span);
            convolver_.process(filters.kernel, span.count, left + offset, right + offset);
            offset += span.count;
        }
    }

    // Takes back a first block of one sample.
    void rewind() {
        convolver_.rewind();
        neck_.forget();
        angles_.fill(Parameter());
    }

private:
    // The angles are read at every so many samples.
    static constexpr int kAimStep = 16;

    void turn(const Rotator& rotator, Span span) {
        std::array<std::array<float, Convolver::kPartition>, 3> degrees;
        for (std::size_t i = 0; i < degrees.size(); ++i)
            angles_[i].fill(span, degrees[i].data());
        bool isStraight = true;
        for (int i = 0; i < span.count; ++i) {
            if ((convolver_.room() - i) % kAimStep == 0)
                neck_.aim(degrees[0][i], degrees[1][i], degrees[2][i]);
            heads_[i] = neck_.next();
            isStraight = isStraight && heads_[i].isStraight();
        }
        if (!isStraight)
            rotator.process(heads_.data(), span.count, convolver_.input(), Convolver::kStride);
    }

    int numChannels_;
    Convolver convolver_;
    Neck neck_;
    std::array<Parameter, 3> angles_{Parameter(), Parameter(), Parameter()};
    std::array<Orientation, Convolver::kPartition> heads_;
};

} // namespace orbita
