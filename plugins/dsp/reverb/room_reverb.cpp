#include "dsp/reverb/room_reverb.hpp"

#include <cstdint>

namespace orbita {
namespace {

// As parts of the time that sound takes to cross the room.
constexpr std::array kDiffuserLengths{0.083, 0.051, 0.131};
constexpr double kShortestLine = 0.3;
constexpr double kShelfHertz = 5000;
// In nepers, about 24 dB. A deeper shelf would reach down to where the decay is to hold.
constexpr double kDeepestShelf = 2.8;
// The first order of AmbiX comes from six virtual speakers, with a return to W and to their axis.
constexpr int kVirtualReturns = 12;

// Lengths with no common factor keep echoes from falling together.
int nextPrime(int number) {
    for (int factor = 2; factor * factor <= number; ++factor) {
        if (number % factor == 0) {
            ++number;
            factor = 1;
        }
    }
    return number;
}

// A number from 0 to 1 that is always the same for one key.
double scramble(std::uint32_t key) {
    for (int round = 0; round < 3; ++round)
        key = (key ^ key >> 15U) * 2246822519U + 374761393U;
    return key * 0x1p-32;
}

Float4 facing(Vector3 direction, double gain) {
    return static_cast<float>(gain) * Float4{1, static_cast<float>(direction.x),
                                             static_cast<float>(direction.y),
                                             static_cast<float>(direction.z)};
}

} // namespace

RoomReverb::RoomReverb(Arena& arena, const Hall& hall, double sampleRate, double size)
    : sampleRate_(sampleRate), offsetTracking_(onePole(kLowCutHertz, sampleRate)),
      returns_(arena.take<Return>(hall.numOutputs() + (hall.order > 0 ? kVirtualReturns - 4 : 0))) {
    const double crossing = size / kSpeedOfSound;
    const auto take = [&](int length) {
        return Delay<Float4>{arena.take<Float4>(length).begin(), length, 0};
    };
    for (std::size_t i = 0; i < diffusers_.size(); ++i)
        diffusers_[i] = take(toSamples(kDiffuserLengths[i] * crossing, sampleRate));
    int length = 1;
    for (int i = 0; i < kLines; ++i) {
        const double part = std::pow(kShortestLine, 1 - static_cast<double>(i) / (kLines - 1));
        length = nextPrime(std::max(length + 1, toSamples(part * crossing, sampleRate)));
        lines_[i].length = length;
        lines_[i].ring = take(length + kChunk);
    }
    placeReturns(hall);
}

// All returns together have the power of one line.
void RoomReverb::placeReturns(const Hall& hall) {
    constexpr std::array<Vector3, 3> kAxesInAcnOrder{{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}};
    for (int i = 0; i < returns_.size(); ++i) {
        Return& each = returns_[i];
        int tapSet = i;
        if (hall.order == 0) {
            each.channel = hall.channel(i);
            each.mix = facing(hall.speakers[i].direction, 1 / std::sqrt(kTaps * returns_.size()));
        } else if (i < kVirtualReturns) {
            tapSet = i / 2;
            const double side = tapSet % 2 == 0 ? 1 : -1;
            const bool isAxis = i % 2 == 1;
            each.channel = isAxis ? 1 + tapSet / 2 : 0;
            each.mix = facing(kAxesInAcnOrder[tapSet / 2] * side,
                              (isAxis ? side : 1) / std::sqrt(kTaps * 6));
        } else {
            each.channel = i - kVirtualReturns + 4;
            const double degree = std::floor(std::sqrt(each.channel));
            each.mix = facing({}, 1 / std::sqrt(kTaps * (2 * degree + 1)));
        }
        for (int j = 0; j < kTaps; ++j) {
            const auto key = static_cast<std::uint32_t>(tapSet * kTaps + j);
            const int line = j + kTaps * static_cast<int>(scramble(2 * key) * kLines / kTaps);
            const double place = 0.05 + 0.95 * scramble(2 * key + 1);
            each.taps[j] = {line, static_cast<int>(place * lines_[line].length)};
        }
    }
}

// The filter is a high shelf of the second order with Butterworth's poles and zeros.
void RoomReverb::tune(double decay, double damping) {
    untilTuning_ = kTuningPeriod - 1;
    if (decay == tunedDecay_ && damping == tunedDamping_)
        return;
    tunedDecay_ = decay;
    tunedDamping_ = damping;
    const double corner = std::tan(3.141592653589793 * std::min(kShelfHertz / sampleRate_, 0.35));
    for (Line& line : lines_) {
        const double loss = kSixtyDecibels * (line.length / (decay * sampleRate_));
        const double shelf = std::min(loss * (1 / (1 - 0.9 * damping) - 1), kDeepestShelf);
        const double gain = std::exp(-loss);
        const double pole = corner * std::exp(-shelf / 4);
        const double zero = corner * corner / pole;
        const auto factor = [](double at) {
            const double middle = std::sqrt(2.0) * at;
            return std::array{at * at + middle + 1, 2 * (at * at - 1), at * at - middle + 1};
        };
        const auto poles = factor(pole);
        const auto zeros = factor(zero);
        // The quarter is the scaling of scatter.
        const double scale = gain / 4 * pole * pole / (zero * zero * poles[0]);
        line.b0 = static_cast<float>(zeros[0] * scale);
        line.b1 = static_cast<float>(zeros[1] * scale);
        line.b2 = static_cast<float>(zeros[2] * scale);
        line.a1 = static_cast<float>(poles[1] / poles[0]);
        line.a2 = static_cast<float>(poles[2] / poles[0]);
        // What a line loses on each trip is what it is fed, so a longer tail is no louder.
        line.feed = static_cast<float>(std::sqrt(1 - gain * gain));
    }
}

void RoomReverb::run(Span span, const Float4* frames) {
    for (int i = 0; i < span.count; ++i) {
        if (untilTuning_-- == 0) {
            tune(std::clamp(decay_.ramped(span.offset + i), 0.1, 100.0),
                 std::clamp(damping_.ramped(span.offset + i), 0.0, 1.0));
        }
        Float4 in = frames[i];
        for (int component = 0; component < 4; ++component)
            in[component] = std::min(std::max(in[component], -kLoudestInput), kLoudestInput);
        in -= offset_;
        offset_ += offsetTracking_ * in;
        for (Delay<Float4>& diffuser : diffusers_)
            in = diffuser.diffuse(in);

        std::array<Float4, kLines> returns;
        for (int j = 0; j < kLines; ++j) {
            Line& line = lines_[j];
            const int at = line.ring.position + kChunk;
            const Float4 delayed =
                line.ring.frames[at < line.ring.length ? at : at - line.ring.length];
            returns[j] = line.b0 * delayed + line.state1;
            line.state1 = line.b1 * delayed - line.a1 * returns[j] + line.state2;
            line.state2 = line.b2 * delayed - line.a2 * returns[j];
        }
        scatter(returns);
        for (int j = 0; j < kLines; ++j)
            lines_[j].ring.write(returns[j] + in * (j % 3 == 0 ? -lines_[j].feed : lines_[j].feed));
    }
}

void RoomReverb::tap(const Return& source, int count, float* out) const {
    for (int done = 0; done < count;) {
        std::array<const Float4*, kTaps> taps{};
        int run = count - done;
        for (int j = 0; j < kTaps; ++j) {
            const Delay<Float4>& ring = lines_[source.taps[j].line].ring;
            int at = ring.position - (count - done) - std::max(source.taps[j].delay, 1);
            at += at < 0 ? ring.length : 0;
            taps[j] = ring.frames + at;
            run = std::min(run, ring.length - at);
        }
        for (int i = 0; i < run; ++i)
            out[done + i] =
                sum(((taps[0][i] + taps[1][i]) - (taps[2][i] + taps[3][i])) * source.mix);
        done += run;
    }
}

} // namespace orbita
