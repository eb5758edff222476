#pragma once

#include "dsp/binaural/ear_filters.hpp"
#include "dsp/binaural/head.hpp"
#include "dsp/room/harmonics.hpp"

#include <algorithm>
#include <array>
#include <complex>
#include <numeric>

// How far fitted filters are from a head, by plain Fourier sums that share no code with the fit.
namespace orbita::test {

using Response = std::vector<std::complex<double>>;

// Every other direction of a head, from the first or the second.
inline Head halfOf(const Head& head, std::size_t first) {
    Head half{head.sampleRate, head.length, {}, {}};
    for (std::size_t i = first; i < head.directions.size(); i += 2) {
        half.directions.push_back(head.directions[i]);
        half.taps.insert(half.taps.end(), head.response(i, 0), head.response(i, 1) + head.length);
    }
    return half;
}

// What the filters make of a click from a direction.
inline std::vector<float> decoded(const EarFilters& filters, Vector3 direction, int ear) {
    std::vector<float> gains(filters.numChannels);
    encodeAmbiX(direction, static_cast<int>(std::sqrt(gains.size())) - 1, 1, 1, gains.data());
    std::vector<float> taps(filters.length);
    for (int channel = 0; channel < filters.numChannels; ++channel) {
        for (int i = 0; i < filters.length; ++i)
            taps[i] += gains[channel] * filters.of(channel, ear)[i];
    }
    return taps;
}

inline std::complex<double> responseAt(const float* taps, int length, double cyclesPerSample) {
    const std::complex<double> step = std::polar(1.0, -2 * std::acos(-1.0) * cyclesPerSample);
    double re = 0;
    double im = 0;
    for (int i = length - 1; i >= 0; --i) {
        const double next = re * step.real() - im * step.imag() + taps[i];
        im = re * step.imag() + im * step.real();
        re = next;
    }
    return {re, im};
}

// What is compared of one direction.
struct Cues {
    static constexpr int kNumBands = 12;

    Cues(const float* left, const float* right, int length, double sampleRate) {
        constexpr int kPerBand = 10;
        for (int band = 0; band < kNumBands; ++band) {
            std::array<double, 2> powers{};
            for (int i = 0; i < kPerBand; ++i) {
                const double hertz = 1000 * std::exp2((band - 0.5 + (i + 0.5) / kPerBand) / 3);
                powers[0] += hertz * std::norm(responseAt(left, length, hertz / sampleRate));
                powers[1] += hertz * std::norm(responseAt(right, length, hertz / sampleRate));
            }
            levels[band] = {10 * std::log10(powers[0]), 10 * std::log10(powers[1])};
        }
        Response products;
        for (int hertz = 100; hertz <= 1000; hertz += 50) {
            products.push_back(responseAt(left, length, hertz / sampleRate) *
                               std::conj(responseAt(right, length, hertz / sampleRate)));
        }
        double best = -HUGE_VAL;
        for (int lag = -1000; lag <= 1000; ++lag) {
            const std::complex<double> step = std::polar(1.0, -std::acos(-1.0) * 100e-6 * lag);
            std::complex<double> turn = step;
            double correlation = 0;
            for (const std::complex<double> product : products)
                correlation += (product * (turn *= step)).real();
            if (correlation > best) {
                best = correlation;
                microseconds = lag;
            }
        }
    }

    // In dB, of each ear in the third octaves from 1 to 12.7 kHz.
    std::array<std::array<double, 2>, kNumBands> levels{};
    // How far the left ear is ahead, at the peak of the ears' correlation below 1 kHz.
    double microseconds = 0;
};

// Means of the errors' sizes. One gain is allowed for, as the filters have a level of their own.
struct HeadScore {
    HeadScore(const EarFilters& filters, const Head& head) {
        std::vector<double> errors;
        for (std::size_t i = 0; i < head.directions.size(); ++i) {
            const Cues wanted(head.response(i, 0), head.response(i, 1), head.length,
                              head.sampleRate);
            const Cues got(decoded(filters, head.directions[i], 0).data(),
                           decoded(filters, head.directions[i], 1).data(), filters.length,
                           head.sampleRate);
            microseconds += std::abs(got.microseconds - wanted.microseconds);
            for (int band = 0; band < Cues::kNumBands; ++band) {
                const double left = got.levels[band][0] - wanted.levels[band][0];
                const double right = got.levels[band][1] - wanted.levels[band][1];
                errors.insert(errors.end(), {left, right});
                difference += 2 * std::abs(left - right);
            }
        }
        const auto count = static_cast<double>(errors.size());
        gain = std::accumulate(errors.begin(), errors.end(), 0.0) / count;
        for (const double error : errors)
            level += std::abs(error - gain) / count;
        difference /= count;
        microseconds /= static_cast<double>(head.directions.size());
    }

    double gain = 0;
    double level = 0;
    double difference = 0;
    double microseconds = 0;
};

} // namespace orbita::test
