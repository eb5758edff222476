#include "dsp/binaural/convolver.hpp"

#include "dsp/simd.hpp"

#include <algorithm>

namespace orbita {
namespace {

constexpr int kNumTiles = Convolver::kBins / Convolver::kTile;

template <typename Vector>
constexpr int kWidth = sizeof(Vector) / sizeof(float);

template <typename Vector>
Vector load(const float* first) {
    Vector values;
    std::memcpy(&values, first, sizeof values);
    return values;
}

int numPairsOf(int numChannels) { return (numChannels + 1) / 2; }

// The partitions after the first. There is at least one.
int numSlotsOf(int length) { return std::max((length - 1) / Convolver::kPartition, 1); }

// Silent channels fill up the lanes of the last transform.
int numRowsOf(int numChannels) { return (numChannels + 15) / 16 * 16; }

} // namespace

Convolver::Kernel::Kernel(const EarFilters& filters) {
    const auto tapOf = [&](int channel, int ear, int tap) {
        const bool exists = channel < filters.numChannels && tap < filters.length;
        return exists ? filters.of(channel, ear)[tap] : 0.F;
    };
    for (int channel = 0; channel < filters.numChannels; ++channel) {
        for (int i = 0; i < 2 * kPartition; ++i)
            firstTaps.push_back(tapOf(channel, i % 2, i / 2));
    }
    const int numPairs = numPairsOf(filters.numChannels);
    const int numParts = numSlotsOf(filters.length) * numPairs;
    spectra.resize(static_cast<std::size_t>(kNumTiles) * numParts);
    for (int part = 0; part < numParts; ++part) {
        const int channel = part % numPairs * 2;
        const int start = (part / numPairs + 1) * kPartition;
        for (int ear = 0; ear < 2; ++ear) {
            std::array<float, kBins> re{};
            std::array<float, kBins> im{};
            for (int i = 0; i < kPartition; ++i) {
                re[i] = tapOf(channel, ear, start + i) / kBins;
                im[i] = -tapOf(channel + 1, ear, start + i) / kBins;
            }
            fft.forward(re, im);
            for (int bin = 0; bin < kBins; ++bin) {
                Tile& tile = spectra[bin / kTile * numParts + part][ear];
                tile.re[bin % kTile] = re[bin];
                tile.im[bin % kTile] = im[bin];
            }
        }
    }
}

Convolver::Convolver(Arena& arena, int numChannels, int length)
    : numChannels_(numChannels), numPairs_(numPairsOf(numChannels)), numSlots_(numSlotsOf(length)),
      history_(arena.take<float>(numRowsOf(numChannels) * kStride)),
      spectra_(arena.take<Tile>(kNumTiles * numSlots_ * numPairs_)) {}

void Convolver::process(const Kernel& kernel, int count, float* left, float* right) {
    if (hasWideVectors())
        withWideVectors([&] { run<Simd<kMaxSimdWidth>::Real>(kernel, count, left, right); });
    else
        withPlainVectors([&] { run<Float4>(kernel, count, left, right); });
}

template <typename Vector>
void Convolver::run(const Kernel& kernel, int count, float* left, float* right) {
    constexpr int kMany = 4 * kWidth<Vector>;
    int done = 0;
    for (; done + kMany <= count; done += kMany)
        applyFirstTaps<Vector, 4>(kernel, position_ + done, kMany, left + done, right + done);
    for (; done < count; done += kWidth<Vector>) {
        applyFirstTaps<Vector, 1>(kernel, position_ + done, std::min(count - done, kWidth<Vector>),
                                  left + done, right + done);
    }
    position_ += count;
    if (position_ == kPartition) {
        transformInput<Vector>(kernel);
        applySpectra<Vector>(kernel);
        position_ = 0;
    }
}

// Each lane is a sample. Those past `count` read what happens to be there, and are dropped.
template <typename Vector, int NumVectors>
void Convolver::applyFirstTaps(const Kernel& kernel, int position, int count, float* left,
                               float* right) {
    std::array<Vector, NumVectors> lefts{};
    std::array<Vector, NumVectors> rights{};
    const float* taps = kernel.firstTaps.data();
    for (int channel = 0; channel < numChannels_; ++channel) {
        const float* now = &history_[channel * kStride + kPartition + position];
        for (int tap = 0; tap < kPartition; ++tap, taps += 2) {
#pragma GCC unroll 4
            for (int i = 0; i < NumVectors; ++i) {
                const auto samples = load<Vector>(now + (i * kWidth<Vector> - tap));
                lefts[i] += samples * taps[0];
                rights[i] += samples * taps[1];
            }
        }
    }
    const auto sums = bitsAs<std::array<float, sizeof lefts / sizeof(float) * 2>>(
        std::array<decltype(lefts), 2>{lefts, rights});
    for (int i = 0; i < count; ++i) {
        left[i] = sums[i] + tails_[0][position + i];
        right[i] = sums[sums.size() / 2 + i] + tails_[1][position + i];
    }
}

// Each lane is a pair of channels.
template <typename Vector>
void Convolver::transformInput(const Kernel& kernel) {
    newestSlot_ = (newestSlot_ + numSlots_ - 1) % numSlots_;
    for (int first = 0; first < numPairs_; first += kWidth<Vector>) {
        std::array<Vector, kBins> re;
        std::array<Vector, kBins> im;
        const float* rows = &history_[2 * first * kStride];
        for (int i = 0; i < kBins; ++i) {
#pragma GCC unroll 8
            for (int lane = 0; lane < kWidth<Vector>; ++lane) {
                simdAt(re[i], lane) = rows[2 * lane * kStride + i];
                simdAt(im[i], lane) = rows[(2 * lane + 1) * kStride + i];
            }
        }
        kernel.fft.forward(re, im);
        for (int lane = 0; lane < std::min(kWidth<Vector>, numPairs_ - first); ++lane) {
            for (int index = 0; index < kNumTiles; ++index) {
                Tile& tile = spectra_[(index * numSlots_ + newestSlot_) * numPairs_ + first + lane];
                for (int i = 0; i < kTile; ++i) {
                    tile.re[i] = simdAt(re[index * kTile + i], lane);
                    tile.im[i] = simdAt(im[index * kTile + i], lane);
                }
            }
        }
    }
    for (int channel = 0; channel < numChannels_; ++channel) {
        float* row = &history_[channel * kStride];
        std::memcpy(row, row + kPartition, sizeof(float) * kPartition);
    }
}

// Each lane is a bin, and in the inverse transform an ear.
template <typename Vector>
void Convolver::applySpectra(const Kernel& kernel) {
    std::array<Float4, kBins> re{};
    std::array<Float4, kBins> im{};
    const int numParts = numSlots_ * numPairs_;
    const int newest = newestSlot_ * numPairs_;
    for (int bin = 0; bin < kBins; bin += kWidth<Vector>) {
        const int start = bin / kTile * numParts;
        const int offset = bin % kTile;
        const Kernel::Ears* filter = &kernel.spectra[start];
        std::array<Vector, 2> sumRe{};
        std::array<Vector, 2> sumIm{};
        const auto add = [&](int from, int to) {
            for (int part = from; part < to; ++part, ++filter) {
                const auto x = load<Vector>(&spectra_[start + part].re[offset]);
                const auto y = load<Vector>(&spectra_[start + part].im[offset]);
#pragma GCC unroll 2
                for (int ear = 0; ear < 2; ++ear) {
                    const auto a = load<Vector>(&(*filter)[ear].re[offset]);
                    const auto b = load<Vector>(&(*filter)[ear].im[offset]);
                    sumRe[ear] += x * a - y * b;
                    sumIm[ear] += x * b + y * a;
                }
            }
        };
        add(newest, numParts);
        add(0, newest);
#pragma GCC unroll 8
        for (int i = 0; i < kWidth<Vector>; ++i) {
            re[bin + i] = Float4{sumRe[0][i], sumRe[1][i], 0, 0};
            im[bin + i] = Float4{sumIm[0][i], sumIm[1][i], 0, 0};
        }
    }
    kernel.fft.inverse(re, im);
    for (int i = 0; i < kPartition; ++i) {
        tails_[0][i] = re[kPartition + i][0];
        tails_[1][i] = re[kPartition + i][1];
    }
}

} // namespace orbita
