#pragma once

#include "dsp/oscillator/any_flow/passage.hpp"

#include <complex>

namespace orbita {

// A passage as it would be played with the lock on one kind of mark. The lock changes only the
// speed along an orbit, so one passage serves to try them all.
class Rehearsal {
public:
    struct Hearing {
        int axis;
        CycleMarker::Level level;
        double peak;
        // The line at the note, once the level has been set.
        std::complex<double> line;
    };

    // `level` is that of the mark's coordinate.
    Rehearsal(const Passage& passage, const CycleMark& mark, CycleMarker::Level level);

    std::size_t numEnds() const { return ends_.size(); }

    // These take at least two ends.
    double period() const;
    Hearing hear(int axis);

    // The amplitude of the strongest line or hump beside the note's. Harmonics count for less.
    double strongestRival(const Hearing& hearing) const;

private:
    // The end of a cycle: its step, and the time into that.
    struct End {
        std::size_t index;
        double time;
    };

    void play();

    const Passage& passage_;
    std::vector<End> ends_;
    // In cycles of the note, for each moment from the one before the first end.
    std::vector<double> phases_;
};

} // namespace orbita
