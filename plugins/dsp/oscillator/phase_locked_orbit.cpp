// What a PhaseLockedOrbit does for one voice at a time: its start, its changes and its recovery.

#include "dsp/oscillator/phase_locked_orbit.hpp"

#include <cmath>

namespace orbita {

template <int N>
PhaseLockedOrbit<N>::PhaseLockedOrbit(const OscillatorModel& model,
                                      const std::array<OrbitSetting, N>& settings,
                                      const std::array<double, N>& choices)
    : stepper_(model.flow()), model_(&model) {
    std::array<typename SimdTaylorStepper<N>::Bits, N> dice;
    for (int index = 0; index < N; ++index) {
        voices_[index].choice = choices[index];
        simdAt(speed_.start, index) = 1;
        tune(index, settings[index]);
        const float parameter = settings[index].parameter;
        stepper_.place(index, model.settle(model.startAt(parameter, choices[index]), parameter));
        dice[index] = static_cast<std::uint32_t>(choices[index] * 4294967295.0);
    }
    stepper_.dice = bitsAs<typename Simd<N>::Whole>(dice);
    refresh();
}

template <int N>
void PhaseLockedOrbit<N>::refresh() {
    Numbers nowhere;
    nowhere.fill(-1);
    Trail trail;
    advance(nowhere, trail);
}

template <int N>
void PhaseLockedOrbit<N>::change(int index, Scalar part, OrbitSetting setting) {
    const Scalar along = segment(index).along(part);
    const Scalar time = along * simdAt(stepper_.length, index);
    const FlowState state = stepper_.at(index, time);
    const Scalar before = level(index, state);
    const float from = voices_[index].parameter;
    simdAt(stepper_.age, index) += time;
    simdAt(lead_, index) += part * cycles(index);
    speed_.leaveAt(index, part);
    offset_.leaveAt(index, along);
    patch_.leaveAt(index, along);
    tune(index, setting);
    moveTo(index, model_->carry(state, from, setting.parameter), from, before);
}

template <int N>
void PhaseLockedOrbit<N>::tend(int index, bool isLost) {
    const FlowState state = start(index);
    moveTo(index, isLost ? strike(index) : state, voices_[index].parameter, level(index, state));
}

template <int N>
void PhaseLockedOrbit<N>::turnBack(int index, Scalar room) {
    const FlowState state = start(index);
    const float parameter = voices_[index].parameter;
    if (model_->number == kLorenz)
        stepper_.place(index, LorenzFence::inside(state, state[2] - parameter, room));
    else
        moveTo(index, ChuaFence::inside(state), parameter, level(index, state));
}

template <int N>
FlowState PhaseLockedOrbit<N>::start(int index) const {
    const auto& taylor = stepper_.taylor;
    return {simdAt(taylor[0][0], index), simdAt(taylor[1][0], index), simdAt(taylor[2][0], index)};
}

template <int N>
typename PhaseLockedOrbit<N>::Scalar PhaseLockedOrbit<N>::level(int index,
                                                                const FlowState& state) const {
    const auto output = static_cast<Scalar>(state[stepper_.flow->outputAxis]);
    return (output - simdAt(mean_, index)) * simdAt(gain_, index);
}

template <int N>
void PhaseLockedOrbit<N>::tune(int index, OrbitSetting setting) {
    constexpr double kRingingOffsetCycles = 4;
    const Tuning tuning = model_->tuningAt(setting.parameter);
    // A weak grip already holds the pitch, so `lock` spends more of its range on the weak ones.
    const float grip = setting.lock * setting.lock;
    const Pace pace = between(tuning.free, tuning.locked, grip);
    const SpeedWarp<float> warp = model_->warpAt(setting.parameter);
    const bool rings = setting.parameter < model_->lowestSustained;
    voices_[index].parameter = setting.parameter;
    voices_[index].finestDetail = tuning.finestDetail;
    simdAt(stepper_.parameters[0], index) = setting.parameter;
    simdAt(gain_, index) = tuning.gain;
    simdAt(perGain_, index) = 1 / tuning.gain;
    simdAt(mean_, index) = pace.mean;
    simdAt(rate_, index) = pace.rate;
    simdAt(lock_, index) = setting.lock;
    simdAt(lockGain_, index) = static_cast<float>(model_->lockGain) * grip;
    simdAt(offsetGain_, index) =
        static_cast<float>(1 / (rings ? kRingingOffsetCycles : model_->offsetCycles));
    simdAt(warp_.amount, index) = warp.amount * grip;
    simdAt(warp_.perLevel, index) = warp.perLevel;
    simdAt(needsTending_, index) = model_->needsTending(setting.parameter) ? 1 : 0;
}

template <int N>
void PhaseLockedOrbit<N>::moveTo(int index, FlowState state, float fromParameter,
                                 Scalar fromLevel) {
    const float parameter = voices_[index].parameter;
    if (model_->needsStrike(state, fromParameter, parameter))
        state = strike(index);
    state = model_->settle(state, parameter);
    stepper_.place(index, state);
    const Scalar jump = level(index, state) - fromLevel;
    simdAt(patch_.start, index) += std::abs(jump) < 100 ? jump : 0;
}

template <int N>
FlowState PhaseLockedOrbit<N>::strike(int index) {
    constexpr double kGoldenStep = 0.6180339887498949;
    Voice& voice = voices_[index];
    voice.choice += kGoldenStep;
    voice.choice -= std::floor(voice.choice);
    for (Real* value : {&lead_, &lateness_, &stepper_.age, &stepper_.rise})
        simdAt(*value, index) = 0;
    return model_->startAt(voice.parameter, voice.choice);
}

template class PhaseLockedOrbit<1>;
template class PhaseLockedOrbit<4>;
#if ORBITA_HAS_WIDE_PATH
template class PhaseLockedOrbit<8>;
#endif

} // namespace orbita
