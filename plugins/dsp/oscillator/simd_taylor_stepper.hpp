#pragma once

#include "dsp/flows/fields.hpp"
#include "dsp/simd.hpp"

namespace orbita {

// Takes steps like a TaylorStepper's, for N orbits side by side. It shares that one's series and
// tolerances, but finds a step's length and a peak more roughly, with no loop and no branch for an
// orbit of its own. So it is quicker, and it needs its orbits to stay near their attractors.
template <int N>
struct SimdTaylorStepper {
    using Real = typename Simd<N>::Real;
    using Scalar = ScalarOf<Real>;
    using Bits = std::conditional_t<N == 1, std::uint64_t, std::uint32_t>;
    using Whole = typename Simd<N>::Whole;
    using Mask = typename Simd<N>::Mask;
    using State = std::array<Real, 3>;

    explicit SimdTaylorStepper(const Flow& played)
        : flow(&played), longest(static_cast<Scalar>(played.longestStep)),
          tolerance(static_cast<Scalar>(kTolerance * played.size)) {
        for (int index = 0; index < N; ++index) {
            for (int i = 0; i < kMaxFlowParameters; ++i)
                simdAt(parameters[i], index) = static_cast<Scalar>(played.defaults[i]);
        }
    }

    FlowState at(int index, Scalar time) const {
        FlowState state;
        for (int i = 0; i < 3; ++i) {
            PolynomialOf<Scalar> terms;
            for (int k = 0; k <= kTaylorOrder; ++k)
                terms[k] = simdAt(taylor[i][k], index);
            state[i] = evaluate(terms, time);
        }
        return state;
    }

    void place(int index, const FlowState& state) {
        for (int i = 0; i < 3; ++i)
            simdAt(taylor[i][0], index) = static_cast<Scalar>(state[i]);
    }

    // Puts some orbits at the end of their step.
    void leave(Mask moves) {
#pragma GCC unroll 3
        for (int i = 0; i < 3; ++i)
            taylor[i][0] = moves ? end[i] : taylor[i][0];
        const Mask ends = both(moves, endsCycle);
        age = ends ? Real{} : age + (moves ? length : Real{});
        rise = ends ? Real{} : rise;
    }

    // Floats are so few that a chaotic orbit would repeat within seconds. So the last bit of x is
    // flipped at random, once in a cycle.
    void stir([[maybe_unused]] Mask chosen) {
        if constexpr (N > 1) {
            dice = chosen ? dice * 1664525U + 1013904223U : dice;
            taylor[0][0] =
                bitsAs<Real>(bitsAs<Whole>(taylor[0][0]) ^ (chosen ? dice >> 31 : Whole{}));
        }
    }

    // Finds the series. The size of its last term tells whether an orbit is lost.
    template <FlowNumber Number>
    Real expand() {
        expandSeries(taylor, Field<Number, Real>(parameters));
        return lastTermOf(taylor);
    }

    // Finds where the step ends: as far on as is accurate, or at a peak of the output.
    template <FlowNumber Number>
    void measure(Real lastTerm) {
        constexpr int kOutputAxis = outputAxisOf(Number);
        endAfter(atMost(accurateLength(lastTerm), splat<Real>(longest)));
        const Real slope = taylor[kOutputAxis][1];
        // Just after a peak, rounding may leave the slope above zero, which is no rise.
        rise = age > static_cast<Scalar>(kPeakWidth) * longest ? atLeast(rise, slope) : rise;
        endSlope = Field<Number, Real>(parameters)({end[0]}, {end[1]}, {end[2]}, 0)[kOutputAxis];
        endsCycle = both(rise > 0.F, endSlope < 0.F);
        if (!any(endsCycle))
            return;
        endAfter(endsCycle ? peakTime(taylor[kOutputAxis]) : length);
        endSlope = endsCycle ? Real{} : endSlope;
    }

    // The eighth root of tolerance / lastTerm within 4 %, from the bits' likeness to a logarithm.
    Real accurateLength(Real lastTerm) const {
        static_assert(kTaylorOrder == 8);
        const Bits nearOne = bitsAs<Bits>(static_cast<Scalar>(0.9785));
        return bitsAs<Real>((bitsAs<Bits>(tolerance) >> 3) + nearOne -
                            (bitsAs<Whole>(lastTerm) >> 3));
    }

    // Two rounds of Newton's method from the chord.
    Real peakTime(const PolynomialOf<Real>& output) const {
        const auto slope = derivative(output);
        const auto bend = derivative(slope);
        const auto within = [&](Real time) {
            const Scalar shortest = static_cast<Scalar>(kShortestStep) * longest;
            return atMost(atLeast(time, splat<Real>(shortest)), length);
        };
        Real time = within(length * slope[0] / (slope[0] - endSlope));
        for (int round = 0; round < 2; ++round)
            time = within(time - evaluate(slope, time) / evaluate(bend, time));
        return within(slope[0] > 0.F ? time : Real{});
    }

    void endAfter(Real time) {
        length = time;
#pragma GCC unroll 3
        for (int i = 0; i < 3; ++i)
            end[i] = evaluate(taylor[i], time);
    }

    std::array<Real, kMaxFlowParameters> parameters{};
    std::array<PolynomialOf<Real>, 3> taylor{};
    State end{};
    // Of the output.
    Real endSlope{};
    Real length{};
    // The time since the cycle began, and the output's steepest rise in it.
    Real age{};
    Real rise{};
    Mask endsCycle{};
    Whole dice{};
    const Flow* flow;
    Scalar longest;
    Scalar tolerance;
};

} // namespace orbita
