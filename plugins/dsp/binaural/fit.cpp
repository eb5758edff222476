#include "dsp/binaural/fit.hpp"

#include "dsp/binaural/fft.hpp"
#include "dsp/binaural/harmonic_fit.hpp"
#include "dsp/binaural/head_spectra.hpp"

#include <algorithm>
#include <complex>

namespace orbita {
namespace {

using Values = HarmonicFit::Values;

constexpr int kSize = HeadSpectra::kSize;
constexpr int kLength = EarFilters::kFittedLength;
constexpr double kBinWidth = EarFilters::kFittedRate / kSize;
constexpr int kRounds = 2;

// An order follows the phase around a head up to about 600 Hz for each of its degrees, and the ear
// makes no use of the phase above 2 kHz.
double highestPhaseFrequency(int order) { return std::clamp(600.0 * order, 800.0, 2000.0); }

// The magnitudes of `wanted`, with the phases of `fitted` advanced by an angle.
Values withPhasesOf(Values fitted, const Values& wanted, double angle) {
    const auto cosine = static_cast<float>(std::cos(angle));
    const auto sine = static_cast<float>(std::sin(angle));
    for (std::size_t point = 0; point < fitted.size(); ++point) {
        const Float4 squares = wanted[point] * wanted[point];
        for (const int re : {0, 2}) {
            const float x = fitted[point][re];
            const float y = fitted[point][re + 1];
            const float size = std::sqrt(x * x + y * y);
            const float magnitude = std::sqrt(squares[re] + squares[re + 1]);
            fitted[point][re] = magnitude * (size > 0 ? (x * cosine - y * sine) / size : 1);
            fitted[point][re + 1] = magnitude * (size > 0 ? (y * cosine + x * sine) / size : 0);
        }
    }
    return fitted;
}

// By bin and channel. Each bin of the magnitudes' fit starts from the phases of the one below it.
std::vector<Values> fitSpectra(const HeadSpectra& head, const HarmonicFit& fit, int order) {
    std::vector<Values> gains(HeadSpectra::kNumBins);
    for (int bin = 0; bin < HeadSpectra::kNumBins; ++bin) {
        const Values& wanted = head.bins[bin];
        if (bin * kBinWidth <= highestPhaseFrequency(order)) {
            gains[bin] = fit.gainsFor(wanted);
            continue;
        }
        const double step = head.commonPhases[bin] - head.commonPhases[bin - 1];
        gains[bin] = fit.gainsFor(withPhasesOf(fit.atPoints(gains[bin - 1]), wanted, step));
        for (int round = 1; round < kRounds; ++round)
            gains[bin] = fit.gainsFor(withPhasesOf(fit.atPoints(gains[bin]), wanted, 0));
    }
    return gains;
}

EarFilters filtersOf(const std::vector<Values>& gains, int order) {
    const Fft<kSize> fft;
    EarFilters filters(numHarmonics(order), kLength);
    for (int channel = 0; channel < filters.numChannels; ++channel) {
        for (int ear = 0; ear < 2; ++ear) {
            std::array<float, kSize> re{};
            std::array<float, kSize> im{};
            for (int bin = 0; bin <= kSize / 2; ++bin) {
                const float scale = (bin % (kSize / 2) == 0 ? 1.F : 2.F) / kSize;
                re[Fft<kSize>::placeOf(bin)] = gains[bin][channel][2 * ear] * scale;
                im[Fft<kSize>::placeOf(bin)] = gains[bin][channel][2 * ear + 1] * scale;
            }
            fft.inverse(re, im);
            for (int i = 0; i < kLength; ++i) {
                filters.of(channel, ear)[i] =
                    re[i] * fadeIn(i, HeadSpectra::kLead / 2) * fadeIn(kLength - 1 - i, 16);
            }
        }
    }
    return filters;
}

// The mean over all directions, and over the semitones from 20 Hz to 20 kHz. The mean square of a
// harmonic of degree l is 1 / (2 l + 1).
double pinkPowerOf(const EarFilters& filters) {
    constexpr int kNumSemitones = 120;
    double power = 0;
    for (int semitone = 0; semitone < kNumSemitones; ++semitone) {
        const double frequency = 20 * std::exp2(semitone / 12.0);
        const double step = 2 * std::acos(-1.0) * frequency / EarFilters::kFittedRate;
        std::array<std::complex<double>, kLength> phasors;
        for (int i = 0; i < kLength; ++i)
            phasors[i] = std::polar(1.0, step * i);
        for (int filter = 0; filter < 2 * filters.numChannels; ++filter) {
            const int channel = filter / 2;
            const float* taps = filters.of(channel, filter % 2);
            std::complex<double> response;
            for (int i = 0; i < kLength; ++i)
                response += phasors[i] * static_cast<double>(taps[i]);
            power += std::norm(response) / (2 * std::floor(std::sqrt(channel)) + 1);
        }
    }
    return power / kNumSemitones;
}

} // namespace

std::optional<EarFilters> fitEarFilters(const Head& head, int order, Colour colour) {
    if (head.directions.empty() || head.length < 1)
        return std::nullopt;
    const std::vector<FitPoint> points = coverSphere(head.directions);
    EarFilters filters = filtersOf(
        fitSpectra(HeadSpectra(head, points, colour), HarmonicFit(points, order), order), order);
    const double power = pinkPowerOf(filters);
    if (!std::isnormal(power))
        return std::nullopt;
    for (float& tap : filters.taps)
        tap = static_cast<float>(tap / std::sqrt(power));
    return filters;
}

} // namespace orbita
