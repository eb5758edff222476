#pragma once

#include "dsp/arena.hpp"
#include "dsp/binaural/ear_filters.hpp"
#include "dsp/binaural/fft.hpp"

namespace orbita {

// Filters many channels and sums them at two ears, with no latency. The first partition of each
// filter is applied in time, and the others as spectra whenever a partition of input is full. So
// the samples do not depend on how the input is cut into blocks.
//
// Two channels a and b share a transform, as a + ib. With filters g and h, the real part of its
// convolution with g - ih is what both add to an ear.
class Convolver {
public:
    static constexpr int kPartition = 32;
    static constexpr int kBins = 2 * kPartition;
    static constexpr int kTile = 8;
    // From one channel's input to the next one's.
    static constexpr int kStride = kBins + kTile;

    // Neighbouring bins of a spectrum.
    struct Tile {
        std::array<float, kTile> re;
        std::array<float, kTile> im;
    };

    // Filters in the form that a convolver reads. Any number of convolvers can share them.
    struct Kernel {
        struct alignas(64) Ears : std::array<Tile, 2> {};

        explicit Kernel(const EarFilters& filters);

        Fft<kBins> fft;
        std::vector<float> firstTaps; // channel, tap, ear
        std::vector<Ears> spectra;    // tile, partition, pair of channels
    };

    Convolver(Arena& arena, int numChannels, int length);

    // The next samples of the first channel go here, and at most `room` of them.
    float* input() const { return &history_[kPartition + position_]; }
    int room() const { return kPartition - position_; }

    // The kernel must be of filters with this convolver's channels and length.
    void process(const Kernel& kernel, int count, float* left, float* right);

    // Takes back the samples of a partition that is not yet full.
    void rewind() { position_ = 0; }

private:
    template <typename Vector>
    void run(const Kernel& kernel, int count, float* left, float* right);
    template <typename Vector, int NumVectors>
    void applyFirstTaps(const Kernel& kernel, int position, int count, float* left, float* right);
    template <typename Vector>
    void transformInput(const Kernel& kernel);
    template <typename Vector>
    void applySpectra(const Kernel& kernel);

    int numChannels_;
    int numPairs_;
    int numSlots_;
    Slice<float> history_; // channel, sample of the last partition and of this one
    Slice<Tile> spectra_;  // tile, slot, pair of channels
    std::array<std::array<float, kPartition>, 2> tails_{};
    int newestSlot_ = 0;
    int position_ = 0;
};

} // namespace orbita
