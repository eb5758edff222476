#include "dsp/playback/sinc_kernel.hpp"

#include "dsp/kaiser.hpp"

#include <array>
#include <cmath>

namespace orbita {
namespace {

constexpr int kTerms = SincKernel::kTerms;
constexpr int kTapsInGroup = SincKernel::kTapsInGroup;

// At a stride of 1 or less. A longer stride stretches the kernel, to lower its band.
constexpr int kTaps = 64;
constexpr int kPieces = 16;

// The terms of a group of taps lie together, the lowest first.
std::ptrdiff_t indexOf(int numTaps, int piece, int tap, int term) {
    const std::ptrdiff_t group = (piece * numTaps + tap) / kTapsInGroup;
    return (group * kTerms + term) * kTapsInGroup + tap % kTapsInGroup;
}

// `response` takes the time in frames from a tap to the position.
template <typename Response>
void fit(float* table, int numTaps, int numPieces, const Response& response) {
    // Chebyshev's nodes, between 0 and 1.
    constexpr std::array<double, kTerms> kNodes{0.038060233744357, 0.308658283817455,
                                                0.691341716182545, 0.961939766255643};
    const int numEarlierTaps = numTaps / 2 - 1;
    for (int piece = 0; piece < numPieces; ++piece) {
        for (int tap = 0; tap < numTaps; ++tap) {
            std::array<double, kTerms> terms{};
            for (int i = 0; i < kTerms; ++i)
                terms[i] = response((piece + kNodes[i]) / numPieces + numEarlierTaps - tap);
            // Newton's divided differences, which are then multiplied out.
            for (int order = 1; order < kTerms; ++order) {
                for (int i = kTerms - 1; i >= order; --i)
                    terms[i] = (terms[i] - terms[i - 1]) * (1 / (kNodes[i] - kNodes[i - order]));
            }
            for (int order = kTerms - 2; order >= 0; --order) {
                for (int i = order; i < kTerms - 1; ++i)
                    terms[i] -= kNodes[order] * terms[i + 1];
            }
            for (int i = 0; i < kTerms; ++i)
                table[indexOf(numTaps, piece, tap, i)] = static_cast<float>(terms[i]);
        }
    }
}

using Table = std::array<float, static_cast<std::size_t>(kPieces) * kTaps * kTerms>;

// Made as the binary is loaded, and shared.
alignas(32) const Table kUnstretched = [] {
    Table table{};
    fit(table.data(), kTaps, kPieces,
        [](double time) { return kaiserSinc(time, 0.451, kTaps / 2.0, 9.7); });
    return table;
}();

// Much quicker than the formula, as it has to be on the audio thread.
double unstretchedResponse(double time) {
    const double scaled = (time + kTaps / 2.0) * kPieces;
    if (scaled < 0 || scaled >= kTaps * kPieces)
        return 0;
    const auto whole = static_cast<int>(scaled);
    const double x = scaled - whole;
    const float* terms =
        &kUnstretched[indexOf(kTaps, whole % kPieces, kTaps - 1 - whole / kPieces, 0)];
    double value = 0;
    for (std::ptrdiff_t i = kTerms - 1; i >= 0; --i)
        value = value * x + terms[i * kTapsInGroup];
    return value;
}

} // namespace

SincKernel::SincKernel(Arena& arena, double stride)
    : numTaps_(kTaps), numPieces_(kPieces), table_(kUnstretched.data()) {
    if (stride <= 1)
        return;
    numTaps_ = static_cast<int>(std::ceil(kTaps * stride / kTapsInGroup)) * kTapsInGroup;
    // Half as many pieces still follow the kernel to within 100 dB.
    numPieces_ = static_cast<int>(std::ceil(kPieces / (2 * stride)));
    float* table = arena.take<float>(numPieces_ * numTaps_ * kTerms).begin();
    table_ = table;
    const double band = 1 / stride;
    if (table != nullptr) {
        fit(table, numTaps_, numPieces_,
            [band](double time) { return band * unstretchedResponse(band * time); });
    }
}

} // namespace orbita
