#pragma once

#include "dsp/pan/panner.hpp"

#include <map>
#include <vector>

namespace orbita::test {

constexpr double kPi = 3.141592653589793;

struct PanSetup {
    std::vector<int> channels;
    bool closed;
    PanLaw law;
};

// The gain of each channel, from the equations as they are published.
inline std::map<int, double> closedFormGains(const PanSetup& setup, double pos, double spread) {
    const auto n = static_cast<double>(setup.channels.size());
    const double k = std::max(spread, 1.0);
    pos = setup.closed ? pos - std::floor(pos) : std::clamp(pos, 0.0, 1.0);
    std::map<int, double> gains;
    double j = 0;
    for (const int channel : setup.channels) {
        double gain = 0;
        if (setup.law == PanLaw::Sine && !setup.closed) {
            const double angle = pos * (n * kPi / k + kPi) - j * kPi / k;
            gain = angle >= 0 && angle <= kPi ? std::sin(angle) : 0;
        } else {
            const double distance =
                setup.closed ? std::remainder(pos * n - j, n) : pos * (n - 1) - j;
            gain = std::abs(distance) < k / 2 ? std::cos(kPi * distance / k) : 0;
        }
        gains[channel] += gain;
        j += 1;
    }
    if (setup.law == PanLaw::Power) {
        double power = 0;
        for (const auto& entry : gains)
            power += entry.second * entry.second;
        for (auto& entry : gains)
            entry.second /= std::sqrt(power);
    }
    return gains;
}

// Pans a constant 1, so that what comes out are the gains.
class PanRig {
public:
    // Only the channels that the panner asked for.
    using Block = std::map<int, std::vector<float>>;

    explicit PanRig(const PanSetup& setup, int blockSize = 64)
        : entries_(toEntries(setup.channels)),
          panner_(Path(entries_.data(), static_cast<int>(entries_.size()), setup.closed),
                  setup.law),
          blockSize_(blockSize) {}

    Block process(float pos, float spread) { return process({&pos, false}, {&spread, false}); }

    Block process(Input pos, Input spread) {
        const float one = 1;
        Block block;
        panner_.process({{&one, false}, pos, spread, {&one, false}}, blockSize_,
                        [&](int channel, auto&& write) {
                            block[channel].resize(blockSize_);
                            write(block[channel].data());
                        });
        return block;
    }

    static double gain(const Block& block, int channel, int sample) {
        const auto found = block.find(channel);
        return found == block.end() ? 0 : found->second[sample];
    }

    static double powerDb(const Block& block, int sample) {
        double power = 0;
        for (const auto& entry : block)
            power += entry.second[sample] * entry.second[sample];
        return 10 * std::log10(power);
    }

private:
    static std::vector<Path::Entry> toEntries(const std::vector<int>& channels) {
        std::vector<Path::Entry> entries;
        entries.reserve(channels.size());
        for (const int channel : channels)
            entries.push_back({channel, 0, 0});
        return entries;
    }

    std::vector<Path::Entry> entries_;
    PathPanner panner_;
    int blockSize_;
};

} // namespace orbita::test
