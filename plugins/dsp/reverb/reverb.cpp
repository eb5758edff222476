#include "dsp/reverb/reverb.hpp"

#include "dsp/pan/law.hpp"

namespace orbita {
namespace {

constexpr std::array kDiffuserSeconds{0.00477, 0.00359, 0.01273};
constexpr std::array kLineSeconds{0.02971, 0.03713, 0.04111, 0.04373,
                                  0.05333, 0.05987, 0.06779, 0.07933};
constexpr float kRootEighth = 0.35355339F;

} // namespace

int Reverb::memorySize(double sampleRate) {
    int size = 0;
    for (const double seconds : kDiffuserSeconds)
        size += toSamples(seconds, sampleRate);
    for (const double seconds : kLineSeconds)
        size += toSamples(seconds, sampleRate);
    return size;
}

Reverb::Reverb(double sampleRate, float* memory)
    : sampleRate_(sampleRate), offsetTracking_(onePole(kLowCutHertz, sampleRate)) {
    std::fill_n(memory, memorySize(sampleRate), 0.F);
    const auto take = [&](double seconds) {
        const Delay<float> delay{memory, toSamples(seconds, sampleRate), 0};
        memory += delay.length;
        return delay;
    };
    std::transform(kDiffuserSeconds.begin(), kDiffuserSeconds.end(), diffusers_.begin(), take);
    std::transform(kLineSeconds.begin(), kLineSeconds.end(), lines_.begin(), take);
}

float Reverb::firstSample(const Inputs& inputs) {
    const float in = inputs.in.data[0];
    const float mix = inputs.mix.data[0];
    return (isSane(in) ? in : 0.F) * cosineLobe(isSane(mix) ? std::max(mix, 0.F) : 0.F);
}

void Reverb::process(const Inputs& inputs, float* out, int blockSize) {
    in_.beginBlock(inputs.in, blockSize);
    mix_.beginBlock(inputs.mix, blockSize);
    room_.beginBlock(inputs.room, blockSize);
    damp_.beginBlock(inputs.damp, blockSize);
    forEachChunk(blockSize, [&](Span span) {
        Chunk dry;
        Chunk mix;
        Chunk room;
        Chunk damp;
        in_.fill(span, dry.data());
        mix_.fill(span, mix.data());
        room_.fill(span, room.data());
        damp_.fill(span, damp.data());
        Chunk wet;
        for (int i = 0; i < span.count; ++i) {
            if (untilTuning_-- == 0)
                tune(room[i], damp[i]);
            wet[i] = wetSample(dry[i]);
        }
        for (int i = 0; i < span.count; ++i)
            out[span.offset + i] = dry[i] * cosineLobe(mix[i]) + wet[i] * cosineLobe(1.F - mix[i]);
    });
}

void Reverb::tune(float room, float damp) {
    untilTuning_ = kTuningPeriod - 1;
    if (room != tunedRoom_) {
        const float decaySeconds = 0.3F * std::pow(20.F, room);
        for (int i = 0; i < kLines; ++i) {
            const float gain =
                std::exp(-kSixtyDecibels * static_cast<float>(kLineSeconds[i]) / decaySeconds);
            feedback_[i] = gain * kRootEighth;
            // What a line loses on each trip is what it is fed, so a longer tail is no louder.
            feed_[i] = std::sqrt(1.F - gain * gain) * kRootEighth;
        }
    }
    if (damp != tunedDamp_)
        damping_ = onePole(18000 * std::pow(0.05, damp), sampleRate_);
    tunedRoom_ = room;
    tunedDamp_ = damp;
}

float Reverb::wetSample(float in) {
    in = std::clamp(in, -kLoudestInput, kLoudestInput) - offset_;
    offset_ += offsetTracking_ * in;
    for (Delay<float>& diffuser : diffusers_)
        in = diffuser.diffuse(in);

    PerLine returns;
    float wet = 0;
    for (int i = 0; i < kLines; ++i) {
        const float delayed = lines_[i].read();
        wet += i % 2 == 0 ? delayed : -delayed;
        damped_[i] += damping_ * (delayed - damped_[i]);
        returns[i] = damped_[i] * feedback_[i];
    }
    scatter(returns);
    for (int i = 0; i < kLines; ++i)
        lines_[i].write(returns[i] + in * feed_[i]);
    return wet;
}

} // namespace orbita
