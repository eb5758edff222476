#pragma once

#include "dsp/oscillator/oscillator.hpp"
#include "dsp/oscillator/range_filler.hpp"

namespace orbita {

// An oscillator's wave, scaled to fill -1..1. It is worked out at fixed points of each cycle, so it
// is the same at every frequency and sample rate.
class Lfo {
public:
    // Both go from 0 to 1.
    struct Setting {
        float shape;
        float lock;
    };

    static constexpr float kHighestFreq = 1000;

    // The first cycles are rehearsed, so it fills its range from the start.
    Lfo(const OscillatorModel& model, double sampleRate, Setting setting, double seed)
        : model_(&model), pointsPerHertz_(RangeFiller::kPointsInCycle / sampleRate),
          oscillator_(startOn(setting, seed)), shape_(setting.shape) {
        for (int i = 0; i < RangeFiller::kCycles * RangeFiller::kPointsInCycle; ++i)
            filler_.note(nextPoint(setting));
        restart(setting, seed);
    }

    [[gnu::noinline]] void restart(Setting setting, double seed) {
        oscillator_ = startOn(setting, seed);
        next_ = kBatch;
        part_ = 0;
        for (int i = 0; i <= RangeFiller::kAhead; ++i)
            step(setting);
    }

    float value() const { return static_cast<float>(from_ + (double{to_} - from_) * part_); }

    // Moves on by one sample.
    void advance(float freq, Setting setting) {
        part_ += std::min(std::abs(freq), kHighestFreq) * pointsPerHertz_;
        const int steps = static_cast<int>(part_);
        part_ -= steps;
        for (int i = 0; i < steps; ++i)
            step(setting);
    }

private:
    // So many points are worked out at one setting.
    static constexpr int kBatch = 8;
    // A system that can ring down is kept from the shapes below this, where it does.
    static constexpr float kLowestLively = 0.1F;

    float parameterAt(float shape) const {
        const float least = model_->lowestSustained > model_->lowest ? kLowestLively : 0;
        return model_->lowest + (model_->highest - model_->lowest) * std::max(shape, least);
    }

    // The frequency, the parameter and the lock.
    static OscillatorInputs inputsFrom(const std::array<float, 3>& values) {
        return {{values.data(), false}, {&values[1], false}, {&values[2], false}};
    }

    Oscillator<1> startOn(Setting setting, double seed) const {
        const std::array<float, 3> values{1, parameterAt(setting.shape), setting.lock};
        return {
            {model_, false, RangeFiller::kPointsInCycle, false}, 1, {inputsFrom(values)}, {seed}};
    }

    [[gnu::noinline]] float nextPoint(Setting setting) {
        if (next_ == kBatch) {
            const std::array<float, 3> values{1, parameterAt(setting.shape), setting.lock};
            oscillator_.process({inputsFrom(values)}, {batch_.data()}, kBatch);
            next_ = 0;
        }
        return batch_[next_++];
    }

    void step(Setting setting) {
        if (std::exchange(shape_, setting.shape) != setting.shape)
            filler_.expectChange();
        from_ = to_;
        to_ = filler_.pass(nextPoint(setting));
    }

    const OscillatorModel* model_;
    double pointsPerHertz_;
    Oscillator<1> oscillator_;
    float shape_;
    RangeFiller filler_;
    Chunk batch_{};
    int next_ = kBatch;
    // The output is at this part of the way between two points.
    double part_ = 0;
    float from_ = 0;
    float to_ = 0;
};

} // namespace orbita
