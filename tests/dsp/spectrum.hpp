#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <numeric>
#include <vector>

namespace orbita::test {

using Samples = std::vector<float>;

inline double meanOf(const Samples& samples) {
    return std::accumulate(samples.begin(), samples.end(), 0.0) /
           static_cast<double>(samples.size());
}

inline double rmsOf(const Samples& samples) {
    double sum = 0;
    for (const double sample : samples)
        sum += sample * sample;
    return std::sqrt(sum / static_cast<double>(samples.size()));
}

inline double peakOf(const Samples& samples) {
    const auto [lowest, highest] = std::minmax_element(samples.begin(), samples.end());
    return std::max(-*lowest, *highest);
}

inline double centsBetween(double freq, double wanted) { return 1200 * std::log2(freq / wanted); }

// Magnitudes under a four-term Blackman and Harris window, whose side lobes are 92 dB down.
class Spectrum {
public:
    Spectrum(const Samples& samples, double sampleRate)
        : count_(static_cast<double>(samples.size())) {
        std::size_t size = 1;
        while (size < 2 * samples.size())
            size *= 2;
        binHertz_ = sampleRate / static_cast<double>(size);
        reach_ = 4.5 * sampleRate / count_;
        std::vector<std::complex<double>> bins(size);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const double angle = kTwoPi * static_cast<double>(i) / count_;
            bins[i] = samples[i] * (0.35875 - 0.48829 * std::cos(angle) +
                                    0.14128 * std::cos(2 * angle) - 0.01168 * std::cos(3 * angle));
        }
        transform(bins);
        for (std::size_t i = 0; i < size / 2; ++i)
            decibels_.push_back(10 * std::log10(std::norm(bins[i]) + 1e-30));
    }

    // The frequency of the highest line.
    double peak() const {
        const auto top = std::max_element(decibels_.begin() + 1, decibels_.end() - 1);
        const double shift = 0.5 * (top[-1] - top[1]) / (top[-1] - 2 * top[0] + top[1]);
        return (static_cast<double>(top - decibels_.begin()) + shift) * binHertz_;
    }

    // The highest line from 20 Hz to 20 kHz that is no multiple of `spacing`, against the highest.
    double worstStranger(double spacing) const {
        double worst = -300;
        for (std::size_t i = 0; i < decibels_.size(); ++i) {
            const double hertz = static_cast<double>(i) * binHertz_;
            if (hertz >= 20 && hertz <= 20000 && std::abs(std::remainder(hertz, spacing)) > reach_)
                worst = std::max(worst, decibels_[i]);
        }
        return worst - *std::max_element(decibels_.begin(), decibels_.end());
    }

private:
    static constexpr double kTwoPi = 6.283185307179586;

    static void transform(std::vector<std::complex<double>>& bins) {
        const std::size_t size = bins.size();
        std::vector<std::complex<double>> other(size);
        for (std::size_t half = size / 2, run = 1; half > 0; half /= 2, run *= 2) {
            for (std::size_t j = 0; j < half; ++j) {
                const auto twiddle = std::polar(1.0, -kTwoPi * static_cast<double>(j * run) /
                                                         static_cast<double>(size));
                for (std::size_t k = 0; k < run; ++k) {
                    const auto first = bins[j * run + k];
                    const auto second = bins[(j + half) * run + k];
                    other[2 * j * run + k] = first + second;
                    other[(2 * j + 1) * run + k] = (first - second) * twiddle;
                }
            }
            bins.swap(other);
        }
    }

    double count_;
    double binHertz_;
    double reach_;
    std::vector<double> decibels_;
};

} // namespace orbita::test
