#pragma once

#include <algorithm>
#include <array>
#include <utility>

namespace orbita {

// Scales a wave so that the highest and the lowest points of its last cycles are at 1 and -1. It
// looks half a cycle ahead, so it has made room by the time that a wider swing comes.
class RangeFiller {
public:
    static constexpr int kPointsInCycle = 256;
    static constexpr int kCycles = 12;
    static constexpr int kAhead = kPointsInCycle / 2;

    // The wave is changing, so its older cycles say less about it. This holds for a cycle.
    void expectChange() { isChanging_ = true; }

    // Counts a point among the extremes, and no more.
    void note(float point) {
        if (phase_ == 0) {
            const int remembered = std::exchange(isChanging_, false) ? kCycles / 2 : kCycles;
            top_.beginCycle(point, remembered);
            bottom_.beginCycle(-point, remembered);
        }
        phase_ = (phase_ + 1) % kPointsInCycle;
        top_.note(point);
        bottom_.note(-point);
    }

    // Takes a point, and gives the one that came kAhead - 1 points before it.
    float pass(float point) {
        note(point);
        const double highest = top_.glide(place_);
        const double lowest = -bottom_.glide(place_);
        points_[place_] = point;
        place_ = (place_ + 1) % kAhead;
        const double scaled =
            (2.0 * points_[place_] - highest - lowest) / std::max(highest - lowest, kNarrowest);
        // Only rounding could take it beyond.
        return static_cast<float>(std::clamp(scaled, -1.0, 1.0));
    }

private:
    static constexpr double kNarrowest = 1e-6;

    class Edge {
    public:
        void beginCycle(float point, int remembered) {
            std::copy_backward(peaks_.begin(), peaks_.end() - 1, peaks_.end());
            peaks_[0] = point;
            peak_ = *std::max_element(peaks_.begin(), peaks_.begin() + remembered);
        }

        void note(float point) {
            peaks_[0] = std::max(peaks_[0], point);
            peak_ = std::max(peak_, point);
        }

        // The mean of the last kAhead peaks. Each of them has seen the point that is given out.
        double glide(int place) {
            sum_ += static_cast<double>(peak_) - recent_[place];
            recent_[place] = peak_;
            return sum_ / kAhead;
        }

    private:
        // Of each cycle, from the newest.
        std::array<float, kCycles> peaks_{};
        std::array<float, kAhead> recent_{};
        float peak_ = 0;
        double sum_ = 0;
    };

    Edge top_;
    Edge bottom_;
    std::array<float, kAhead> points_{};
    int place_ = 0;
    int phase_ = 0;
    bool isChanging_ = false;
};

} // namespace orbita
