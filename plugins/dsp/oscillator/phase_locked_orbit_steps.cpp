// What a PhaseLockedOrbit does for all voices at once: the steps from segment to segment.

#include "dsp/oscillator/phase_locked_orbit.hpp"

namespace orbita {
namespace {

// How many cycles the speed takes to follow the lock, and a patch to fade.
constexpr float kSpeedCycles = 0.2F;
constexpr float kPatchCycles = 0.3F;
// A level at which the orbit has left its attractor for good, and a last term that says the same.
constexpr float kLostLevel = 2;
constexpr float kLostTerm = 1e20F;
// The highest peak that Lorenz's fence allows.
constexpr float kCeiling = 0.94F;
// Keeps what dies away from becoming denormal.
constexpr float kDust = 1e-18F;

} // namespace

template <int N>
void PhaseLockedOrbit<N>::advance(Numbers& beyond, Trail& trail) {
    const auto runAs = [&](auto number) {
        const auto function = [&] { run<decltype(number)::value>(beyond, trail); };
        if constexpr (N != 4) {
            if (N == 8 || hasWideVectors())
                return withWideVectors(function);
        }
        if constexpr (N != 8)
            withPlainVectors(function);
    };
    switch (model_->number) {
    case kVanDerPol:
        return runAs(std::integral_constant<FlowNumber, kVanDerPol>());
    case kChua:
        return runAs(std::integral_constant<FlowNumber, kChua>());
    case kLorenz:
        return runAs(std::integral_constant<FlowNumber, kLorenz>());
    case kRossler:
        return runAs(std::integral_constant<FlowNumber, kRossler>());
    default:
        return runAs(std::integral_constant<FlowNumber, kLotkaVolterra>());
    }
}

// A voice that stays is worked out again from the same start, which gives it the same segment.
template <int N>
template <FlowNumber Number>
void PhaseLockedOrbit<N>::run(Numbers& beyond, Trail& trail) {
    auto left = bitsAs<Real>(beyond);
    Real counts{};
    PolySegmentOf<Real>* segment = trail.segments.data();
    *segment = segment_;
    do {
        const Mask moves = left >= 0.F;
        leave(moves, segment->cycles);
        begin<Number>(*++segment);
        counts += moves ? splat<Real>(1) : Real{};
        left -= moves ? segment->cycles : Real{};
    } while (any(left >= 0.F) && segment != &trail.segments.back());
    segment_ = *segment;
    beyond = bitsAs<Numbers>(left);
    trail.counts = bitsAs<Numbers>(counts);
}

template <int N>
void PhaseLockedOrbit<N>::leave(Mask moves, Real cycles) {
    const Mask ends = both(moves, stepper_.endsCycle);
    stepper_.leave(moves);
    speed_.leave(moves);
    offset_.leave(moves);
    patch_.leave(moves);
    lead_ += moves ? cycles : Real{};
    if (!any(ends))
        return;
    stepper_.stir(ends);
    // A weak lock lets whole cycles slip, so that it has no debt to pay when it is raised.
    Real lead = lead_ - 1.F;
    lead -= magnitude(lead) > 0.5F + lock_ ? rounded(lead) : Real{};
    lead_ = ends ? lead : lead_;
    lateness_ = ends ? lead : lateness_;
    const Real tended = ends ? needsTending_ : Real{};
    if (!any(tended > 0.F))
        return;
    for (int index = 0; index < N; ++index) {
        if (simdAt(tended, index) > 0)
            tend(index, false);
    }
}

template <int N>
template <FlowNumber Number>
void PhaseLockedOrbit<N>::begin(PolySegmentOf<Real>& segment) {
    constexpr int kOutputAxis = outputAxisOf(Number);
    Real lastTerm;
    for (bool mayStrike = true;; mayStrike = false) {
        fenceIn<Number>();
        lastTerm = stepper_.template expand<Number>();
        const Real level = magnitude((stepper_.taylor[kOutputAxis][0] - mean_) * gain_);
        const Real lost = both(level < kLostLevel, lastTerm < kLostTerm) ? Real{} : splat<Real>(1);
        if (!any(lost > 0.F) || !mayStrike)
            break;
        for (int index = 0; index < N; ++index) {
            if (simdAt(lost, index) > 0)
                tend(index, true);
        }
    }
    stepper_.template measure<Number>(lastTerm);
    shape(stepper_.taylor[kOutputAxis], stepper_.end[kOutputAxis], segment);
}

template <int N>
template <FlowNumber Number>
void PhaseLockedOrbit<N>::fenceIn() {
    if constexpr (Number == kChua || Number == kLorenz) {
        const Real z = stepper_.taylor[2][0];
        const Real r = stepper_.parameters[0];
        // A patch that lowers the sound may have faded by the time of the peak.
        const Real highest = kCeiling + offset_.start + atMost(patch_.start, Real{});
        const Real room = highest * perGain_ + mean_ - r;
        const Mask crosses = Number == kChua
                                 ? ChuaFence::isCrossed(z)
                                 : LorenzFence::isCrossed(stepper_.taylor[1][0], z - r, room);
        if (!any(crosses))
            return;
        const Real chosen = crosses ? splat<Real>(1) : Real{};
        for (int index = 0; index < N; ++index) {
            if (simdAt(chosen, index) > 0)
                turnBack(index, simdAt(room, index));
        }
    }
}

template <int N>
void PhaseLockedOrbit<N>::shape(const PolynomialOf<Real>& output, Real endOutput,
                                PolySegmentOf<Real>& segment) {
    const Real one = splat<Real>(1);
    const Real length = stepper_.length;
    const Real plainCycles = length * rate_;
    const Real wanted = atMost(atLeast(1.F + lockGain_ * lateness_, 0.5F * one), 2.F * one);
    speed_.end =
        speed_.start + (wanted - speed_.start) * atMost(plainCycles * (1 / kSpeedCycles), one);

    const Real first = speed_.start * (1.F + warp_.at(output[0]));
    const Real last = speed_.end * (1.F + warp_.at(endOutput));
    const Real slowness = 1.F / (first + last);
    const Real cycles = 2.F * plainCycles * slowness;
    segment.cycles = cycles;
    segment.bend = (last - first) * slowness;

    // Hermite's rule, from the levels and the slopes at both ends.
    const Real mean = (0.5F * (output[0] + endOutput) - mean_ +
                       (output[1] - stepper_.endSlope) * length * (1.F / 12)) *
                      gain_;
    const Real drift = cycles * offsetGain_ * (mean + kDust - offset_.start);
    offset_.end = offset_.start + drift;
    patch_.end = patch_.start * atLeast(1.F - cycles * (1 / kPatchCycles), Real{}) + kDust;

    Real scale = gain_ * length;
    segment.terms[0] = (output[0] - mean_) * gain_ - (offset_.start + patch_.start);
    segment.terms[1] = output[1] * scale - (drift + (patch_.end - patch_.start));
#pragma GCC unroll 7
    for (int k = 2; k <= kTaylorOrder; ++k)
        segment.terms[k] = output[k] * (scale *= length);
}

template void PhaseLockedOrbit<1>::advance(Numbers&, Trail&);
template void PhaseLockedOrbit<4>::advance(Numbers&, Trail&);
#if ORBITA_HAS_WIDE_PATH
template void PhaseLockedOrbit<8>::advance(Numbers&, Trail&);
#endif

} // namespace orbita
