// What a Wave does for all lanes at once: the steps from piece to piece.

#include "dsp/oscillator/wave.hpp"

namespace orbita {
namespace {

// How many cycles the speed takes to follow the lock, and a patch to fade.
constexpr float kSpeedCycles = 0.2F;
constexpr float kPatchCycles = 0.3F;
// A level at which the orbit has left its attractor for good, and a last term that says the same.
constexpr float kLostLevel = 2;
constexpr float kLostTerm = 1e20F;
// Keeps what dies away from becoming denormal.
constexpr float kDust = 1e-18F;

} // namespace

template <int N>
void Wave<N>::advance(Numbers& beyond, Trail& trail) {
    const auto runAs = [&](auto number) {
        const auto function = [&] { run<decltype(number)::value>(beyond, trail); };
        if constexpr (N != 4) {
            if (N == 8 || hasWideVectors())
                return withWideVectors(function);
        }
        if constexpr (N != 8)
            withPlainVectors(function);
    };
    switch (timbre_->number) {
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

// A lane that stays is worked out again from the same start, which gives it the same piece.
template <int N>
template <FlowNumber Number>
void Wave<N>::run(Numbers& beyond, Trail& trail) {
    auto left = bitsAs<Real>(beyond);
    Real counts{};
    PieceOf<Real>* piece = trail.pieces.data();
    *piece = piece_;
    do {
        const Mask moves = left >= 0.F;
        leave(moves, piece->cycles);
        begin<Number>(*++piece);
        counts += moves ? splat<Real>(1) : Real{};
        left -= moves ? piece->cycles : Real{};
    } while (any(left >= 0.F) && piece != &trail.pieces.back());
    piece_ = *piece;
    beyond = bitsAs<Numbers>(left);
    trail.counts = bitsAs<Numbers>(counts);
}

template <int N>
void Wave<N>::leave(Mask moves, Real cycles) {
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
        if (lane(tended, index) > 0)
            tend(index, false);
    }
}

template <int N>
template <FlowNumber Number>
void Wave<N>::begin(PieceOf<Real>& piece) {
    constexpr int kVoice = voiceOf(Number);
    Real lastTerm;
    for (bool mayStrike = true;; mayStrike = false) {
        lastTerm = stepper_.template expand<Number>();
        const Real level = magnitude((stepper_.taylor[kVoice][0] - mean_) * gain_);
        const Real lost = both(level < kLostLevel, lastTerm < kLostTerm) ? Real{} : splat<Real>(1);
        if (!any(lost > 0.F) || !mayStrike)
            break;
        for (int index = 0; index < N; ++index) {
            if (lane(lost, index) > 0)
                tend(index, true);
        }
    }
    stepper_.template measure<Number>(lastTerm);
    shape(stepper_.taylor[kVoice], stepper_.end[kVoice], piece);
}

template <int N>
void Wave<N>::shape(const PolynomialOf<Real>& voice, Real endVoice, PieceOf<Real>& piece) {
    const Real one = splat<Real>(1);
    const Real length = stepper_.length;
    const Real plainCycles = length * rate_;
    const Real wanted = atMost(atLeast(1.F + lockGain_ * lateness_, 0.5F * one), 2.F * one);
    speed_.end =
        speed_.start + (wanted - speed_.start) * atMost(plainCycles * (1 / kSpeedCycles), one);

    const Real first = speed_.start * (1.F + hurry_.at(voice[0]));
    const Real last = speed_.end * (1.F + hurry_.at(endVoice));
    const Real slowness = 1.F / (first + last);
    const Real cycles = 2.F * plainCycles * slowness;
    piece.cycles = cycles;
    piece.bend = (last - first) * slowness;

    // Hermite's rule, from the levels and the slopes at both ends.
    const Real mean = (0.5F * (voice[0] + endVoice) - mean_ +
                       (voice[1] - stepper_.endSlope) * length * (1.F / 12)) *
                      gain_;
    const Real drift = cycles * offsetGain_ * (mean + kDust - offset_.start);
    offset_.end = offset_.start + drift;
    patch_.end = patch_.start * atLeast(1.F - cycles * (1 / kPatchCycles), Real{}) + kDust;

    Real scale = gain_ * length;
    piece.terms[0] = (voice[0] - mean_) * gain_ - (offset_.start + patch_.start);
    piece.terms[1] = voice[1] * scale - (drift + (patch_.end - patch_.start));
#pragma GCC unroll 7
    for (int k = 2; k <= kTaylorOrder; ++k)
        piece.terms[k] = voice[k] * (scale *= length);
}

template void Wave<1>::advance(Numbers&, Trail&);
template void Wave<4>::advance(Numbers&, Trail&);
#if ORBITA_HAS_WIDE_PATH
template void Wave<8>::advance(Numbers&, Trail&);
#endif

} // namespace orbita
