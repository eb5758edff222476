#pragma once

#include "dsp/oscillator/piece.hpp"
#include "dsp/oscillator/stepper.hpp"
#include "dsp/oscillator/timbre.hpp"

namespace orbita {

struct WaveSetting {
    float parameter;
    float lock;
};

// A flow's sound against the phase of a note, piece by piece, for a voice in each of N lanes. It
// knows neither the frequency nor the sample rate, so the orbit is the same at all of them, and no
// glide can disturb the lock. No lane depends on another.
//
// The lock changes only the speed along the orbit: by how late each cycle ends, and by the
// timbre's hurry. N is 1 or 4, or 8 if hasWideVectors().
template <int N>
class alignas(sizeof(typename Lanes<N>::Real)) Wave {
public:
    using Real = typename Lanes<N>::Real;
    using Scalar = ScalarOf<Real>;
    using Numbers = std::array<Scalar, N>;

    // The pieces that each lane has left behind, in order.
    struct alignas(sizeof(Real)) Trail {
        static constexpr int kMost = 16;
        std::array<PieceOf<Real>, kMost + 1> pieces;
        Numbers counts;
    };

    // A choice from 0 to 1 picks a lane's start.
    Wave(const Timbre& timbre, const std::array<WaveSetting, N>& settings,
         const std::array<double, N>& choices);

    Piece piece(int index) const { return piece_.inLane(index); }
    Scalar cycles(int index) const { return lane(piece_.cycles, index); }
    WaveSetting setting(int index) const {
        return {voices_[index].parameter, static_cast<float>(lane(lock_, index))};
    }
    float finestDetail(int index) const { return voices_[index].finestDetail; }

    // `beyond` is how many cycles past the end of its piece each lane is wanted. Those that are not
    // below 0 move on until they are, or until the trail is full.
    void advance(Numbers& beyond, Trail& trail);

    // Begins a new piece at `part` of a lane's present one, with no jump. Then call refresh.
    void change(int index, Scalar part, WaveSetting setting);
    void refresh();

private:
    using Mask = typename Lanes<N>::Mask;

    // A value that moves in a straight line along the piece.
    struct Line {
        Real start{};
        Real end{};

        void leave(Mask moves) { start = moves ? end : start; }
        void leaveAt(int index, Scalar part) {
            lane(start, index) += part * (lane(end, index) - lane(start, index));
        }
    };

    struct Voice {
        double choice;
        float parameter;
        float finestDetail;
    };

    // In wave_steps.cpp, for all lanes at once.
    template <FlowNumber Number>
    void run(Numbers& beyond, Trail& trail);
    void leave(Mask moves, Real cycles);
    template <FlowNumber Number>
    void begin(PieceOf<Real>& piece);
    void shape(const PolynomialOf<Real>& voice, Real endVoice, PieceOf<Real>& piece);

    // In wave.cpp, for one lane.
    Scalar level(int index, const FlowState& state) const;
    void tune(int index, WaveSetting setting);
    void moveTo(int index, FlowState state, float fromParameter, Scalar fromLevel);
    FlowState strike(int index);
    void tend(int index, bool isLost);

    Stepper<N> stepper_;
    PieceOf<Real> piece_{};
    Real gain_{};
    Real mean_{};
    Real rate_{};
    Real lock_{};
    Real lockGain_{};
    Real offsetGain_{};
    Hurry<Real> hurry_{};
    // What the lateness makes of the calibrated speed.
    Line speed_;
    // Both are taken off the sound: its slow mean, and what hides the jumps of a changing tuning.
    Line offset_;
    Line patch_;
    // Periods of the note less cycles of the orbit: so far, and as the last cycle ended.
    Real lead_{};
    Real lateness_{};
    // Above 0 for a lane that needs to be tended at the end of each cycle.
    Real needsTending_{};
    const Timbre* timbre_;
    std::array<Voice, N> voices_{};
};

} // namespace orbita
