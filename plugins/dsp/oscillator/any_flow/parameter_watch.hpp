#pragma once

#include "dsp/oscillator/any_flow/flow_tuning.hpp"

namespace orbita {

// Where a flow's parameters have been for a short while. It tells one that has gone to another
// value from one that swings about its old one, as a sound does.
class ParameterWatch {
public:
    explicit ParameterWatch(int numParameters) : numParameters_(numParameters) {}

    void begin(const ParameterValues& values) {
        lowest_ = highest_ = last_ = values;
        travel_ = sums_ = {};
        count_ = 0;
    }

    void add(const ParameterValues& values) {
        for (int i = 0; i < numParameters_; ++i) {
            lowest_[i] = std::min(lowest_[i], values[i]);
            highest_[i] = std::max(highest_[i], values[i]);
            travel_[i] += std::abs(values[i] - last_[i]);
            sums_[i] += values[i];
        }
        last_ = values;
        count_ += 1;
    }

    bool isSwinging() const {
        for (int i = 0; i < numParameters_; ++i) {
            if (swings(i))
                return true;
        }
        return false;
    }

    bool hasLeft(const ParameterValues& values) const {
        const ParameterValues now = settled();
        for (int i = 0; i < numParameters_; ++i) {
            if (std::abs(values[i] - now[i]) > (swings(i) ? kNear * (highest_[i] - lowest_[i]) : 0))
                return true;
        }
        return false;
    }

    // The mean of each one that swings, and the last value of the others.
    ParameterValues settled() const {
        ParameterValues values = last_;
        for (int i = 0; i < numParameters_; ++i) {
            if (swings(i))
                values[i] = sums_[i] / count_;
        }
        return values;
    }

private:
    // As a part of the range of its swings.
    static constexpr float kNear = 0.15F;

    // One that turns round once goes at most twice its range.
    bool swings(int index) const {
        return travel_[index] > 2.1F * (highest_[index] - lowest_[index]);
    }

    int numParameters_;
    ParameterValues lowest_{};
    ParameterValues highest_{};
    ParameterValues last_{};
    ParameterValues travel_{};
    ParameterValues sums_{};
    float count_ = 0;
};

} // namespace orbita
