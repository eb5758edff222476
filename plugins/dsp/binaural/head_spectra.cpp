#include "dsp/binaural/head_spectra.hpp"

#include "dsp/binaural/fft.hpp"

#include <algorithm>
#include <complex>
#include <numeric>

namespace orbita {
namespace {

constexpr int kSize = HeadSpectra::kSize;
constexpr int kLength = EarFilters::kFittedLength;

// In samples: when the sound reaches the nearer ear from the side, and an ear on average.
struct Arrivals {
    int earliest = 0;
    double mean = 0;
};

// A response begins where it first comes within 12 dB of its peak. The earliest hundredth of the
// sphere is passed over, so that a faulty measurement does not count.
Arrivals arrivalsOf(const Head& head, const std::vector<FitPoint>& points) {
    const auto isQuieter = [](float a, float b) { return std::abs(a) < std::abs(b); };
    std::vector<double> shares(head.length);
    double total = 0;
    for (const FitPoint& point : points) {
        for (int ear = 0; ear < 2; ++ear) {
            const float* taps = head.response(point.measurement, ear);
            const float* peak = std::max_element(taps, taps + head.length, isQuieter);
            const float* onset =
                std::find_if(taps, peak, [&](float tap) { return isQuieter(*peak / 4, tap); });
            const double weight = *peak != 0 ? point.weight : 0;
            shares[onset - taps] += weight;
            total += weight;
        }
    }
    Arrivals arrivals;
    double share = 0;
    for (int i = 0; i < head.length && total > 0; ++i) {
        if (share < 0.01)
            arrivals.earliest = i;
        share += shares[i] / total;
        arrivals.mean += i * shares[i] / total;
    }
    return arrivals;
}

// By the cepstrum. What lies 40 dB under the strongest bin counts as that.
std::vector<double> minimumPhases(const std::vector<double>& powers, const Fft<kSize>& fft) {
    const double least = *std::max_element(powers.begin(), powers.end()) * 1e-4;
    std::array<float, kSize> re{};
    std::array<float, kSize> im{};
    for (int bin = 0; bin < kSize; ++bin) {
        const double power = std::max(powers[std::min(bin, kSize - bin)], least);
        re[Fft<kSize>::placeOf(bin)] = static_cast<float>(std::log(power) / kSize);
    }
    fft.inverse(re, im);
    std::fill(re.begin() + kSize / 2, re.end(), 0.F);
    im.fill(0);
    fft.forward(re, im);
    std::vector<double> phases(powers.size());
    for (int bin = 0; bin < HeadSpectra::kNumBins; ++bin)
        phases[bin] = im[Fft<kSize>::placeOf(bin)];
    return phases;
}

std::complex<double> earOf(Float4 ears, int ear) { return {ears[2 * ear], ears[2 * ear + 1]}; }

std::complex<double> totalOf(const std::vector<Float4>& bin) {
    std::complex<double> total;
    for (const Float4 ears : bin)
        total += earOf(ears, 0) + earOf(ears, 1);
    return total;
}

// Below a few hundred hertz a head is too small to colour a sound, so a loss there is that of the
// loudspeaker that measured it. The bins below 375 Hz then continue that one's level and common
// delay. The differences in time between directions are measured down to half of that frequency.
void restoreBass(std::vector<std::vector<Float4>>& bins, std::vector<double>& powers,
                 double delay) {
    constexpr int kSoundBin = 4;
    if (std::min(powers[0], powers[1]) >= powers[kSoundBin] / 2)
        return;
    const double lag = 2 * std::acos(-1.0) * kSoundBin / kSize * delay;
    const std::complex<double> undelayed = totalOf(bins[kSoundBin]) * std::polar(1.0, lag);
    const double polarity = undelayed.real() < 0 ? -1 : 1;
    const double commonPhase = std::arg(undelayed * polarity) - lag;
    const double level = std::sqrt(powers[kSoundBin] / 2);
    for (int bin = 0; bin < kSoundBin; ++bin) {
        const double part = static_cast<double>(bin) / kSoundBin;
        const int timed = std::max(bin, kSoundBin / 2);
        const std::complex<double> reference = std::conj(totalOf(bins[timed]));
        for (std::size_t point = 0; point < bins[bin].size(); ++point) {
            for (int ear = 0; ear < 2; ++ear) {
                const double own = std::arg(earOf(bins[timed][point], ear) * reference);
                const double known = std::abs(earOf(bins[kSoundBin][point], ear));
                const std::complex<double> value =
                    polarity * std::polar(level + (known - level) * part * part,
                                          commonPhase * part + own * bin / timed);
                bins[bin][point][2 * ear] = static_cast<float>(value.real());
                bins[bin][point][2 * ear + 1] = static_cast<float>(value.imag());
            }
        }
        powers[bin] = powers[kSoundBin];
    }
}

// Divides every response by the head's mean spectrum, in third octaves and with the least delay.
// What lies above 16 kHz, or 30 dB under the strongest part, is raised no further.
void flatten(std::vector<std::vector<Float4>>& bins, std::vector<double>& powers,
             const Fft<kSize>& fft) {
    constexpr int kHighestBin = 16000 * kSize / static_cast<int>(EarFilters::kFittedRate);
    constexpr double kSixthOctave = 1.122462;
    const double least = *std::max_element(powers.begin(), powers.end()) * 1e-3;
    std::vector<double> factors(powers.size());
    for (int bin = 0; bin < HeadSpectra::kNumBins; ++bin) {
        const int middle = std::min(bin, kHighestBin);
        const auto first = powers.begin() + std::lround(middle / kSixthOctave);
        const auto last = powers.begin() + std::lround(middle * kSixthOctave) + 1;
        const double mean = std::accumulate(first, last, 0.0) / static_cast<double>(last - first);
        factors[bin] = 1 / std::max(mean, least);
    }
    const std::vector<double> phases = minimumPhases(factors, fft);
    for (int bin = 0; bin < HeadSpectra::kNumBins; ++bin) {
        const double size = std::sqrt(factors[bin]);
        const auto re = static_cast<float>(size * std::cos(phases[bin]));
        const auto im = static_cast<float>(size * std::sin(phases[bin]));
        for (Float4& ears : bins[bin])
            ears = ears * re + Float4{-ears[1], ears[0], -ears[3], ears[2]} * im;
        powers[bin] *= factors[bin];
    }
}

} // namespace

HeadSpectra::HeadSpectra(const Head& head, const std::vector<FitPoint>& points, Colour colour)
    : bins(kNumBins, std::vector<Float4>(points.size())) {
    const Fft<kSize> fft;
    const Arrivals arrivals = arrivalsOf(head, points);
    const int start = arrivals.earliest - kLead;
    std::array<float, kLength> window{};
    for (int i = 0; i < kLength; ++i)
        window[i] = fadeIn(kLength - 1 - i, kLength / 4);
    std::array<int, kNumBins> places{};
    for (int bin = 0; bin < kNumBins; ++bin)
        places[bin] = Fft<kSize>::placeOf(bin);
    std::vector<double> powers(kNumBins);
    for (std::size_t point = 0; point < points.size(); ++point) {
        const float* left = head.response(points[point].measurement, 0);
        const float* right = head.response(points[point].measurement, 1);
        std::array<Float4, kSize> re{};
        std::array<Float4, kSize> im{};
        for (int i = std::max(0, -start); i < std::min(kLength, head.length - start); ++i)
            re[i] = Float4{left[start + i], right[start + i], 0, 0} * window[i];
        fft.forward(re, im);
        for (int bin = 0; bin < kNumBins; ++bin) {
            const int place = places[bin];
            const Float4 value{re[place][0], im[place][0], re[place][1], im[place][1]};
            bins[bin][point] = value;
            powers[bin] += points[point].weight * sum(value * value);
        }
    }
    restoreBass(bins, powers, arrivals.mean - start);
    if (colour == Colour::flattened)
        flatten(bins, powers, fft);
    commonPhases = minimumPhases(powers, fft);
    for (int bin = 0; bin < kNumBins; ++bin)
        commonPhases[bin] -= 2 * std::acos(-1.0) * bin / kSize * (arrivals.mean - start);
}

} // namespace orbita
