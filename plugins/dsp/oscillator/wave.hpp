#pragma once

#include "dsp/flows/trajectory.hpp"
#include "dsp/oscillator/timbre.hpp"

namespace orbita {

// A stretch of sound, as a function of a part from 0 to 1.
struct Piece {
    std::array<float, kTaylorOrder + 1> terms;
    // The speed changes evenly along the piece, by twice this.
    float bend;
    // Its length, in periods of the note.
    double cycles;

    template <typename Part>
    Part at(Part part) const {
        return evaluate(terms, part + bend * part * (part - 1.F));
    }
};

// A flow's sound against the phase of a note, piece by piece. It knows neither the frequency nor
// the sample rate, so the orbit is the same at all of them, and no glide can disturb the lock.
//
// The lock changes only the speed along the orbit: by how late each cycle ends, and by the
// timbre's hurry.
class Wave {
public:
    struct Setting {
        float parameter;
        float lock;
    };

    // `choice` from 0 to 1 picks the start.
    Wave(const Timbre& timbre, Setting setting, double choice);

    const Piece& piece() const { return piece_; }
    const Tuning& tuning() const { return tuning_; }

    // Leaves the piece at `part`, which is 1 at its end, and begins the next with no jump.
    void advance(double part, Setting setting);

private:
    // A value that moves in a straight line along the piece.
    struct Line {
        double start = 0;
        double end = 0;

        double at(double part) const { return start + part * (end - start); }
    };

    double level(const FlowState& state) const;
    void endCycle(float lock);
    void strike();
    void shape(float lock, double speed, double offset, double patch);

    const Timbre* timbre_;
    double choice_;
    Tuning tuning_;
    Pace pace_;
    Trajectory trajectory_;
    Piece piece_{};
    // What the lateness makes of the calibrated speed.
    Line speed_;
    // Both are taken off the sound: its slow mean, and what hides the jumps of a changing tuning.
    Line offset_;
    Line patch_;
    // Periods of the note less cycles of the orbit: so far, and as the last cycle ended.
    double lead_ = 0;
    double lateness_ = 0;
};

} // namespace orbita
