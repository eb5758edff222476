#pragma once

#include "dsp/oscillator/low_pass.hpp"

#include <cstring>

namespace orbita {

// Moves along a Wave from sample to sample. A stride is the periods that one sample lasts.
class WaveReader {
public:
    // readPoints may write this far past its end.
    static constexpr int kOvershoot = 4;

    // Seed 0 starts where the sound passes zero, and each other seed at a phase of its own.
    WaveReader(const Timbre& timbre, Wave::Setting setting, double seed)
        : wave_(timbre, setting, fraction(seed * 0.7548776662466927)), setting_(setting) {
        for (int pieces = 0; pieces < 100 && wave_.piece().at(1.F) > 0; ++pieces)
            wave_.advance(1, setting_);
        float early = 0;
        float width = 0.5F;
        for (int halvings = 0; halvings < 19; ++halvings, width /= 2)
            early += wave_.piece().at(early + width) > 0 ? width : 0;
        position_ = early * wave_.piece().cycles + fraction(seed * 0.5698402909980532);
        catchUp();
    }

    const Tuning& tuning() const { return wave_.tuning(); }

    float now() const { return wave_.piece().at(part()); }

    // A new parameter takes effect at once, and a new lock with the next piece.
    void set(Wave::Setting setting) {
        setting_ = setting;
        if (setting.parameter != tuning().parameter) {
            wave_.advance(position_ / wave_.piece().cycles, setting);
            position_ = 0;
        }
    }

    void readPoints(const double* strides, float* out, int count) {
        std::array<float, kChunk + kOvershoot> parts;
        for (int i = 0; i < count;) {
            const Piece& piece = wave_.piece();
            const double scale = 1 / piece.cycles;
            const int first = i;
            do {
                parts[i] = static_cast<float>(position_ * scale);
                position_ += strides[i];
            } while (++i < count && position_ < piece.cycles);
            std::fill_n(&parts[i], kOvershoot, 0.F);
            for (int at = first; at < i; at += 4) {
                Float4 lanes;
                std::memcpy(&lanes, &parts[at], sizeof lanes);
                lanes = piece.at(lanes);
                std::memcpy(out + at, &lanes, sizeof lanes);
            }
            catchUp();
        }
    }

    LowPass::Interval readInterval(double stride) {
        LowPass::Interval interval;
        float fromPart = part();
        float fromTime = 0;
        position_ += stride;
        while (position_ >= wave_.piece().cycles) {
            position_ -= wave_.piece().cycles;
            const auto toTime = static_cast<float>(1 - position_ / stride);
            interval.add(wave_.piece(), fromPart, 1, fromTime, toTime);
            wave_.advance(1, setting_);
            fromPart = 0;
            fromTime = toTime;
        }
        interval.add(wave_.piece(), fromPart, part(), fromTime, 1);
        return interval;
    }

private:
    static double fraction(double value) { return value - std::floor(value); }

    float part() const { return static_cast<float>(position_ / wave_.piece().cycles); }

    void catchUp() {
        while (position_ >= wave_.piece().cycles) {
            position_ -= wave_.piece().cycles;
            wave_.advance(1, setting_);
        }
    }

    Wave wave_;
    Wave::Setting setting_;
    // In periods from the start of the piece, and always short of its end.
    double position_ = 0;
};

} // namespace orbita
