#include "dsp/reverb/reverb.hpp"
#include "random.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace orbita::test {
namespace {

std::vector<float> reverberate(std::vector<float> sound, double rate, float mix, float room,
                               float damp) {
    std::vector<float> memory(Reverb::memorySize(rate));
    Reverb reverb(rate, memory.data());
    for (std::size_t at = 0; at + 64 <= sound.size(); at += 64) {
        reverb.process({{&sound[at], true}, {&mix, false}, {&room, false}, {&damp, false}},
                       &sound[at], 64);
    }
    return sound;
}

// Noise below about 500 Hz for `seconds`, then silence up to `total`.
std::vector<float> rumble(double rate, double seconds, double total) {
    Random random(1);
    std::vector<float> sound(static_cast<std::size_t>(total * rate));
    const double pole = 3000 / rate;
    double once = 0;
    double twice = 0;
    for (std::size_t i = 0; static_cast<double>(i) < seconds * rate; ++i) {
        once += pole * (random.between(-1, 1) - once);
        twice += pole * (once - twice);
        sound[i] = static_cast<float>(twice);
    }
    return sound;
}

double levelDb(const std::vector<float>& sound, double rate, double from, double to) {
    double energy = 0;
    for (auto i = static_cast<std::size_t>(from * rate); static_cast<double>(i) < to * rate; ++i)
        energy += sound[i] * sound[i];
    return 10 * std::log10(energy / ((to - from) * rate));
}

TEST(Reverb, MixZeroIsTheDrySound) {
    const auto dry = rumble(48000, 0.2, 0.2);
    EXPECT_EQ(reverberate(dry, 48000, 0, 0.5F, 0.5F), dry);
}

TEST(Reverb, DecayTimeIsAsStatedAtEveryRate) {
    for (const double rate : {22050.0, 48000.0, 192000.0}) {
        for (const float room : {0.F, 0.5F, 1.F}) {
            const double decay = 0.3 * std::pow(20, room);
            const auto wet = reverberate(rumble(rate, 0.5, 1 + decay), rate, 1, room, 0);
            const double start = 0.65;
            const double fall = levelDb(wet, rate, start, start + decay / 4) -
                                levelDb(wet, rate, start + decay / 2, start + decay * 3 / 4);
            EXPECT_NEAR(fall, 30, 4) << rate << " Hz, room " << room;
        }
    }
}

TEST(Reverb, TheWetSoundIsAboutAsLoudAsTheDry) {
    const auto dry = rumble(48000, 6, 6);
    for (const float room : {0.F, 0.5F, 1.F}) {
        const auto wet = reverberate(dry, 48000, 1, room, 0);
        EXPECT_NEAR(levelDb(wet, 48000, 3, 6), levelDb(dry, 48000, 3, 6), 3) << room;
    }
}

TEST(Reverb, DampingShortensTheTailOfHighNotes) {
    std::vector<float> tone(48000);
    for (int i = 0; i < 9600; ++i)
        tone[i] = static_cast<float>(std::sin(i * 0.7) * std::sin(i * 3.141592653589793 / 9600));
    EXPECT_LT(levelDb(reverberate(tone, 48000, 1, 0.5F, 1), 48000, 0.5, 0.7),
              levelDb(reverberate(tone, 48000, 1, 0.5F, 0), 48000, 0.5, 0.7) - 20);
}

} // namespace
} // namespace orbita::test
