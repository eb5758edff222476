#pragma once

#include "dsp/binaural/decoder.hpp"
#include "dsp/binaural/fit.hpp"
#include "head_score.hpp"
#include "random.hpp"
#include "spectrum.hpp"

#include <functional>
#include <utility>

namespace orbita::test {

constexpr double kHalfTurn = 3.141592653589793;
constexpr double kHeadRadius = 0.0875;

inline Vector3 towards(double azimuth, double elevation) {
    const double a = azimuth * kHalfTurn / 180;
    const double e = elevation * kHalfTurn / 180;
    return {std::cos(a) * std::cos(e), std::sin(a) * std::cos(e), std::sin(e)};
}

inline std::vector<Vector3> randomDirections(int count, std::uint64_t seed) {
    Random random(seed);
    std::vector<Vector3> directions(count);
    for (Vector3& direction : directions) {
        const double azimuth = random.between(0, 360);
        direction = towards(azimuth, std::asin(random.between(-1, 1)) * 180 / kHalfTurn);
    }
    return directions;
}

// The terms of Rayleigh's series for the pressure on a rigid sphere in a plane wave, without their
// Legendre polynomials. x is the wave number times the radius.
inline Response sphereTerms(double x) {
    const std::complex<double> i(0, 1);
    std::complex<double> before = std::exp(i * x) / x;
    std::complex<double> hankel = -i * before;
    std::complex<double> power = i;
    Response terms;
    for (int n = 0; n < x + 15; ++n, power *= -i) {
        const std::complex<double> slope = before - hankel * ((n + 1) / x);
        terms.push_back(std::conj(power * (2.0 * n + 1) / (x * x * slope)));
        before = std::exchange(hankel, hankel * ((2 * n + 1) / x) - before);
    }
    return terms;
}

// A rigid sphere with an ear at each side, whose middle the sound reaches after `delay` samples.
inline Head sphereHead(const std::vector<Vector3>& directions, int delay = 40) {
    constexpr int kSize = 128;
    Head head{48000, kSize + delay - 40, directions, {}};
    std::vector<Response> terms{{1.0}};
    Response phasors;
    for (int bin = 1; bin < kSize / 2; ++bin)
        terms.push_back(sphereTerms(2 * kHalfTurn * bin * 375 * kHeadRadius / kSpeedOfSound));
    for (int i = 0; i < kSize; ++i)
        phasors.push_back(std::polar(1.0, 2 * kHalfTurn * i / kSize));
    for (std::size_t i = 0; i < 2 * directions.size(); ++i) {
        const double cosine = directions[i / 2].y * (i % 2 == 0 ? 1 : -1);
        std::vector<double> legendre{1, cosine};
        for (std::size_t n = 1; n < terms.back().size(); ++n) {
            const auto m = static_cast<double>(n);
            legendre.push_back(((2 * m + 1) * cosine * legendre[n] - m * legendre[n - 1]) /
                               (m + 1));
        }
        head.taps.resize(head.taps.size() + head.length);
        float* taps = &head.taps[head.taps.size() - kSize];
        for (int bin = 0; bin < kSize / 2; ++bin) {
            const double rollOff = std::cos(std::max(bin - 48, 0) * kHalfTurn / 32);
            const std::complex<double> value =
                std::inner_product(terms[bin].begin(), terms[bin].end(), legendre.begin(),
                                   std::complex<double>()) *
                (rollOff * rollOff * (bin == 0 ? 1 : 2) / kSize);
            for (int tap = 0; tap < kSize; ++tap)
                taps[tap] += static_cast<float>((value * phasors[bin * (tap + 88) % kSize]).real());
        }
    }
    return head;
}

inline EarFilters fitted(const Head& head, int order) {
    return fitEarFilters(head, order).value_or(EarFilters(numHarmonics(order), 1));
}

// Plays a sound from one direction through a decoder.
struct BinauralRig {
    using Ears = std::array<Samples, 2>;
    // Gives yaw, pitch and roll at a sample.
    using Movement = std::function<std::array<float, 3>(int)>;

    Ears play(const Samples& sound, Vector3 direction, const Movement& movement) const {
        const int order = static_cast<int>(std::sqrt(filters.numChannels)) - 1;
        const BinauralDecoder::Filters shared(filters, order, sampleRate);
        Arena measure;
        [[maybe_unused]] const BinauralDecoder unbuilt(measure, order, sampleRate);
        std::vector<std::byte> memory(measure.size());
        Arena arena(memory.data());
        BinauralDecoder decoder(arena, order, sampleRate);
        std::vector<float> gains(filters.numChannels);
        encodeAmbiX(direction, order, 1, 1, gains.data());
        const auto length = static_cast<int>(sound.size());
        std::array<Samples, 3> angles;
        for (int i = 0; i < 3 * length; ++i)
            angles[i % 3].push_back(movement(i / 3)[i % 3]);
        Ears ears{Samples(length), Samples(length)};
        for (int at = 0; at < length; at += blockSize) {
            const auto fill = [&](int channel, Span span, float* samples) {
                for (int i = 0; i < span.count; ++i)
                    samples[i] = gains[channel] * sound[at + span.offset + i];
            };
            decoder.process(
                shared, {{{&angles[0][at], true}, {&angles[1][at], true}, {&angles[2][at], true}}},
                std::min(blockSize, length - at), fill, &ears[0][at], &ears[1][at]);
        }
        return ears;
    }

    Ears play(const Samples& sound, Vector3 direction, std::array<float, 3> angles = {}) const {
        return play(sound, direction, [=](int) { return angles; });
    }

    EarFilters filters;
    double sampleRate = 48000;
    int blockSize = 64;
};

} // namespace orbita::test
