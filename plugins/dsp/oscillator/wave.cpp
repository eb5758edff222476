// What a Wave does for one lane at a time: its start, its changes and its recovery.

#include "dsp/oscillator/wave.hpp"

#include <cmath>

namespace orbita {

template <int N>
Wave<N>::Wave(const Timbre& timbre, const std::array<WaveSetting, N>& settings,
              const std::array<double, N>& choices)
    : stepper_(timbre.flow()), timbre_(&timbre) {
    std::array<typename Stepper<N>::Bits, N> dice;
    for (int index = 0; index < N; ++index) {
        voices_[index].choice = choices[index];
        lane(speed_.start, index) = 1;
        tune(index, settings[index]);
        const float parameter = settings[index].parameter;
        stepper_.place(index, timbre.settle(timbre.startAt(parameter, choices[index]), parameter));
        dice[index] = static_cast<std::uint32_t>(choices[index] * 4294967295.0);
    }
    stepper_.dice = bitsAs<typename Lanes<N>::Whole>(dice);
    refresh();
}

template <int N>
void Wave<N>::refresh() {
    Numbers nowhere;
    nowhere.fill(-1);
    Trail trail;
    advance(nowhere, trail);
}

template <int N>
void Wave<N>::change(int index, Scalar part, WaveSetting setting) {
    const Scalar along = piece(index).along(part);
    const Scalar time = along * lane(stepper_.length, index);
    const FlowState state = stepper_.at(index, time);
    const Scalar before = level(index, state);
    const float from = voices_[index].parameter;
    lane(stepper_.age, index) += time;
    lane(lead_, index) += part * cycles(index);
    speed_.leaveAt(index, part);
    offset_.leaveAt(index, along);
    patch_.leaveAt(index, along);
    tune(index, setting);
    moveTo(index, timbre_->carry(state, from, setting.parameter), from, before);
}

template <int N>
void Wave<N>::tend(int index, bool isLost) {
    const auto& taylor = stepper_.taylor;
    const FlowState state{lane(taylor[0][0], index), lane(taylor[1][0], index),
                          lane(taylor[2][0], index)};
    moveTo(index, isLost ? strike(index) : state, voices_[index].parameter, level(index, state));
}

template <int N>
typename Wave<N>::Scalar Wave<N>::level(int index, const FlowState& state) const {
    const auto voice = static_cast<Scalar>(state[stepper_.flow->voice]);
    return (voice - lane(mean_, index)) * lane(gain_, index);
}

template <int N>
void Wave<N>::tune(int index, WaveSetting setting) {
    constexpr double kRingingOffsetCycles = 4;
    const Tuning tuning = timbre_->tuningAt(setting.parameter);
    // A weak grip already holds the pitch, so `lock` spends more of its range on the weak ones.
    const float grip = setting.lock * setting.lock;
    const Pace pace = between(tuning.free, tuning.locked, grip);
    const Hurry<float> hurry = timbre_->hurryAt(setting.parameter);
    const bool rings = setting.parameter < timbre_->lowestSustained;
    voices_[index].parameter = setting.parameter;
    voices_[index].finestDetail = tuning.finestDetail;
    lane(stepper_.parameters[0], index) = setting.parameter;
    lane(gain_, index) = tuning.gain;
    lane(mean_, index) = pace.mean;
    lane(rate_, index) = pace.rate;
    lane(lock_, index) = setting.lock;
    lane(lockGain_, index) = static_cast<float>(timbre_->lockGain) * grip;
    lane(offsetGain_, index) =
        static_cast<float>(1 / (rings ? kRingingOffsetCycles : timbre_->offsetCycles));
    lane(hurry_.amount, index) = hurry.amount * grip;
    lane(hurry_.perLevel, index) = hurry.perLevel;
    lane(needsTending_, index) = timbre_->needsTending(setting.parameter) ? 1 : 0;
}

template <int N>
void Wave<N>::moveTo(int index, FlowState state, float fromParameter, Scalar fromLevel) {
    const float parameter = voices_[index].parameter;
    if (timbre_->needsStrike(state, fromParameter, parameter))
        state = strike(index);
    state = timbre_->settle(state, parameter);
    stepper_.place(index, state);
    const Scalar jump = level(index, state) - fromLevel;
    lane(patch_.start, index) += std::abs(jump) < 100 ? jump : 0;
}

template <int N>
FlowState Wave<N>::strike(int index) {
    constexpr double kGoldenStep = 0.6180339887498949;
    Voice& voice = voices_[index];
    voice.choice += kGoldenStep;
    voice.choice -= std::floor(voice.choice);
    for (Real* value : {&lead_, &lateness_, &stepper_.age, &stepper_.rise})
        lane(*value, index) = 0;
    return timbre_->startAt(voice.parameter, voice.choice);
}

template class Wave<1>;
template class Wave<4>;
#if ORBITA_HAS_WIDE_PATH
template class Wave<8>;
#endif

} // namespace orbita
