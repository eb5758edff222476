// For scripts/bench: the least of a VST2 host, which times IEM's BinauralDecoder on noise at 48 kHz
// in blocks of 64. Its arguments are the plug-in's file and an order. It prints the nanoseconds for
// each sample in its fastest round.

#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <random>

namespace {

struct Effect;
using Call = std::intptr_t (*)(Effect*, std::int32_t, std::int32_t, std::intptr_t, void*, float);

// As far as we use what a plug-in hands over.
struct Effect {
    std::int32_t magic;
    Call dispatch;
    void* accumulate;
    void (*setParameter)(Effect*, std::int32_t, float);
    void* getParameter;
    std::int32_t numPrograms;
    std::int32_t numParameters;
    std::int32_t numInputs;
    std::int32_t numOutputs;
    std::int32_t flags;
    std::array<void*, 2> reserved;
    std::array<std::int32_t, 4> delayAndMore;
    std::array<void*, 2> objects;
    std::array<std::int32_t, 2> identity;
    void (*process)(Effect*, float**, float**, std::int32_t);
};

enum { kOpen = 0, kSetRate = 10, kSetBlockSize = 11, kSwitch = 12 };

constexpr int kBlockSize = 64;
constexpr int kNumChannels = 64;

std::intptr_t answer(Effect*, std::int32_t question, std::int32_t, std::intptr_t, void*, float) {
    constexpr int kVersion = 1;
    return question == kVersion ? 2400 : 0;
}

class Peer {
public:
    Peer(Effect* effect, int order) : effect_(effect) {
        effect->dispatch(effect, kOpen, 0, 0, nullptr, 0);
        // Its first parameter chooses among "automatic" and the orders from 0 to 7.
        effect->setParameter(effect, 0, static_cast<float>(order + 1) / 8);
        effect->dispatch(effect, kSetRate, 0, 0, nullptr, 48000);
        effect->dispatch(effect, kSetBlockSize, 0, kBlockSize, nullptr, 0);
        effect->dispatch(effect, kSwitch, 0, 1, nullptr, 0);
        for (int i = 0; i < kNumChannels; ++i) {
            ins_[i] = input_[i].data();
            outs_[i] = output_[i].data();
        }
    }

    // Whether noise on this channel alone reaches the left ear.
    bool hears(int channel) {
        input_ = {};
        fill(channel);
        run(50);
        return std::abs(output_[0][0]) > 1e-9F;
    }

    void fill(int channel) {
        for (float& sample : input_[channel])
            sample = std::uniform_real_distribution<float>(-0.01F, 0.01F)(random_);
    }

    double run(int numBlocks) {
        const auto start = std::chrono::steady_clock::now();
        for (int i = 0; i < numBlocks; ++i)
            effect_->process(effect_, ins_.data(), outs_.data(), kBlockSize);
        const std::chrono::duration<double, std::nano> time =
            std::chrono::steady_clock::now() - start;
        return time.count() / numBlocks / kBlockSize;
    }

private:
    using Block = std::array<std::array<float, kBlockSize>, kNumChannels>;

    Effect* effect_;
    Block input_{};
    Block output_{};
    std::array<float*, kNumChannels> ins_{};
    std::array<float*, kNumChannels> outs_{};
    std::minstd_rand random_;
};

int fail(const char* sentence) {
    std::puts(sentence);
    return 1;
}

int measure(const char* file, int order) {
    void* library = dlopen(file, RTLD_NOW);
    void* entry = library != nullptr ? dlsym(library, "VSTPluginMain") : nullptr;
    Effect* effect =
        entry != nullptr ? reinterpret_cast<Effect* (*)(Call)>(entry)(answer) : nullptr;
    if (effect == nullptr || std::max(effect->numInputs, effect->numOutputs) > kNumChannels)
        return fail("The plug-in cannot be loaded.");
    Peer peer(effect, order);
    const int numChannels = (order + 1) * (order + 1);
    if (!peer.hears(numChannels - 1) || (numChannels < kNumChannels && peer.hears(numChannels)))
        return fail("The plug-in does not decode at this order.");
    for (int channel = 0; channel < numChannels; ++channel)
        peer.fill(channel);
    double fastest = HUGE_VAL;
    for (int round = 0; round < 13; ++round)
        fastest = std::min(fastest, peer.run(750));
    std::printf("%.1f ns\n", fastest);
    return 0;
}

} // namespace

int main(int count, char** arguments) {
    const int order = count == 3 ? std::atoi(arguments[2]) : 0;
    const int status = order >= 1 && order <= 7 ? measure(arguments[1], order)
                                                : fail("Give a file, and an order from 1 to 7.");
    // The plug-in's threads still run.
    std::fflush(stdout);
    std::_Exit(status);
}
