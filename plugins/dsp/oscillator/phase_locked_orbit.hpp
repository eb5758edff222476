#pragma once

#include "dsp/oscillator/fence.hpp"
#include "dsp/oscillator/oscillator_model.hpp"
#include "dsp/oscillator/poly_segment.hpp"
#include "dsp/oscillator/simd_taylor_stepper.hpp"

namespace orbita {

struct OrbitSetting {
    float parameter;
    float lock;
};

// A flow's sound against the phase of a note, segment by segment, for N voices side by side. It
// knows neither the frequency nor the sample rate, so the orbit is the same at all of them, and no
// glide can disturb the lock. No voice depends on another.
//
// The lock changes only the speed along the orbit: by how late each cycle ends, and by the
// model's speed warp. N is 1 or 4, or 8 if hasWideVectors().
template <int N>
class alignas(sizeof(typename Simd<N>::Real)) PhaseLockedOrbit {
public:
    using Real = typename Simd<N>::Real;
    using Scalar = ScalarOf<Real>;
    using Numbers = std::array<Scalar, N>;

    // The segments that each voice has left behind, in order.
    struct alignas(sizeof(Real)) Trail {
        static constexpr int kMost = 16;
        std::array<PolySegmentOf<Real>, kMost + 1> segments;
        Numbers counts;
    };

    // A choice from 0 to 1 picks a voice's start.
    PhaseLockedOrbit(const OscillatorModel& model, const std::array<OrbitSetting, N>& settings,
                     const std::array<double, N>& choices);

    PolySegment segment(int index) const { return segment_.ofVoice(index); }
    Scalar cycles(int index) const { return simdAt(segment_.cycles, index); }
    OrbitSetting setting(int index) const {
        return {voices_[index].parameter, static_cast<float>(simdAt(lock_, index))};
    }
    float finestDetail(int index) const { return voices_[index].finestDetail; }

    // `beyond` is how many cycles past the end of its segment each voice is wanted. Those that are
    // not below 0 move on until they are, or until the trail is full.
    void advance(Numbers& beyond, Trail& trail);

    // Begins a new segment at `part` of a voice's present one, with no jump. Then call refresh.
    void change(int index, Scalar part, OrbitSetting setting);
    void refresh();

private:
    using Mask = typename Simd<N>::Mask;

    // A value that moves in a straight line along the segment.
    struct Line {
        Real start{};
        Real end{};

        void leave(Mask moves) { start = moves ? end : start; }
        void leaveAt(int index, Scalar part) {
            simdAt(start, index) += part * (simdAt(end, index) - simdAt(start, index));
        }
    };

    struct Voice {
        double choice;
        float parameter;
        float finestDetail;
    };

    // In phase_locked_orbit_steps.cpp, for all voices at once.
    template <FlowNumber Number>
    void run(Numbers& beyond, Trail& trail);
    void leave(Mask moves, Real cycles);
    template <FlowNumber Number>
    void begin(PolySegmentOf<Real>& segment);
    template <FlowNumber Number>
    void fenceIn();
    void shape(const PolynomialOf<Real>& output, Real endOutput, PolySegmentOf<Real>& segment);

    // In phase_locked_orbit.cpp, for one voice.
    FlowState start(int index) const;
    Scalar level(int index, const FlowState& state) const;
    void tune(int index, OrbitSetting setting);
    void moveTo(int index, FlowState state, float fromParameter, Scalar fromLevel);
    FlowState strike(int index);
    void tend(int index, bool isLost);
    void turnBack(int index, Scalar room);

    SimdTaylorStepper<N> stepper_;
    PolySegmentOf<Real> segment_{};
    Real gain_{};
    Real perGain_{};
    Real mean_{};
    Real rate_{};
    Real lock_{};
    Real lockGain_{};
    Real offsetGain_{};
    SpeedWarp<Real> warp_{};
    // What the lateness makes of the calibrated speed.
    Line speed_;
    // Both are taken off the sound: its slow mean, and what hides the jumps of a changing tuning.
    Line offset_;
    Line patch_;
    // Periods of the note less cycles of the orbit: so far, and as the last cycle ended.
    Real lead_{};
    Real lateness_{};
    // Above 0 for a voice that needs to be tended at the end of each cycle.
    Real needsTending_{};
    const OscillatorModel* model_;
    std::array<Voice, N> voices_{};
};

} // namespace orbita
