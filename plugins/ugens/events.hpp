#pragma once

#include "ugens/host.hpp"

namespace orbita {

// An input of any rate at one sample of the block. A demand-rate input gives its next value.
inline float pull(Unit* unit, int index, int sample) { return DEMANDINPUT_A(index, sample + 1); }

// A double travels as three inputs that add up to it. These are the two after the first.
inline double fineDigits(const Unit* unit, int index) {
    return static_cast<double>(IN0(index + 1)) + IN0(index + 2);
}

// The double in three inputs from this one on. It is 0 if it is insane, or if they are missing.
inline double doubleInput(const Unit* unit, int index) {
    if (index + 3 > static_cast<int>(unit->mNumInputs))
        return 0;
    const double value = IN0(index) + fineDigits(unit, index);
    return std::abs(value) <= kSaneLimit ? value : 0;
}

// The input of an envelope that says how fast its time runs. It may be left out.
inline double paceInput(const Unit* unit, int index) {
    return boundedInput(unit, index, 1e-9, 1e4, 1);
}

// A trigger input, which fires when it rises above zero.
class Trigger {
public:
    Trigger(Unit* unit, int index) : unit_(unit), index_(index), wasHigh_(IN0(index) > 0) {}

    // Cuts the block where the trigger fires: fire(sample) runs there, and render(span) between.
    template <typename Fire, typename Render>
    void split(int count, Fire&& fire, Render&& render) {
        Unit* unit = unit_;
        const float* in = IN(index_);
        // A control-rate unit must not miss a trigger in the middle of an audio-rate block.
        const int length = INRATE(index_) == calc_FullRate ? INBUFLENGTH(index_) : 1;
        int start = 0;
        for (int i = 0; i < length; ++i) {
            const bool high = in[i] > 0;
            if (high && !wasHigh_) {
                const int sample = std::min(i, count - 1);
                render(Span{start, sample - start});
                fire(sample);
                start = sample;
            }
            wasHigh_ = high;
        }
        render(Span{start, count - start});
    }

private:
    Unit* unit_;
    int index_;
    bool wasHigh_;
};

// Keeps the unit's done flag in step with its envelope, and fires the done action as it ends.
inline void reportEnd(Unit* unit, bool hasEnded, int doneActionInput) {
    constexpr int kLastDoneAction = 15;
    const bool endsNow = hasEnded && unit->mDone == 0;
    unit->mDone = static_cast<int16>(hasEnded);
    if (endsNow)
        DoneAction(wholeInput(unit, doneActionInput, 0, kLastDoneAction, 0), unit);
}

} // namespace orbita
