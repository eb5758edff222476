#include "dsp/playback/resampler.hpp"
#include "random.hpp"
#include "spectrum.hpp"

#include <gtest/gtest.h>

namespace orbita::test {
namespace {

constexpr double kTwoPi = 6.283185307179586;
constexpr double kNinetyDecibelsDown = 3.16e-5;

struct Rates {
    double recording;
    double output;

    double lower() const { return std::min(recording, output); }
};

constexpr std::array<Rates, 13> kRates{{{44100, 48000},
                                        {48000, 44100},
                                        {96000, 48000},
                                        {88200, 48000},
                                        {192000, 44100},
                                        {384000, 44100},
                                        {22050, 96000},
                                        {8000, 192000},
                                        {44100, 88200},
                                        {47999, 48000},
                                        {48001, 48000},
                                        {44055.9, 48000},
                                        {768000, 8000}}};

struct Playing {
    int count;
    bool loops = false;
    double start = 0;
    int blockSize = 64;
    int numChannels = 1;
    int numOutputs = 1;
};

std::vector<Samples> play(const Samples& frames, Rates rates, const Playing& how) {
    Arena measure;
    static_cast<void>(Resampler(measure, rates.recording, rates.output, how.numOutputs));
    std::vector<std::byte> memory(measure.size() + 1);
    Arena arena(memory.data());
    Resampler resampler(arena, rates.recording, rates.output, how.numOutputs);
    const Recording recording{frames.data(), static_cast<int>(frames.size()) / how.numChannels,
                              how.numChannels, how.loops};
    std::vector<Samples> channels(how.numOutputs, Samples(how.count, 9));
    std::vector<float*> outputs(how.numOutputs);
    Resampler::Position position = resampler.positionAt(how.start);
    for (int done = 0; done < how.count; done += how.blockSize) {
        const int length = std::min(how.blockSize, how.count - done);
        for (int i = 0; i < how.numOutputs; ++i)
            outputs[i] = &channels[i][done];
        resampler.play(recording, position, outputs.data(), length);
        position = resampler.after(position, length);
    }
    return channels;
}

// A cosine, so that a tone at half the sample rate has its full level.
Samples tone(double cyclesForEachSample, int count, double firstSample = 0) {
    Samples samples(count);
    for (int i = 0; i < count; ++i)
        samples[i] = static_cast<float>(std::cos(kTwoPi * cyclesForEachSample * (firstSample + i)));
    return samples;
}

Samples noise(int count) {
    Random random(1);
    Samples samples(count);
    for (float& sample : samples)
        sample = static_cast<float>(random.between(-1, 1));
    return samples;
}

// The level of an ideal tone in a sound, and the peak of all else, such as a tone that is late.
struct Fit {
    double gain;
    double rest;

    Fit(Samples sound, const Samples& ideal)
        : gain(std::inner_product(sound.begin(), sound.end(), ideal.begin(), 0.0) /
               std::inner_product(ideal.begin(), ideal.end(), ideal.begin(), 0.0)) {
        for (std::size_t i = 0; i < sound.size(); ++i)
            sound[i] -= static_cast<float>(gain * ideal[i]);
        rest = peakOf(sound);
    }
};

// Samples from the middle of a converted tone, and the tone as it would be made at that rate.
std::pair<Samples, Samples> convertedTone(double hertz, Rates rates) {
    constexpr int kCount = 400;
    const double first = std::ceil(40 * rates.output / rates.lower());
    const auto numFrames = static_cast<int>((2 * first + kCount) * rates.recording / rates.output);
    const Samples frames = tone(hertz / rates.recording, numFrames);
    return {play(frames, rates, {kCount, false, first / rates.output})[0],
            tone(hertz / rates.output, kCount, first)};
}

void expectCleanTone(double hertz, Rates rates) {
    SCOPED_TRACE(testing::Message()
                 << hertz << " Hz, " << rates.recording << " to " << rates.output);
    const auto [sound, ideal] = convertedTone(hertz, rates);
    const Fit fit(sound, ideal);
    EXPECT_LT(fit.rest, kNinetyDecibelsDown);
    EXPECT_LT(fit.gain, 1.001);
    if (hertz <= 0.41 * rates.lower()) {
        EXPECT_NEAR(20 * std::log10(fit.gain), 0, 0.1);
    }
}

TEST(Resampler, IsFlatAndOnTimeWithImagesNinetyDecibelsDown) {
    for (const Rates rates : kRates) {
        for (int step = 0; step < 100; ++step)
            expectCleanTone(rates.lower() * (step / 200.0), rates);
    }
}

TEST(Resampler, TakesAwayWhatTheOutputCannotHold) {
    for (const Rates rates : kRates) {
        for (int step = 0; step <= 100 && rates.recording > rates.output; ++step) {
            // The steps are closest where the band ends.
            const double hertz =
                (rates.output + (rates.recording - rates.output) * std::pow(step / 100.0, 3)) / 2;
            EXPECT_LT(peakOf(convertedTone(hertz, rates).first), kNinetyDecibelsDown)
                << hertz << " Hz, " << rates.recording << " to " << rates.output;
        }
    }
}

TEST(Resampler, ALoopHasNoSeamHoweverShortItIs) {
    for (const Rates rates : {Rates{44100, 48000}, Rates{96000, 44100}}) {
        for (const int numFrames : {1, 7, 50, 441}) {
            const double cycles = std::floor(numFrames / 7.0) / numFrames;
            const Samples sound =
                play(tone(cycles, numFrames), rates, {3000, true, 100 / rates.output})[0];
            const Fit fit(sound, tone(cycles * rates.recording / rates.output, 3000, 100));
            EXPECT_NEAR(fit.gain, 1, 1e-3) << numFrames;
            EXPECT_LT(fit.rest, kNinetyDecibelsDown) << numFrames;
        }
    }
}

TEST(Resampler, ARecordingIsAsIfSilenceLayAroundIt) {
    const Rates rates{44100, 48000};
    const Samples frames(441, 0.5F);
    Samples padded(1764, 0.F);
    std::copy(frames.begin(), frames.end(), padded.begin() + 441);
    const Samples sound = play(frames, rates, {1000})[0];
    EXPECT_EQ(sound, play(padded, rates, {1000, false, 0.01})[0]);
    EXPECT_EQ(peakOf({sound.begin() + 480 + 35, sound.end()}), 0);
    const Samples early = play(frames, rates, {1480, false, -0.01})[0];
    EXPECT_EQ(Samples(early.begin() + 480, early.end()), sound);
}

TEST(Resampler, ASampleIsTheSameFromAnyStartAndInAnyBlock) {
    const Samples frames = noise(1000);
    for (const Rates rates : {Rates{44100, 48000}, Rates{192000, 44100}, Rates{48000, 48000}}) {
        const Samples whole = play(frames, rates, {5000, true})[0];
        for (const int blockSize : {1, 37, 4096}) {
            const int first = 1234 + blockSize / 2;
            EXPECT_EQ(play(frames, rates, {5000 - first, true, first / rates.output, blockSize})[0],
                      Samples(whole.begin() + first, whole.end()));
        }
    }
}

TEST(Resampler, TwoHoursOfBlocksEndOnTheRightFrame) {
    Arena measure;
    const Resampler resampler(measure, 44100, 48000, 1);
    Resampler::Position position;
    for (int block = 0; block < 7200 * 48000 / 64; ++block)
        position = resampler.after(position, 64);
    for (const Resampler::Position each : {position, resampler.positionAt(7200)}) {
        EXPECT_EQ(each.frame, 7200 * 44100);
        EXPECT_EQ(each.part, 0);
    }
}

TEST(Resampler, AtTheSameRateItKeepsTheBits) {
    const Samples frames = noise(100);
    Samples once = frames;
    once.resize(200);
    Samples twice = frames;
    twice.insert(twice.end(), frames.begin(), frames.end());
    EXPECT_EQ(play(frames, {44100, 44100}, {200})[0], once);
    EXPECT_EQ(play(frames, {44100, 44100}, {200, true})[0], twice);
}

TEST(Resampler, EachChannelIsAsItWouldBeAloneAndMissingOnesAreSilent) {
    const Samples frames = noise(900);
    for (const Rates rates : {Rates{44100, 48000}, Rates{96000, 48000}, Rates{48000, 48000}}) {
        const auto channels = play(frames, rates, {500, true, 0, 64, 3, 4});
        for (int channel = 0; channel < 3; ++channel) {
            Samples alone(300);
            for (int i = 0; i < 300; ++i)
                alone[i] = frames[3 * i + channel];
            EXPECT_EQ(channels[channel], play(alone, rates, {500, true})[0]);
        }
        EXPECT_EQ(peakOf(channels[3]), 0);
    }
}

} // namespace
} // namespace orbita::test
